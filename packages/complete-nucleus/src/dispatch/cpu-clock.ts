import { TMR } from '@complete370/messages/groups/tmr';
import { fail } from '../programs/abend.js';
import type { MaybePromise } from '../programs/run-thread.js';
import type { Dispatcher, TaskGroup } from './dispatcher.js';
import type { Usage } from './usage.js';

export type Turns = Pick<Dispatcher, 'nextTurn' | 'round'>;

const TURN_MS: number = 1;
/** Beyond this, a service is taken to be waiting for something, not working. */
const MOST_MS_PER_SERVICE: number = 0.5;
const MOST_MS_PER_SLICE: number = 20;

/** Counts a program's time on the processor since it last waited, and shares the processor fairly. */
export class CpuClock {
  /** How many times slower a debugger makes the program. Its limit stretches by as much. */
  slowdown: number = 1;
  readonly #turns: Turns;
  readonly #group: TaskGroup;
  readonly #usage: Pick<Usage, 'cpuMs'>;
  readonly #limitMs: number;
  #usedMs: number = 0;
  #countedMs: number = 0;
  #turnEndsAtMs: number = TURN_MS;
  #runningSince: number = performance.now();
  /** Of the service that began last. */
  #serviceStart: number = NaN;
  #serviceRound: number = 0;

  constructor(turns: Turns, group: TaskGroup, limitSeconds: number, usage: Pick<Usage, 'cpuMs'>) {
    this.#turns = turns;
    this.#group = group;
    this.#usage = usage;
    this.#limitMs = 1000 * limitSeconds;
  }

  /** A wait for the terminal, or a rollout, earns a new allowance, and a turn without queueing. */
  restart(): void {
    this.#group.turns++;
    this.#usedMs = 0;
    this.#countedMs = 0;
    this.#turnEndsAtMs = TURN_MS;
    this.#runningSince = performance.now();
  }

  /** Leaves out the time since a load module last ran: its caller in TypeScript is not timed. */
  resume(): void {
    this.#runningSince = performance.now();
  }

  /** A program in TypeScript may have awaited anything since it was last timed, so only so much of that counts. */
  limitSlice(): void {
    this.#runningSince = Math.max(this.#runningSince, performance.now() - MOST_MS_PER_SLICE);
  }

  /** Stops the clock while the program waits for something. */
  async excluding<Value>(wait: Promise<Value>): Promise<Value> {
    this.#charge();
    try {
      return await wait;
    } finally {
      this.#runningSince = performance.now();
    }
  }

  /** Charges the work of a service but not its waits, so that a loop of service calls meets the limit too. */
  serving(service: Promise<void>): Promise<void> {
    this.#serviceRound = this.#turns.round();
    this.#charge();
    this.#serviceStart = this.#runningSince;
    return service.then(this.#afterService, this.#afterFailure);
  }

  pace(): MaybePromise<void> {
    this.#charge();
    if (this.#countedMs > this.#limitMs) {
      fail(TMR.TMR0001);
    }
    if (this.#usedMs < this.#turnEndsAtMs) {
      return undefined;
    }
    this.#turnEndsAtMs = this.#usedMs + TURN_MS;
    return this.excluding(this.#turns.nextTurn(this.#group));
  }

  readonly #afterService = (): void => {
    const now = performance.now();
    const wasRestarted = this.#runningSince !== this.#serviceStart;
    this.#runningSince = wasRestarted ? now : Math.max(this.#serviceStart, now - MOST_MS_PER_SERVICE);
    if (this.#turns.round() !== this.#serviceRound) {
      // A new turn, or a program that has just been granted a lock would queue with it.
      this.#turnEndsAtMs = this.#usedMs + MOST_MS_PER_SERVICE + TURN_MS;
    }
  };

  readonly #afterFailure = (error: unknown): never => {
    this.#afterService();
    throw error;
  };

  #charge(): void {
    const now = performance.now();
    this.#usedMs += now - this.#runningSince;
    this.#countedMs += (now - this.#runningSince) / this.slowdown;
    this.#usage.cpuMs += now - this.#runningSince;
    this.#runningSince = now;
  }
}
