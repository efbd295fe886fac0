import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { idKey } from '../catalog/stored-entries.js';
import { isStoreInUse, openStore, restoreStore, verifyStore, type Store } from '../index.js';
import { Area } from '../store/keys.js';
import { bytes, people, stillWaits, temporaryStore, texts } from '../testing/fixtures.js';
import { isCutShort } from './check-data-file.js';
import { FileGate } from './file-gate.js';
import type { LmdbLockTable } from './lock-table.js';
import { openLmdb } from './open-lmdb.js';

const RECORDS = Array.from({ length: 800 }, (_, index) => `${index}`.padStart(4, '0') + ' PERSON');
const filledStore = () => people(RECORDS, { key: { offset: 0, length: 4 } });

function overwrite(path: string, change: (content: Buffer) => void) {
  const content = readFileSync(path);
  change(content);
  writeFileSync(path, content);
}

/** A page that has been split may keep a dead copy of the record. */
function spoilRecord(content: Buffer) {
  for (let place; (place = content.indexOf(bytes('0700 PE'))) >= 0;) {
    content[place + 6] ^= 1;
  }
}

async function backupOf(store: Store) {
  const chunks = [];
  for await (const chunk of store.backup()) {
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function recordsIn(folder: string, name = 'PEOPLE') {
  return texts((await (await temporaryStore(folder)).store.open(name)).browse());
}

it.each([
  ['cut in half', (path: string) => truncateSync(path, statSync(path).size / 2)],
  ['cut to 100 bytes', (path: string) => truncateSync(path, 100)],
  ['emptied', (path: string) => truncateSync(path, 0)],
  ['removed', (path: string) => rmSync(path)],
  ['overwritten in its header', (path: string) => overwrite(path, (content) => content.fill(7, 0, 200))],
  [
    'overwritten in its pages',
    (path: string) => overwrite(path, (content) => content.fill(0xa5, content.length / 2)),
  ],
  ['changed in one bit', (path: string) => overwrite(path, spoilRecord)],
])('refuses a data file that is %s, and restores over it', async (_, damage) => {
  const { store, folder } = await filledStore();
  const backup = await backupOf(store);
  await store.close();
  damage(join(folder, 'data.mdb'));

  await expect(openStore(folder)).rejects.toThrow(/^The store in .* is damaged: in data.mdb, .*Restore it/);
  expect((await verifyStore(folder)).problems).toHaveLength(1);
  await restoreStore(folder, [backup]);
  expect(await recordsIn(folder)).toEqual(RECORDS);
});

it('does not take a sound file for one that is cut short', async () => {
  const { folder } = await filledStore();
  expect(isCutShort(join(folder, 'data.mdb'))).toBe(false);
});

it('needs none of the other files to be sound', async () => {
  const { store, folder } = await filledStore();
  await store.close();
  for (const name of readdirSync(folder).filter((each) => !['data.mdb', 'format'].includes(each))) {
    overwrite(join(folder, name), (content) => content.fill(0xa5));
  }
  expect(await recordsIn(folder)).toEqual(RECORDS);
});

it('notices a record that goes bad while the store is open', async () => {
  const { store, folder, file } = await filledStore();
  const content = readFileSync(join(folder, 'data.mdb'));
  spoilRecord(content);
  writeFileSync(join(folder, 'data.mdb'), content, { flag: 'r+' });
  await expect(file.read('0700')).rejects.toThrow('fails its checksum');
  const request = { sequence: 'DIR', argument: bytes('0700') } as const;
  expect(await file.createString().get(request, store.begin())).toMatchObject({
    returnCode: 12,
    feedback: 4,
  });
});

it('finds an index that disagrees with its cluster', async () => {
  const { store, folder } = await people();
  await store.catalog.defineAlternateIndex({ name: 'IX', cluster: 'PEOPLE', key: { offset: 3, length: 1 } });
  const backend = await openLmdb(folder);
  await backend.write([
    { key: Uint8Array.of(...idKey(Area.records, 1), ...bytes('01')), value: bytes('01 A') },
  ]);
  await backend.close();
  expect((await verifyStore(folder)).problems).toEqual([
    expect.stringContaining('IX: 1 records are missing'),
  ]);
});

// The fixtures were written by the first release, and must never be made anew.
it.each(['store', 'backup'])('reads a %s of format 1', async (kind) => {
  const content = gunzipSync(readFileSync(new URL(`../testing/format-1-${kind}.gz`, import.meta.url)));
  const folder = temporaryFolder(
    kind === 'store' ? { 'data.mdb': content, format: 'complete370 store 1\n' } : {},
  );
  if (kind === 'backup') {
    await restoreStore(folder, [content]);
  }
  expect(await verifyStore(folder)).toEqual({ clusters: 3, records: 5, problems: [] });
  expect(await recordsIn(folder, 'BY.LETTER')).toEqual(['02 ANN', '01 BOB']);
  const { store } = await temporaryStore(folder);
  expect(await (await store.open('LOG')).insert(bytes('THIRD'))).toBe(11);
  expect(await (await store.open('SLOTS')).read(7)).toEqual(bytes('SEVEN'));
  expect(await store.keySpace('OTHER').get(Uint8Array.of(1))).toEqual(Uint8Array.of(2));
  expect(await store.catalog.find('SAVED')).toMatchObject({ limit: 3 });
});

it('refuses a newer format', async () => {
  const folder = temporaryFolder({ format: 'complete370 store 2\n' });
  await expect(openStore(folder)).rejects.toThrow(/has format 2, and this release reads up to 1/);
  expect(readdirSync(folder)).toEqual(['format']);
});

it('never opens the data file and commits to it at the same time', async () => {
  const { folder, file } = await people();
  const backend = await openLmdb(folder);
  const gate = new FileGate(backend.locks as LmdbLockTable);
  const held: Promise<unknown>[] = [];
  const isHeldUp = (work: Promise<unknown>) => (held.push(work), stillWaits(work));

  expect(await gate.opening(() => isHeldUp(file.insert(bytes('01'))))).toBe(true);
  expect(await gate.committing(() => isHeldUp(temporaryStore(folder)))).toBe(true);
  await Promise.all(held);
  await backend.close();
});

it('tells whether a store is in use, without making one', async () => {
  const { store, folder } = await temporaryStore();
  const empty = temporaryFolder();
  expect([await isStoreInUse(folder), await isStoreInUse(empty), readdirSync(empty)]).toEqual([
    true,
    false,
    [],
  ]);
  await store.close();
  expect(await isStoreInUse(folder)).toBe(false);
});

describe('a backup', () => {
  it('shows one moment, whatever is committed while it runs', async () => {
    const { store, file } = await filledStore();
    const folder = temporaryFolder();
    async function* disturbed() {
      for await (const chunk of store.backup()) {
        yield chunk;
        await file.update('0799', bytes('0799 CHANGED'));
      }
    }
    await restoreStore(folder, disturbed());
    expect(await recordsIn(folder)).toEqual(RECORDS);
  });

  it('replaces nothing if it is damaged or the store is open', async () => {
    const backup = await backupOf((await filledStore()).store);
    const { store, folder } = await people(['01 KEPT']);
    await expect(restoreStore(folder, [backup])).rejects.toMatchObject({ fault: 'inUse' });
    await store.close();
    await expect(restoreStore(folder, [backup.subarray(0, -8)])).rejects.toThrow('cut short');
    await expect(restoreStore(folder, [Buffer.from(backup).fill(0, 900, 920)])).rejects.toThrow(
      'damaged in the block',
    );
    await expect(restoreStore(folder, [Buffer.from('some other file')])).rejects.toThrow('not a backup');
    expect(await recordsIn(folder)).toEqual(['01 KEPT']);
  });
});
