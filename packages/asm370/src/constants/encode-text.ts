import type { CodePage } from '@complete370/ebcdic';
import { checkedDigits, encodeCharacters } from '../source/self-defining.js';
import { fail } from '../source/statement-error.js';
import type { Constant } from './constant.js';
import { binaryFloat, bytesOf, fixedPoint, hexadecimalFloat, parseNumber } from './numbers.js';

export interface Modifiers {
  readonly bits: number;
  readonly scale: number;
  readonly exponent: number;
}

const PLUS = 'C';
const MINUS = 'D';
const ZONE = 'F';

/** The bytes for one value in quotes. Characters are padded or cut on the right, and digits on the left. */
export function encodeText(
  { type, at }: Constant,
  text: string,
  modifiers: Modifiers,
  page: CodePage,
): Uint8Array {
  const { bits, scale, exponent } = modifiers;
  const length = Math.ceil(bits / 8);
  switch (type.family) {
    case 'character':
      return encodeCharacters(
        text + ' '.repeat(Math.max(length - [...text].length, 0)),
        type.name,
        page,
        at,
      ).subarray(0, length);
    case 'digits': {
      const digits =
        type.name === 'X' ? `0x${checkedDigits(text, 'X', at)}` : `0b${checkedDigits(text, 'B', at)}`;
      return bytesOf(BigInt(digits), length);
    }
    case 'decimal':
      return bytesOf(BigInt(`0x${decimalDigits(text, type.name === 'Z', length, at)}`), length);
    case 'fixed': {
      const value = fixedPoint(parseNumber(text, exponent, at), scale);
      const kept = /^U/i.test(text) ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
      // An explicit length may hold a value without a sign, as in FL1'255'.
      if (kept !== value && !(length !== type.length && BigInt.asUintN(bits, value) === value)) {
        fail(`${text} does not fit in ${bits} bits`, at);
      }
      return bytesOf(value, length);
    }
    case 'binary-float':
      return bytesOf(binaryFloat(parseNumber(text, exponent, at), bits, at), length);
    default:
      return bytesOf(hexadecimalFloat(parseNumber(text, exponent, at), length, scale, at), length);
  }
}

/** In hexadecimal. A decimal point is not stored. */
function decimalDigits(text: string, zoned: boolean, length: number, at: number): string {
  if (!/^[+-]?(?=\.?\d)\d*\.?\d*$/.test(text)) {
    fail(`'${text}' is not a decimal number`, at);
  }
  if (length > 16) {
    fail(`A decimal constant has at most 16 bytes, but ${text} needs ${length}`, at);
  }
  const sign = text.startsWith('-') ? MINUS : PLUS;
  const digits = text.replace(/\D/g, '');
  if (!zoned) {
    return digits + sign;
  }
  const padded = digits.padStart(length, '0');
  return padded.slice(0, -1).replace(/\d/g, `${ZONE}$&`) + sign + padded.slice(-1);
}
