import { BLANK } from './codes.js';

const HIGH_BITS: number = 0x80808080 | 0;

/** Where the first control lies from `start` on, or else `end`. A character has one of its two high bits set. */
export function endOfCharacters(bytes: DataView, start: number, end: number): number {
  let index = start;
  for (; index + 4 <= end; index += 4) {
    const four = bytes.getInt32(index, true);
    if (((four | (four << 1)) & HIGH_BITS) !== HIGH_BITS) {
      break;
    }
  }
  while (index < end && bytes.getUint8(index) >= BLANK) {
    index++;
  }
  return index;
}
