import type { CodePage } from '@complete370/ebcdic';
import { BLANK } from '../programs/bytes.js';

const NEW_LINE: number = 0x15;
const LINE_FEED: number = 0x25;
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

export function isLineEnd(byte: number): boolean {
  return byte === NEW_LINE || byte === LINE_FEED;
}

/** Breaks at line ends, and where a line is full. */
export function breakLines(text: Uint8Array, width: number, betweenWords: boolean): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let start = 0;
  do {
    const candidate = text.subarray(start, start + width + 1);
    let end = candidate.findIndex(isLineEnd);
    if (end < 0 && betweenWords && candidate.length > width) {
      end = candidate.lastIndexOf(BLANK) || -1;
    }
    lines.push(candidate.subarray(0, end < 0 ? width : end));
    start += end < 0 ? width : end + 1;
  } while (start < text.length);
  return lines;
}

export function withoutTrailingBlanks(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== BLANK && byte !== 0) + 1);
}
