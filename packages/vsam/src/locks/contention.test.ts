import { temporaryFolder } from '@complete370/testing';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { DeadlockError, type Store } from '../index.js';
import { openLmdb } from '../lmdb/open-lmdb.js';
import type { LockTable } from '../store/backend.js';
import { storeOn } from '../store/store.js';
import { pause } from '../testing/fixtures.js';

const request = fc.record({
  name: fc.constantFrom('A', 'B', 'C', 'D'),
  shared: fc.boolean(),
  trying: fc.boolean(),
});
const scripts = fc.sample(fc.array(request, { minLength: 1, maxLength: 3 }), { seed: 370, numRuns: 240 });

/** A distant store's lock table answers late, as one across a network would. */
async function storeIn(folder: string, distant: boolean) {
  const backend = await openLmdb(folder);
  const { locks } = backend;
  const slowLocks: LockTable = {
    exchange: (claims) =>
      pause(1)
        .then(() => locks.exchange(claims))
        .finally(() => pause(1)),
    exchangeWaits: (waits) => locks.exchangeWaits(waits),
    isHeldElsewhere: (name) => locks.isHeldElsewhere(name),
  };
  const store = storeOn(distant ? Object.assign(backend, { locks: slowLocks }) : backend);
  onTestFinished(() => store.close());
  return store;
}

it('never grants conflicting locks, and leaves nobody waiting, among three stores', async () => {
  const folder = temporaryFolder();
  const stores = [await storeIn(folder, false), await storeIn(folder, false), await storeIn(folder, true)];
  const holdings = new Set<Map<string, boolean>>();
  const outcomes = new Set<string>();

  async function client(store: Store) {
    for (let script = scripts.pop(); script; script = scripts.pop()) {
      const owner = store.createLockOwner();
      const exclusive = new Map<string, boolean>();
      holdings.add(exclusive);
      try {
        for (const { name, shared, trying } of script) {
          const granted = await (trying
            ? owner.tryLock(name, { shared })
            : owner.lock(name, { shared }).then(() => true));
          outcomes.add(granted ? 'granted' : 'refused');
          if (granted) {
            exclusive.set(name, exclusive.get(name) || !shared);
            const modes = [...holdings].filter((held) => held.has(name)).map((held) => held.get(name));
            expect(modes.length === 1 || !modes.includes(true)).toBe(true);
          }
          await pause(1);
        }
      } catch (error) {
        expect(error).toBeInstanceOf(DeadlockError);
        outcomes.add('deadlock');
      }
      holdings.delete(exclusive);
      await owner.unlockAll();
    }
  }

  await Promise.all([...stores, ...stores, ...stores].map(client));
  expect(outcomes).toEqual(new Set(['granted', 'refused', 'deadlock']));
  await Promise.all(['A', 'B', 'C', 'D'].map((name) => stores[0].createLockOwner().lock(name)));
});
