import type { AttentionKey } from '@complete370/tn3270';
import type { Interruption } from '../../dispatch/task.js';
import type { MaybePromise } from '../../programs/run-thread.js';
import type { Suffix } from '../linkage/api-function.js';
import { OK, type Binding, type CallContext } from './binding.js';

const LINE_DROPPED: number = 12;
const CANCELLED: number = 16;

/** EOJ, after the program's exit for a normal end. */
export async function endProgram({ api, abendExit, os }: CallContext): Promise<never> {
  if (abendExit.enterAtEnd()) {
    await os.runLevel();
  }
  return api.program.end();
}

/** Adds what the suffix asks for to a write. If that gives a return code, nothing was written. */
export function writeBinding<Arguments>(
  write: (context: CallContext, args: Arguments) => MaybePromise<number | undefined> | MaybePromise<void>,
): Binding<Arguments> {
  return (context, args, suffix) => {
    const writing = suffix === 'D' && context.api.program.isCancelled ? undefined : write(context, args);
    return writing instanceof Promise
      ? writing.then((refusal) => afterWrite(context, suffix, refusal))
      : afterWrite(context, suffix, writing);
  };
}

function afterWrite(
  context: CallContext,
  suffix: Suffix | undefined,
  refusal: unknown,
): MaybePromise<number> {
  if (suffix === 'D') {
    return endProgram(context);
  }
  if (typeof refusal === 'number') {
    return refusal;
  }
  return suffix === 'C' ? context.api.terminal.waitAndThen(returnCodeOf) : OK;
}

function returnCodeOf(answer: AttentionKey | Interruption): number {
  if (answer === 'disconnected') {
    return LINE_DROPPED;
  }
  return answer === 'cancelled' ? CANCELLED : OK;
}
