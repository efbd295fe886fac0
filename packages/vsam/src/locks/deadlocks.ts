import { randomUUID } from 'node:crypto';
import { DeadlockError } from '../errors.js';
import type { LockTable, Wait } from '../store/backend.js';
import { conflict, type Lock, type Party, type Waiter } from './lock.js';
import { describeLock } from './names.js';

/** A wait this long is shown to the other processes, and checked again as often. */
const SUSPICIOUS_MILLISECONDS = 50;

/** The deadlock that a new waiter closes within this process, if any. */
export function localDeadlock(waiter: Waiter): DeadlockError | undefined {
  const visited = new Set<Party>();
  const path = [waiter];
  for (const { lock, holder, mode } of path) {
    for (const other of lock.holders) {
      if (other === holder || !conflict(lock.modeOf(other), mode) || visited.has(other.party)) {
        continue;
      }
      if (other.party === waiter.holder.party) {
        return deadlock(waiter.lock.name, lock.name);
      }
      visited.add(other.party);
      path.push(...other.party.waiters);
    }
  }
  return undefined;
}

function deadlock(wanted: string, held: string): DeadlockError {
  return new DeadlockError(describeLock(wanted), describeLock(held));
}

/**
 * Finds deadlocks that span processes or pass through a queue. Modes need no attention here: a reader waits
 * long for another reader's lock only behind a writer, who waits for that reader.
 */
export class DeadlockWatch {
  readonly #table: LockTable;
  readonly #reject: (waiter: Waiter, error: Error) => void;
  readonly #locks: ReadonlyMap<string, Lock>;
  readonly #partyIds: WeakMap<Party, string> = new WeakMap();
  #shown: Map<Waiter, Wait> = new Map();
  #timer: NodeJS.Timeout | undefined;
  #withdrawing: boolean = false;

  constructor(
    table: LockTable,
    locks: ReadonlyMap<string, Lock>,
    reject: (waiter: Waiter, error: Error) => void,
  ) {
    this.#table = table;
    this.#locks = locks;
    this.#reject = reject;
  }

  /** It stops by itself when nobody waits. */
  start(): void {
    this.#timer ??= setInterval(() => void this.#check(), SUSPICIOUS_MILLISECONDS);
  }

  forget(waiter: Waiter): void {
    // A wait that is still shown after its end could make another process see a deadlock where none is.
    if (this.#shown.size > 0 && this.#shown.delete(waiter) && !this.#withdrawing) {
      this.#withdrawing = true;
      queueMicrotask(() => {
        this.#withdrawing = false;
        void this.#show();
      });
    }
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  async #check(): Promise<void> {
    const waiters = [...this.#locks.values()].flatMap(({ queue }) => queue);
    if (waiters.length === 0) {
      this.stop();
    }
    const limit = Date.now() - SUSPICIOUS_MILLISECONDS;
    // A party that holds nothing blocks nobody.
    const suspects = waiters.filter(({ since, holder }) => since <= limit && holder.party.holders.length > 0);
    if (suspects.length === 0) {
      return;
    }
    this.#shown = new Map(suspects.map((waiter) => [waiter, this.#describe(waiter)]));
    const others = await this.#show();
    const byHeldLock = indexByHeldLock([...this.#shown.values(), ...others]);
    for (const [waiter, wait] of this.#shown) {
      const held = lockClosingCycle(wait, byHeldLock);
      if (held !== undefined) {
        this.#reject(waiter, deadlock(wait.wants, held));
        return;
      }
    }
  }

  async #show(): Promise<Wait[]> {
    try {
      return await this.#table.exchangeWaits([...this.#shown.values()]);
    } catch {
      // The waiters hear of a failing table from their own claims.
      return [];
    }
  }

  #describe({ holder: { party }, lock, since }: Waiter): Wait {
    const id = this.#partyIds.get(party) ?? randomUUID();
    this.#partyIds.set(party, id);
    const holds = party.holders.flatMap(({ held }) => [...held.keys()]);
    return { party: id, since, wants: lock.name, holds };
  }
}

function indexByHeldLock(waits: readonly Wait[]): Map<string, Wait[]> {
  const index = new Map<string, Wait[]>(waits.map(({ wants }) => [wants, []]));
  waits.forEach((wait) => wait.holds.forEach((name) => index.get(name)?.push(wait)));
  return index;
}

/** Follows older waits only, so that of all the processes in a cycle just one finds it: that of the newest. */
function lockClosingCycle(start: Wait, byHeldLock: ReadonlyMap<string, Wait[]>): string | undefined {
  const isOlder = ({ since, party }: Wait): boolean =>
    since < start.since || (since === start.since && party < start.party);
  const reached = new Set([start]);
  for (const wait of reached) {
    for (const blocker of byHeldLock.get(wait.wants) ?? []) {
      if (blocker.party === start.party && wait !== start) {
        return wait.wants;
      }
      if (blocker.party !== start.party && isOlder(blocker)) {
        reached.add(blocker);
      }
    }
  }
  return undefined;
}
