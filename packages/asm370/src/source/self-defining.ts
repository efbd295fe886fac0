import type { CodePage } from '@complete370/ebcdic';
import { undouble, type Scanner } from './scanner.js';
import { fail } from './statement-error.js';

const LARGEST_NUMBER = 0x7fffffff;
const DIGITS = /\d+/y;
const QUOTED_TERM = /(?:[XB]|C[AEU]?)'/iy;
const WHOLE_TERM = /^(?:\d+|X'[\dA-F]+'|B'[01]+'|C[AEU]?'(?:[^']|'')+')$/i;
const LAST_LATIN_1 = 0xff;

export function isSelfDefiningTerm(text: string): boolean {
  return WHOLE_TERM.test(text);
}

/** Takes a term such as `12`, `X'0C'`, `B'1100'` or `C'A'`, if one is next. */
export function takeSelfDefiningTerm(scanner: Scanner, page: CodePage): number | undefined {
  const start = scanner.position;
  const digits = scanner.take(DIGITS);
  if (digits !== undefined) {
    const negated = scanner.text[start - 1] === '-';
    if (Number(digits) > LARGEST_NUMBER + (negated ? 1 : 0)) {
      fail(`${digits} is larger than ${LARGEST_NUMBER}`, start);
    }
    return Number(digits);
  }
  if (!scanner.sees(QUOTED_TERM)) {
    return undefined;
  }
  const type = scanner.expectName();
  const value = valueOf(type, scanner.quoted(), page, start);
  if (value > 0xffffffff) {
    fail(`${scanner.text.slice(start, scanner.position)} is longer than 4 bytes`, start);
  }
  return value | 0;
}

function valueOf(type: string, text: string, page: CodePage, at: number): number {
  if (type === 'X' || type === 'B') {
    return parseInt(checkedDigits(text, type, at), type === 'X' ? 16 : 2);
  }
  if (text === '') {
    fail('A character term needs at least one character', at);
  }
  return encodeCharacters(undouble(text), type, page, at).reduce((value, byte) => value * 256 + byte, 0);
}

export function checkedDigits(text: string, type: 'X' | 'B', at?: number): string {
  if (!(type === 'X' ? /^[\dA-F]+$/i : /^[01]+$/).test(text)) {
    fail(`'${text}' is not a ${type === 'X' ? 'hexadecimal' : 'binary'} number`, at);
  }
  return text;
}

/** Type CA is ASCII, CU is UTF-16, and the others are EBCDIC. */
export function encodeCharacters(text: string, type: string, page: CodePage, at?: number): Uint8Array {
  if (type === 'CU') {
    return Buffer.from(text, 'utf16le').swap16();
  }
  return Uint8Array.from([...text], (character) => {
    const code = character.charCodeAt(0);
    if (type === 'CA') {
      return code <= LAST_LATIN_1 ? code : fail(`The character ${character} is not in ASCII`, at);
    }
    return page.byteOf(character) ?? fail(`The character ${character} is not in code page ${page.id}`, at);
  });
}
