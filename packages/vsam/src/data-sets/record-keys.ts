import type { AlternateIndexEntry, ClusterEntry, KeyField } from '../catalog/entries.js';
import { idKey } from '../catalog/stored-entries.js';
import { allocate, Area, asBuffer, describeKey, join } from '../store/keys.js';

// A record lies under its cluster's prefix and its primary key: its own key, or else its RBA or number.
// An index entry is all key: the index's prefix, the alternate key and the primary key.
export const PREFIX_BYTES = 5;
export const NUMBER_BYTES = 6;
export const HIGHEST_NUMBER: number = 2 ** (8 * NUMBER_BYTES) - 1;
export const NO_VALUE: Uint8Array = new Uint8Array();

export function recordPrefix({ id }: ClusterEntry | AlternateIndexEntry): Uint8Array {
  return idKey(Area.records, id);
}

export function numberKey(number: number): Uint8Array {
  const key = allocate(NUMBER_BYTES);
  asBuffer(key).writeUIntBE(number, 0, NUMBER_BYTES);
  return key;
}

export function numberOf(key: Uint8Array): number {
  return key.reduce((number, byte) => number * 256 + byte, 0);
}

export function fieldOf(record: Uint8Array, { offset, length }: KeyField): Uint8Array {
  return record.subarray(offset, offset + length);
}

/** A record that ends before the alternate key does is not in the index. */
export function alternateKeyOf({ key }: AlternateIndexEntry, record: Uint8Array): Uint8Array | undefined {
  return record.length < key.offset + key.length ? undefined : fieldOf(record, key);
}

export function indexEntryKey(
  index: AlternateIndexEntry,
  alternate: Uint8Array,
  primary: Uint8Array,
): Uint8Array {
  return join(join(recordPrefix(index), alternate), primary);
}

export function describePrimary({ organization }: ClusterEntry, primary: Uint8Array): string {
  if (organization === 'indexed') {
    return `key ${describeKey(primary)}`;
  }
  return `${organization === 'numbered' ? 'number' : 'RBA'} ${numberOf(primary)}`;
}
