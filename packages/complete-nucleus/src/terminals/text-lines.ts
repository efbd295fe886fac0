import type { CodePage } from '@complete370/ebcdic';
import { BLANK, part, unpaddedLength } from '../programs/bytes.js';

const NEW_LINE: number = 0x15;
const LINE_FEED: number = 0x25;
const LONG_TEXT: number = 256;
const HIGH_BITS: number = 0x80808080 | 0;
const CONTROL_CHARACTER: RegExp = /\p{Cc}/gu;

/** Text for the screen: whatever it holds, it stays text. */
export function displayBytes(text: string, codePage: CodePage): Uint8Array {
  return codePage.encode(text.replace(CONTROL_CHARACTER, ' '), '?');
}

/** The same, but keeping its line ends. */
export function displayLines(text: string, codePage: CodePage): Uint8Array {
  return codePage.encode(
    text.replace(CONTROL_CHARACTER, (character) => (character === '\n' ? character : ' ')),
    '?',
  );
}

/** Nulls pass, because programs often leave part of an area unset. */
export function isDisplayable(byte: number): boolean {
  return byte >= BLANK || byte === 0;
}

function isLineEnd(byte: number): boolean {
  return byte === NEW_LINE || byte === LINE_FEED;
}

// These see every byte of every screen, and plain loops are ten times as fast as a typed array's methods.

/** The place of the first byte from `start` that is not displayable, or else `end`. */
function endOfDisplayable(bytes: Uint8Array, start: number = 0, end: number = bytes.length): number {
  let index = start;
  while (index < end && isDisplayable(bytes[index])) {
    index++;
  }
  return index;
}

/** How far a long text surely holds no control. Four bytes are tested at once: a character has a high bit or two. */
function endOfCharacters(text: Uint8Array): number {
  if (text.length < LONG_TEXT) {
    return 0;
  }
  const words = new DataView(text.buffer, text.byteOffset, text.length);
  const last = text.length - 4;
  let index = 0;
  for (; index <= last; index += 4) {
    const four = words.getInt32(index, true);
    if (((four | (four << 1)) & HIGH_BITS) !== HIGH_BITS) {
      break;
    }
  }
  return index;
}

export function isAllDisplayable(bytes: Uint8Array): boolean {
  return endOfDisplayable(bytes) === bytes.length;
}

/** Breaks at line ends, and where a line is full. `onControl` is told of any other byte that is not displayable. */
export function breakLines(
  text: Uint8Array,
  width: number,
  betweenWords: boolean,
  onControl?: () => void,
): Uint8Array[] {
  const lines: Uint8Array[] = [];
  const checked = endOfCharacters(text);
  let start = 0;
  do {
    const limit = Math.min(start + width + 1, text.length);
    let end = limit <= checked ? limit : endOfDisplayable(text, start, limit);
    while (end < limit && !isLineEnd(text[end])) {
      onControl?.();
      end = endOfDisplayable(text, end + 1, limit);
    }
    if (end > start + width && betweenWords) {
      end = start + (text.subarray(start, limit).lastIndexOf(BLANK) || -1);
    }
    const isBreak = end >= start && end < limit;
    lines.push(part(text, start, isBreak ? end : start + width));
    start = isBreak ? end + 1 : start + width;
  } while (start < text.length);
  return lines;
}

export function withoutTrailingBlanks(bytes: Uint8Array): Uint8Array {
  return part(bytes, 0, unpaddedLength(bytes));
}
