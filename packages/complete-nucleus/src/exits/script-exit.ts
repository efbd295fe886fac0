import { createContext, Script, type Context } from 'node:vm';
import type { AnyExitData, ExitCode } from './exit.js';

const TIME_LIMIT_MS: number = 1000;
const CALL: Script = new Script('call()');

export interface ExitScript {
  run(data: AnyExitData, lines: readonly string[]): unknown;
}

/** An exit in TypeScript. It is called through `vm` only for the time limit, which can break into a loop. */
export class ScriptExit implements ExitCode {
  static #context: Context | undefined;
  readonly #script: ExitScript;

  constructor(script: ExitScript) {
    this.#script = script;
  }

  run(data: AnyExitData, lines: readonly string[]): number {
    const context = (ScriptExit.#context ??= createContext());
    context.call = (): unknown => this.#script.run(data, lines);
    try {
      return returnCodeOf(CALL.runInContext(context, { timeout: TIME_LIMIT_MS }));
    } finally {
      // The data may hold a password.
      context.call = undefined;
    }
  }
}

function returnCodeOf(result: unknown): number {
  if (result instanceof Promise) {
    result.catch(() => undefined);
    throw new Error('it returned a promise, but an exit cannot be async');
  }
  if (result !== undefined && !Number.isInteger(result)) {
    throw new Error(`it returned a ${typeof result}, but a return code is a whole number`);
  }
  return (result ?? 0) as number;
}
