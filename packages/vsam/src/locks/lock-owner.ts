import { StoreError } from '../errors.js';
import type { LockMode } from '../store/backend.js';
import { Holder, Party } from './lock.js';
import type { LockManager } from './lock-manager.js';
import { namedLock } from './names.js';

export interface LockOptions {
  /** Others may then hold it shared too. The default is exclusive. */
  readonly shared?: boolean;
}

/**
 * Holds locks on names of your choosing, across units of work and against all processes, until it unlocks
 * them or its process ends. Locking a name twice is the same as once; a shared lock can be made exclusive.
 */
export interface LockOwner {
  /** Waits its turn. Rejects with a `DeadlockError`, or with the signal's reason. */
  lock(name: string, options?: LockOptions & { readonly signal?: AbortSignal }): Promise<void>;
  tryLock(name: string, options?: LockOptions): Promise<boolean>;
  holds(name: string): boolean;
  holdsAny(): boolean;
  unlock(name: string): Promise<void>;
  /** Also rejects its waits. */
  unlockAll(): Promise<void>;
}

export class Owner implements LockOwner {
  readonly #holder: Holder = new Holder(new Party());
  readonly #locks: LockManager;
  readonly #lockName: (name: string) => string;

  constructor(locks: LockManager, lockName: (name: string) => string = namedLock) {
    this.#locks = locks;
    this.#lockName = lockName;
  }

  static partyOf(owner: LockOwner): Party {
    return (owner as Owner).#holder.party;
  }

  async lock(name: string, options: LockOptions & { readonly signal?: AbortSignal } = {}): Promise<void> {
    const patience = { patient: true, signal: options.signal };
    await this.#locks.acquire(this.#holder, this.#lockName(name), modeOf(options), patience);
  }

  async tryLock(name: string, options: LockOptions = {}): Promise<boolean> {
    return this.#locks.acquire(this.#holder, this.#lockName(name), modeOf(options), { patient: false });
  }

  holds(name: string): boolean {
    return this.#holder.held.has(this.#lockName(name));
  }

  holdsAny(): boolean {
    return this.#holder.held.size > 0;
  }

  unlock(name: string): Promise<void> {
    return this.#locks.release(this.#holder, this.#lockName(name));
  }

  unlockAll(): Promise<void> {
    const reason = (): Error => new StoreError('unitEnded', 'The owner has given up its locks');
    return this.#locks.handOver(this.#holder, reason)();
  }
}

function modeOf({ shared }: LockOptions): LockMode {
  return shared ? 'shared' : 'exclusive';
}
