import { describe, expect, it } from 'vitest';
import { Holder, Lock, Party } from './lock.js';

describe("a lock's era", () => {
  const holder = () => new Holder(new Party());

  function eraOfNextReader(lock: Lock) {
    const reader = holder();
    lock.grant(reader, 'shared');
    const era = lock.era();
    lock.revoke(reader);
    return era;
  }

  it('lasts from reader to reader, until the lease is given up', () => {
    const lock = new Lock('A');
    const era = eraOfNextReader(lock);
    expect(era).toBeDefined();
    lock.shrinkLease('shared');
    expect(eraOfNextReader(lock)).toBe(era);
    lock.shrinkLease(undefined);
    expect(eraOfNextReader(lock)).not.toBe(era);
  });

  it('ends with a writer, and the next begins when its changes are on disk', () => {
    const lock = new Lock('A');
    const era = eraOfNextReader(lock);
    const writer = holder();
    lock.grant(writer, 'exclusive');
    expect(lock.era()).toBeUndefined();
    lock.committing[lock.revoke(writer)]++;
    expect(eraOfNextReader(lock)).toBeUndefined();
    lock.committing.exclusive--;
    expect(eraOfNextReader(lock)).toBeDefined();
    expect(eraOfNextReader(lock)).not.toBe(era);
  });
});
