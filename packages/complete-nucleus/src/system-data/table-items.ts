import { SDA } from '@complete370/messages/groups/sda';
import { fitted } from '../programs/area.js';
import { BLANK } from '../programs/bytes.js';
import { refuse } from './errors.js';

/** More than any record holds; it keeps a wild occurrence from taking the memory first. */
const LONGEST_TABLE: number = 0x10000;

/** Occurrence 0 is the whole record. */
export function itemOf(table: Uint8Array, occurrence: number, itemLength: number): Uint8Array {
  const start = (occurrence - 1) * itemLength;
  if (occurrence === 0) {
    return table;
  }
  return start >= 0 && start < table.length ? table.subarray(start, start + itemLength) : refuse(SDA.SDA0004);
}

/** Items that the table did not reach before are blank. */
export function withItem(table: Uint8Array, occurrence: number, item: Uint8Array): Uint8Array {
  const end = occurrence * item.length;
  if (occurrence === 0) {
    return item;
  }
  if (end < 0 || end > LONGEST_TABLE) {
    refuse(end < 0 ? SDA.SDA0004 : SDA.SDA0016);
  }
  const result = fitted(table, Math.max(table.length, end), BLANK);
  result.set(item, end - item.length);
  return result;
}
