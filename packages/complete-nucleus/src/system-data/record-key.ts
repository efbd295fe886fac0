import { codePage, type CodePage } from '@complete370/ebcdic';
import { fitted } from '../programs/area.js';
import { BLANK, hex } from '../programs/bytes.js';
import type { View } from './views.js';

/** The parts of the 16-byte key. */
export interface RecordKey {
  readonly view: View;
  /** A patch character's byte, or `GLOBAL`. */
  readonly system: number;
  /** Of `OBJECT_ID_BYTES`. */
  readonly object: Uint8Array;
  readonly subrecord: number;
}

export const GLOBAL: number = 0;
export const KEY_BYTES: number = 16;
export const OBJECT_ID_BYTES: number = 12;
export const SUBRECORDS: number = 256;
/** The physical id and the system come before it. */
export const OBJECT_OFFSET: number = 3;

/** Not the site's code page, so that changing that loses no user. */
const KEY_CODE_PAGE: CodePage = codePage(37);

/** Undefined if no key can hold the id. */
export function objectIdOf(id: string): Uint8Array | undefined {
  const bytes = KEY_CODE_PAGE.encode(id, '?');
  const fits = bytes.length <= OBJECT_ID_BYTES && KEY_CODE_PAGE.decode(bytes) === id;
  return fits ? fitted(bytes, OBJECT_ID_BYTES, BLANK) : undefined;
}

export function objectIdText(object: Uint8Array): string {
  return KEY_CODE_PAGE.decode(object).replace(/ +$/, '');
}

/** The empty text stands for all systems. */
export function systemIdOf(patchCharacter: string): number {
  return patchCharacter === '' ? GLOBAL : KEY_CODE_PAGE.encode(patchCharacter, '?')[0];
}

export function systemIdText(system: number): string {
  return system === GLOBAL ? '' : KEY_CODE_PAGE.decode(Uint8Array.of(system));
}

export function encodeKey({ view, system, object, subrecord }: RecordKey): Uint8Array {
  const bytes = new Uint8Array(KEY_BYTES);
  bytes.set([view.id >> 8, view.id, system]);
  bytes.set(object, OBJECT_OFFSET);
  bytes[KEY_BYTES - 1] = subrecord;
  return bytes;
}

export function decodeKey(view: View, record: Uint8Array): RecordKey {
  return {
    view,
    system: record[OBJECT_OFFSET - 1],
    object: record.subarray(OBJECT_OFFSET, OBJECT_OFFSET + OBJECT_ID_BYTES),
    subrecord: record[KEY_BYTES - 1],
  };
}

export function describeKey({ view, system, object }: RecordKey): string {
  const place = system === GLOBAL ? '' : ` on system ${systemIdText(system)}`;
  const id = objectIdText(object).replace(/\p{Cc}/gu, '.');
  return `The record of ${id}${place} (${view.name}, id X'${hex(view.id, 4)}')`;
}
