import type { Claim, LockMode } from '../store/backend.js';

/** One thread of activity: while it waits, nothing that it holds will be freed. */
export class Party {
  readonly holders: Set<Holder> = new Set();
  waiters: Waiter[] = [];
}

/** A set of locks that are freed together: those of a unit of work, or an owner's named locks. */
export class Holder {
  readonly held: Map<string, Lock> = new Map();

  constructor(readonly party: Party) {}
}

export interface Waiter {
  readonly holder: Holder;
  readonly lock: Lock;
  readonly mode: LockMode;
  /** Whether it goes on waiting once another process is found in the way. */
  readonly patient: boolean;
  readonly since: number;
  /** Granted, refused or failed. */
  readonly settle: (outcome: boolean | Error) => void;
}

export function conflict(first: LockMode | undefined, second: LockMode | undefined): boolean {
  return first !== undefined && second !== undefined && (first === 'exclusive' || second === 'exclusive');
}

export function covers(held: LockMode | undefined, wanted: LockMode): boolean {
  return held === 'exclusive' || held === wanted;
}

/** One name's holders and queue in this process, and what the process as a whole has of it. */
export class Lock {
  readonly holders: Map<Holder, LockMode> = new Map();
  readonly queue: Waiter[] = [];
  /** Former holders whose changes are not on disk yet. They keep out other processes only. */
  readonly committing: Record<LockMode, number> = { shared: 0, exclusive: 0 };
  /** What the lock table has granted to this process. */
  lease: LockMode | undefined;
  /** After this time the lease serves no new holder, until the table confirms that nobody else waits. */
  leaseEnd: number = 0;
  /** Whether this process has a place in the table's queue. */
  queued: boolean = false;

  constructor(readonly name: string) {}

  /** Whether other holders in this process leave room for this one. */
  admits(holder: Holder, mode: LockMode): boolean {
    const others = this.holders.size - (this.holders.has(holder) ? 1 : 0);
    return others === 0 || !conflict(this.#heldMode(), mode);
  }

  /** The next waiter, if only another process can be in its way. */
  next(): Waiter | undefined {
    const first = this.queue.at(0);
    return first && this.admits(first.holder, first.mode) ? first : undefined;
  }

  /** What the process cannot give up yet. */
  needed(): LockMode | undefined {
    if (this.committing.exclusive > 0) {
      return 'exclusive';
    }
    return this.#heldMode() ?? (this.committing.shared > 0 ? 'shared' : undefined);
  }

  claim(): Claim {
    const next = this.next();
    const urgent = next !== undefined && this.holders.has(next.holder);
    return { name: this.name, keep: this.needed(), want: next?.mode, urgent };
  }

  #heldMode(): LockMode | undefined {
    // An exclusive holder is the only one, so the first speaks for all.
    return this.holders.values().next().value;
  }
}
