import { Allocator } from './storage/allocator.js';
import { TranslationCache } from './translator/cache.js';
import type { Caches } from './translator/dispatcher.js';

const SHARED_ARENA_CAPACITY: number = 2 ** 30;

/** What the CPUs of a pool have in common. */
export interface Shared {
  readonly allocator: Allocator;
  readonly caches: Caches;
}

const sharedByPool: WeakMap<StoragePool, Shared> = new WeakMap();

/**
 * Lets many CPUs share WebAssembly memories and translations. Each still reaches only its own storage.
 * A process can hold only some thousands of CPUs that have no pool.
 */
export class StoragePool {
  readonly [Symbol.toStringTag]: string = 'StoragePool';

  constructor() {
    sharedByPool.set(this, share(SHARED_ARENA_CAPACITY));
  }
}

function share(arenaCapacity: number): Shared {
  const caches = { regions: new TranslationCache(), steps: new TranslationCache() };
  return { allocator: new Allocator(arenaCapacity), caches };
}

/** A CPU without a pool gets a memory of just its own size. */
export function sharedBy(pool: StoragePool | undefined): Shared {
  const shared = pool === undefined ? share(0) : sharedByPool.get(pool);
  if (shared === undefined) {
    throw new TypeError('pool must be a StoragePool');
  }
  return shared;
}
