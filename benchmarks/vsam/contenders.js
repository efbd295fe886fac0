// The same work for VSAM and for bare lmdb, which has the store's durability but no locks or checksums.
import { openStore } from '@complete370/vsam';
import { open } from 'lmdb';

export const KEY_BYTES = 10;
export const RECORD_BYTES = 100;

export function keyOf(number) {
  return Buffer.from(String(number).padStart(KEY_BYTES, '0'));
}

function recordOf(number) {
  return Buffer.concat([keyOf(number)], RECORD_BYTES);
}

function incremented(record) {
  record[KEY_BYTES]++;
  return record;
}

export async function bareLmdb(folder, records) {
  const data = open({ path: folder, encoding: 'binary', keyEncoding: 'binary', overlappingSync: false });
  data.transactionSync(() => {
    for (let number = 0; number < records; number++) {
      data.putSync(keyOf(number), recordOf(number));
    }
  });
  return {
    read(keys) {
      let bytes = 0;
      for (const key of keys) {
        bytes += data.get(key).length;
      }
      return bytes / RECORD_BYTES;
    },
    browse() {
      let bytes = 0;
      for (const { value } of data.getRange()) {
        bytes += value.length;
      }
      return bytes / RECORD_BYTES;
    },
    update: (key) => data.childTransaction(() => void data.put(key, incremented(data.get(key)))),
    close: () => data.close(),
  };
}

export async function vsam(folder, records) {
  const store = await openStore(folder);
  await store.catalog.defineCluster({
    name: 'BENCH',
    key: { offset: 0, length: KEY_BYTES },
    recordSize: RECORD_BYTES,
  });
  const file = await store.open('BENCH');
  await store.transact(async (unit) => {
    await file.lockAll(unit);
    for (let number = 0; number < records; number++) {
      await file.insert(recordOf(number), unit);
    }
  });
  return {
    async read(keys) {
      let bytes = 0;
      for (const key of keys) {
        bytes += (await file.read(key)).length;
      }
      return bytes / RECORD_BYTES;
    },
    async browse() {
      let bytes = 0;
      for await (const { record } of file.browse()) {
        bytes += record.length;
      }
      return bytes / RECORD_BYTES;
    },
    update: (key) =>
      store.transact(async (unit) =>
        file.update(key, incremented(await file.readForUpdate(key, unit)), unit),
      ),
    close: () => store.close(),
  };
}
