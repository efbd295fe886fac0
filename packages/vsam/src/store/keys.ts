import { codePage } from '@complete370/ebcdic';
import type { Entry, Range, Reader } from './backend.js';

/** The first byte of every key. These values are part of the stored format. */
export const Area = {
  catalog: 1,
  records: 2,
  clusterEnds: 3,
  discarded: 4,
  lastId: 5,
  keySpaces: 6,
} as const;

export const EVERYTHING: Range = { low: Uint8Array.of(0), high: Uint8Array.of(0xff) };

const SLAB_BYTES = 16 * 1024;
const PAGE_ENTRIES = 512;
const ZERO: Uint8Array = Uint8Array.of(0);

let slab: ArrayBuffer = new ArrayBuffer(SLAB_BYTES);
let slabUsed: number = 0;

/** Zeroed bytes cut from a slab, because an ArrayBuffer for each record would cost more than reading it. */
export function allocate(length: number): Uint8Array {
  if (length > SLAB_BYTES / 4) {
    return new Uint8Array(length);
  }
  // A slab that a caller has transferred to another thread has no length any more.
  if (slabUsed + length >= slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += length;
  return new Uint8Array(slab, slabUsed - length, length);
}

export function copyOf(bytes: Uint8Array): Uint8Array {
  const copy = allocate(bytes.length);
  copy.set(bytes);
  return copy;
}

export function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = allocate(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A string that sorts as the bytes do, for use in maps. */
export function keyText(key: Uint8Array): string {
  return String.fromCharCode.apply(undefined, key as unknown as number[]);
}

export function sameBytes(first: Uint8Array, second: Uint8Array): boolean {
  return Buffer.compare(first, second) === 0;
}

/** The lowest key above this one. */
export function keyAfter(key: Uint8Array): Uint8Array {
  return join(key, ZERO);
}

/** The lowest key above all that start with the prefix. Every key starts with an area, below X'FF'. */
export function prefixEnd(prefix: Uint8Array): Uint8Array {
  const end = copyOf(prefix.subarray(0, prefix.findLastIndex((byte) => byte !== 0xff) + 1));
  end[end.length - 1]++;
  return end;
}

export function prefixRange(prefix: Uint8Array): Range {
  return { low: prefix, high: prefixEnd(prefix) };
}

/** What is left of a range once a key has been passed. */
export function rangeBeyond({ low, high, backward }: Range, key: Uint8Array): Range {
  return backward ? { low, high: copyOf(key), backward } : { low: keyAfter(key), high, backward };
}

export async function* pagesOf(reader: Reader, range: Range): AsyncGenerator<Entry[]> {
  let page = await reader.scan(range, PAGE_ENTRIES);
  while (page.length > 0) {
    const rest = rangeBeyond(range, page[page.length - 1].key);
    yield page;
    page = await reader.scan(rest, PAGE_ENTRIES);
  }
}

/** A key for a message: as text where it is plain EBCDIC, else in hexadecimal. */
export function describeKey(key: Uint8Array): string {
  const text = codePage(37).decode(key);
  return /^[ -~]*$/.test(text) ? `'${text}'` : `X'${asBuffer(key).toString('hex').toUpperCase()}'`;
}
