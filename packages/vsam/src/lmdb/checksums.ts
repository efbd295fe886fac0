import { crc32 } from 'node:zlib';
import { allocate } from '../store/keys.js';

// A stored value ends with the CRC-32 of its key and itself, low byte first.
export const CHECKSUM_BYTES = 4;
/** The CRC-32 of any bytes followed by their own CRC-32. */
export const SOUND_CHECKSUM = 0x2144df1c;

export function withChecksum(key: Uint8Array, value: Uint8Array): Uint8Array {
  const end = key.length + value.length;
  const bytes = allocate(end + CHECKSUM_BYTES);
  bytes.set(key);
  bytes.set(value, key.length);
  const checksum = crc32(bytes.subarray(0, end));
  for (let index = 0; index < CHECKSUM_BYTES; index++) {
    bytes[end + index] = checksum >>> (8 * index);
  }
  return bytes.subarray(key.length);
}

/** The key, value and checksum in one new array, unless the checksum is wrong. */
export function checkedCopy(key: Uint8Array, stored: Uint8Array): Uint8Array | undefined {
  const length = stored.length;
  const bytes = allocate(key.length + length);
  bytes.set(key);
  // lmdb's reused buffer is longer than its `length` says, so `set` needs a true view.
  bytes.set(new Uint8Array(stored.buffer, stored.byteOffset, length), key.length);
  return crc32(bytes) === SOUND_CHECKSUM ? bytes : undefined;
}
