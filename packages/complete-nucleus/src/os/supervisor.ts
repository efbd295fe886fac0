import { Abend } from '../programs/abend.js';
import { runThread, type MaybePromise, type Supervisor } from '../programs/run-thread.js';
import type { Thread } from '../programs/thread.js';
import { Events } from './events.js';
import type { OsHost } from './host.js';
import { isRecoverable, RecoveryExits } from './recovery/estae.js';
import { Traps } from './recovery/spie.js';
import { runCleanups, type Level, type OsContext } from './service.js';

/** Serves an SVC instruction, or ends the program if there is no such service. */
export type Dispatch = (context: OsContext, number: number) => MaybePromise<void>;

const MOST_LEVELS: number = 500;

/** Runs a thread under the OS services. */
export class OsSupervisor implements OsContext, Supervisor {
  readonly #states: Map<unknown, unknown> = new Map();
  readonly #levels: Level[] = [];
  readonly #offered: WeakSet<Abend> = new WeakSet();
  readonly #dispatch: Dispatch;
  readonly #events: Events;

  constructor(
    readonly thread: Thread,
    readonly host: OsHost,
    dispatch: Dispatch,
  ) {
    this.#dispatch = dispatch;
    this.#events = this.state(Events);
  }

  get level(): Level {
    return this.#levels[this.#levels.length - 1];
  }

  call(number: number): MaybePromise<void> {
    return this.#dispatch(this, number);
  }

  pace(): MaybePromise<void> {
    return this.#events.haveArrived ? this.#events.deliver() : this.host.pace();
  }

  state<State>(kind: new (context: OsContext) => State): State {
    let state = this.#states.get(kind) as State | undefined;
    if (state === undefined) {
      state = new kind(this);
      this.#states.set(kind, state);
    }
    return state;
  }

  async runLevel(): Promise<void> {
    const level: Level = { cleanups: [] };
    this.#levels.push(level);
    try {
      if (this.#levels.length > MOST_LEVELS) {
        throw Abend.system('878', `Programs and exits are nested more than ${MOST_LEVELS} deep.`);
      }
      await this.#runWithRecovery();
    } finally {
      this.#levels.pop();
      runCleanups(level);
      level.releaseModule?.();
    }
  }

  async #runWithRecovery(): Promise<void> {
    for (;;) {
      try {
        return await runThread(this.thread, this);
      } catch (error) {
        await this.#trap(error).catch((untrapped: unknown) => {
          if (!isRecoverable(untrapped)) {
            throw untrapped;
          }
          return this.state(RecoveryExits).recover(untrapped);
        });
        // A program that fails and retries without end must still be timed, and can be cancelled.
        await this.host.pace();
      }
    }
  }

  /** Offers a program check to SPIE, on the level where it has happened. What is not trapped is thrown again. */
  async #trap(error: unknown): Promise<void> {
    if (error instanceof Abend && error.interruption !== undefined && !this.#offered.has(error)) {
      this.#offered.add(error);
      if (await this.state(Traps).handle(error.interruption)) {
        return;
      }
    }
    throw error;
  }
}
