import { Abend } from '../programs/abend.js';
import { runThread, type MaybePromise, type Supervisor } from '../programs/run-thread.js';
import type { Thread } from '../programs/thread.js';
import type { OsHost } from './host.js';
import type { Level, OsContext } from './service.js';

/** Serves an SVC instruction, or ends the program if there is no such service. */
export type Dispatch = (context: OsContext, number: number) => MaybePromise<void>;

const MOST_LEVELS: number = 500;

/** Runs a thread under the OS services. */
export class OsSupervisor implements OsContext {
  readonly #states: Map<unknown, unknown> = new Map();
  readonly #levels: Level[] = [];
  readonly #supervisor: Supervisor;

  constructor(
    readonly thread: Thread,
    readonly host: OsHost,
    dispatch: Dispatch,
  ) {
    this.#supervisor = { call: (number) => dispatch(this, number), pace: () => host.pace() };
  }

  get level(): Level {
    return this.#levels[this.#levels.length - 1];
  }

  state<State>(kind: new (context: OsContext) => State): State {
    if (!this.#states.has(kind)) {
      this.#states.set(kind, new kind(this));
    }
    return this.#states.get(kind) as State;
  }

  async runLevel(level: Level = { cleanups: [] }): Promise<void> {
    this.#levels.push(level);
    try {
      if (this.#levels.length > MOST_LEVELS) {
        throw Abend.system('878', `Programs and exits are nested more than ${MOST_LEVELS} deep.`);
      }
      await runThread(this.thread, this.#supervisor);
    } finally {
      this.#levels.pop();
      level.cleanups.reverse().forEach((cleanup) => cleanup());
    }
  }
}
