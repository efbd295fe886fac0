import type { Store } from '../index.js';

export const ACCOUNTS = 50;

export const keyOf = (number: number) => Uint8Array.of(number);
export const balanceOf = (record: Uint8Array) => Buffer.from(record).readInt32BE(1);

export function account(number: number, balance: number) {
  const record = Buffer.of(number, 0, 0, 0, 0);
  record.writeInt32BE(balance, 1);
  return record;
}

/** Accounts with an index on the balance, so that every update moves an index entry, and a journal. */
export async function defineBank(store: Store) {
  const shareOptions = [4, 3] as const;
  await store.catalog.defineCluster({
    name: 'ACCOUNTS',
    key: { offset: 0, length: 1 },
    recordSize: 5,
    shareOptions,
  });
  await store.catalog.defineAlternateIndex({
    name: 'BALANCES',
    cluster: 'ACCOUNTS',
    key: { offset: 1, length: 4 },
  });
  await store.catalog.defineCluster({
    name: 'JOURNAL',
    organization: 'nonindexed',
    recordSize: 60,
    shareOptions,
  });
  const accounts = await store.open('ACCOUNTS');
  await Promise.all(Array.from({ length: ACCOUNTS }, (_, number) => accounts.insert(account(number, 0))));
  await accounts.close();
}
