import type { Reporter } from './reporter.js';
import type { Place } from './statement.js';
import { Unresolved, type Awaitable } from './unresolved.js';

interface Task {
  readonly place: Place;
  readonly action: () => void;
  readonly giveUp: () => void;
  /** It only carries a location forward, so another task is to blame if it cannot finish. */
  readonly blameless: boolean;
  readonly retry: () => void;
  obstacle?: Unresolved;
}

/**
 * Lets EQU, ORG and lengths refer forward. Work that meets an unknown value waits on just that value, and
 * is tried again when it is known, so a chain of any length costs linear time.
 */
export class Resolver {
  readonly #waiting: Task[] = [];
  readonly #ready: (() => void)[] = [];
  #draining: boolean = false;

  constructor(private readonly reporter: Reporter) {}

  /** Runs `action` now or as soon as it can finish. After an error, `giveUp` supplies a stand-in. */
  attempt(place: Place, action: () => void, giveUp: () => void, blameless: boolean = false): void {
    const retry = (): void => task.obstacle && this.#run(task);
    const task: Task = { place, action, giveUp, blameless, retry };
    this.#run(task);
    if (task.obstacle !== undefined) {
      this.#waiting.push(task);
    }
  }

  /** Says that something is now known. */
  wake(known: Awaitable): void {
    if (known.waiters === undefined) {
      return;
    }
    known.waiters.forEach((retry) => this.#ready.push(retry));
    known.waiters = undefined;
    if (this.#draining) {
      return;
    }
    this.#draining = true;
    while (this.#ready.length > 0) {
      this.#ready.pop()?.();
    }
    this.#draining = false;
  }

  /** Reports what can never finish: first the undefined names, then the circles that remain. */
  finish(): void {
    this.#abandon(({ obstacle }) => obstacle?.describe().undefinedName === true);
    this.#abandon(({ blameless }) => !blameless);
    this.#abandon(() => true);
  }

  #abandon(chosen: (task: Task) => boolean): void {
    for (const task of this.#waiting) {
      const { obstacle } = task;
      if (obstacle !== undefined && chosen(task)) {
        task.obstacle = undefined;
        this.reporter.report(task.place, obstacle.describe().cause, undefined, obstacle.spot);
        task.giveUp();
      }
    }
  }

  #run(task: Task): void {
    task.obstacle = undefined;
    try {
      task.action();
    } catch (error) {
      if (error instanceof Unresolved) {
        task.obstacle = error;
        error.awaited.forEach((awaited) => (awaited.waiters ??= new Set()).add(task.retry));
      } else {
        this.reporter.reportThrown(task.place, error);
        task.giveUp();
      }
    }
  }
}
