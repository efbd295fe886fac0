import type { CodePage } from '@complete370/ebcdic';
import type { Attributes } from '../assembly/symbols.js';
import { bytesOf } from '../constants/numbers.js';
import { isName, undouble } from '../source/scanner.js';
import { checkedDigits, encodeCharacters } from '../source/self-defining.js';
import { fail } from '../source/statement-error.js';

export type MacroValue = number | string;

export interface BuiltInContext {
  readonly codePage: CodePage;
  attributesOf(name: string): Attributes | undefined;
}

export interface BuiltIn {
  readonly takes: readonly ('number' | 'string')[];
  readonly gives: 'number' | 'string';
  apply(operands: readonly MacroValue[], context: BuiltInContext): MacroValue;
}

const WORD_BITS = 32;

function wordBits(value: number): string {
  return (value >>> 0).toString(2).padStart(WORD_BITS, '0');
}

function isDecimal(text: string): boolean {
  return /^[+-]?\d{1,10}$/.test(text) && Number(text) === (Number(text) | 0);
}

function wordOf(bits: string): number {
  return bits.length > WORD_BITS ? fail('The operand is longer than 32 bits') : parseInt(`0${bits}`, 2) | 0;
}

/** The conversions, such as C2X, go from one form to a string of bits, and from that to another form. */
const TO_BITS: Record<string, (text: string, page: CodePage) => string> = {
  A: (text) => wordBits(Number(text)),
  B: (text) => text && checkedDigits(text, 'B'),
  C: (text, page) =>
    Array.from(encodeCharacters(text, 'C', page), (byte) => wordBits(byte).slice(-8)).join(''),
  D: (text) => text && wordBits(isDecimal(text) ? Number(text) : fail(`'${text}' is not a decimal number`)),
  X: (text) =>
    text && checkedDigits(text, 'X').replace(/./g, (digit) => wordBits(parseInt(digit, 16)).slice(-4)),
};

const FROM_BITS: Record<string, (bits: string, page: CodePage) => MacroValue> = {
  A: wordOf,
  B: (bits) => bits,
  C: (bits, page) => page.decode(bytesOf(BigInt(`0b0${bits}`), Math.ceil(bits.length / 8))),
  D: (bits) => (wordOf(bits) < 0 ? '' : '+') + String(wordOf(bits)),
  X: (bits) =>
    bits &&
    BigInt(`0b${bits}`)
      .toString(16)
      .toUpperCase()
      .padStart(Math.ceil(bits.length / 4), '0'),
};

function conversion(from: string, to: string): BuiltIn {
  return {
    takes: [from === 'A' ? 'number' : 'string'],
    gives: to === 'A' ? 'number' : 'string',
    apply: ([operand], { codePage }) => FROM_BITS[to](TO_BITS[from](String(operand), codePage), codePage),
  };
}

function ofString(
  gives: BuiltIn['gives'],
  apply: (text: string, context: BuiltInContext) => MacroValue,
): BuiltIn {
  return { takes: ['string'], gives, apply: ([text], context) => apply(String(text), context) };
}

function test(passes: (text: string) => boolean): BuiltIn {
  return ofString('number', (text) => Number(passes(text)));
}

function search(indexIn: (text: string, sought: string) => number): BuiltIn {
  return {
    takes: ['string', 'string'],
    gives: 'number',
    apply: ([text, sought]) => (sought === '' ? 0 : indexIn(String(text), String(sought)) + 1),
  };
}

const FORMS = Object.keys(TO_BITS);

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ...FORMS.flatMap((from) =>
    FORMS.filter((to) => to !== from).map((to): [string, BuiltIn] => [`${from}2${to}`, conversion(from, to)]),
  ),
  ...Object.entries<BuiltIn>({
    BYTE: {
      takes: ['number'],
      gives: 'string',
      apply: ([byte], { codePage }) =>
        byte === (Number(byte) & 0xff) ? codePage.decode(Uint8Array.of(byte)) : fail('BYTE takes 0 to 255'),
    },
    SIGNED: { takes: ['number'], gives: 'string', apply: ([value]) => String(value) },
    UPPER: ofString('string', (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
    LOWER: ofString('string', (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())),
    DOUBLE: ofString('string', (text) => text.replace(/['&]/g, '$&$&')),
    DCVAL: ofString('string', undouble),
    DCLEN: ofString('number', (text) => undouble(text).length),
    DEQUOTE: ofString('string', (text) => text.replace(/^'|'$/g, '')),
    ISBIN: test((text) => /^[01]{1,32}$/.test(text)),
    ISDEC: test((text) => /^\d/.test(text) && isDecimal(text)),
    ISHEX: test((text) => /^[\dA-F]{1,8}$/i.test(text)),
    ISSYM: test(isName),
    INDEX: search((text, sought) => text.indexOf(sought)),
    FIND: search((text, sought) => text.split('').findIndex((character) => sought.includes(character))),
    SYSATTRA: ofString('string', (name, context) => context.attributesOf(name)?.assemblerType ?? ''),
    SYSATTRP: ofString('string', (name, context) => {
      const type = context.attributesOf(name)?.programType;
      return type === undefined ? '' : FROM_BITS.C(wordBits(type), context.codePage);
    }),
  }),
]);
