import { describe, expect, it } from 'vitest';
import { VsamError, type OpenOptions } from '../index.js';
import { bytes, people, stillWaits, temporaryStore, text, texts } from '../testing/fixtures.js';

it('names the cluster, the key and the cause', async () => {
  const { file } = await people(['01 ANN']);
  await expect(file.insert(bytes('01 AL'))).rejects.toMatchObject({
    message: "PEOPLE: a record with key '01' already exists",
    returnCode: 8,
    feedback: 8,
  });
  await expect(file.erase(Uint8Array.of(0, 0x1c))).rejects.toThrow("PEOPLE: no record has key X'001C'");
  await expect(file.update('01', bytes('02'))).rejects.toThrow("cannot change key '01' to '02'");
  await expect(file.read('123')).rejects.toThrow(VsamError);
});

it('holds the longest records, keys and alternate keys', async () => {
  const { store, file } = await people([], { key: { offset: 5, length: 255 }, recordSize: 32_760 });
  const key = { offset: 32_505, length: 255 };
  await store.catalog.defineAlternateIndex({ name: 'IX', cluster: 'PEOPLE', key, unique: true });
  await store.catalog.definePath({ name: 'P', target: 'IX' });
  const record = new Uint8Array(32_760).fill(0xff);
  await file.insert(record);
  expect(await (await store.open('P')).read(record.subarray(0, 255))).toEqual(record);
  expect(await texts(file.browse({ backward: true }))).toHaveLength(1);
});

it('browses between keys and by prefix', async () => {
  const { file } = await people(['A1', 'B1', 'B2', 'C1']);
  expect(await texts(file.browse({ from: 'A2', to: 'B' }))).toEqual(['B1', 'B2']);
  expect(await texts(file.browse({ prefix: 'B', backward: true }))).toEqual(['B2', 'B1']);
  expect(await texts(file.browse({ from: 'C', to: 'A' }))).toEqual([]);
  expect(await texts(file.browse({ from: 'A', to: 'C', backward: true }))).toEqual([]);
});

describe('RBAs', () => {
  async function addresses(lengths: number[], controlIntervalSize: number, spanned = false) {
    const recordSize = { average: 1, maximum: Math.max(...lengths) };
    const { store, file } = await people([], {
      organization: 'nonindexed',
      recordSize,
      controlIntervalSize,
      spanned,
    });
    return store.transact((unit) =>
      Promise.all(lengths.map((length) => file.insert(new Uint8Array(length), unit))),
    );
  }

  it('put 51 cards in a control interval of 4,096 bytes', async () => {
    expect((await addresses(Array<number>(53).fill(80), 4096)).slice(50)).toEqual([4000, 4096, 4176]);
  });

  it('leave room for the descriptors', async () => {
    expect(await addresses([200, 302, 200, 303, 1], 512)).toEqual([0, 200, 512, 1024, 1327]);
  });

  it('give a spanned record its own control intervals', async () => {
    expect(await addresses([10, 1005, 10], 512, true)).toEqual([0, 512, 2048]);
  });
});

describe('beside another process', () => {
  const read: OpenOptions = { access: 'read' };
  const update: OpenOptions = { access: 'update' };
  const byRecord: OpenOptions = { recordLevelSharing: true };

  it.each([
    [1, read, read, true],
    [1, read, update, false],
    [1, update, read, false],
    [1, byRecord, byRecord, true],
    [1, byRecord, read, false],
    [2, update, read, true],
    [2, read, update, true],
    [2, update, update, false],
    [3, update, update, true],
    [4, update, update, true],
  ])('share option %i, after %j, allows %j: %s', async (option, first, second, allowed) => {
    const { store, folder, file } = await people([], { shareOptions: [option, 3] });
    const other = (await temporaryStore(folder)).store;
    await file.close();
    const opened = await store.open('PEOPLE', first);
    const feedback = await other.open('PEOPLE', second).then(
      () => 0,
      (error: VsamError) => error.feedback,
    );
    expect(feedback).toBe(allowed ? 0 : 168);
    await opened.close();
    await other.open('PEOPLE', second);
  });

  it('keeps up an index that the other builds while the cluster is open here', async () => {
    const { store, folder, file } = await people(['01 B']);
    const other = (await temporaryStore(folder)).store;
    await other.catalog.defineAlternateIndex({
      name: 'IX',
      cluster: 'PEOPLE',
      key: { offset: 3, length: 1 },
    });
    await other.catalog.definePath({ name: 'P', target: 'IX' });
    await expect(other.open('P')).rejects.toMatchObject({ feedback: 196 });

    const unit = store.begin();
    await file.insert(bytes('02 C'), unit);
    const building = other.catalog.buildIndex('IX');
    expect(await stillWaits(building)).toBe(true);
    await unit.commit();
    await building;
    await file.insert(bytes('03 A'));
    expect(await texts((await other.open('P')).browse())).toEqual(['03 A', '01 B', '02 C']);
  });

  it.each(['here', 'by the other'])('keeps up an index that is built %s amid updates', async (where) => {
    const { store, folder, file } = await people();
    const { catalog } = where === 'here' ? store : (await temporaryStore(folder)).store;
    const keys = ['01', '02', '03', '04'];
    await Promise.all(keys.map((key) => file.insert(bytes(`${key} 0`))));
    let built = false;
    const updating = keys.map(async (key) => {
      for (let count = 1; !built; count++) {
        await file.update(key, bytes(`${key} ${count % 10}`));
      }
      await file.update(key, bytes(`${key} Z`));
    });
    await catalog.defineAlternateIndex({ name: 'IX', cluster: 'PEOPLE', key: { offset: 3, length: 1 } });
    await catalog.buildIndex('IX');
    built = true;
    await Promise.all(updating);
    await catalog.definePath({ name: 'P', target: 'IX' });
    expect(await texts((await store.open('P')).browse())).toEqual(keys.map((key) => `${key} Z`));
  });

  it('lets only one of two units take a unique alternate key', async () => {
    const { store, folder, file } = await people();
    await store.catalog.defineAlternateIndex({
      name: 'IX',
      cluster: 'PEOPLE',
      key: { offset: 3, length: 1 },
      unique: true,
    });
    const theirs = await (await temporaryStore(folder)).store.open('PEOPLE');
    const outcomes = await Promise.allSettled([file.insert(bytes('01 A')), theirs.insert(bytes('02 A'))]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });
});

it('starts a cluster that is defined again empty', async () => {
  const { store, file } = await people(['01 ANN']);
  await expect(store.catalog.delete('PEOPLE')).rejects.toMatchObject({ condition: 'inUse' });
  await file.close();
  await store.catalog.delete('people');
  await store.catalog.defineCluster({ name: 'PEOPLE', key: { offset: 0, length: 2 }, recordSize: 9 });
  expect(text(await (await store.open('PEOPLE')).read('01'))).toBeUndefined();
  await expect(file.read('01')).rejects.toThrow('PEOPLE: it is closed');
});
