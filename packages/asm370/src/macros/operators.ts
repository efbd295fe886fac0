import type { CodePage } from '@complete370/ebcdic';
import { fail } from '../source/statement-error.js';

const WORD_BITS = 32;
const SIGN_BIT = 0x80000000;
/** As in the shift instructions, only the low six bits of a count matter. */
const SHIFT_MASK = 63;

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? 0 : Math.trunc(left / right)),
  AND: (left, right) => left & right,
  OR: (left, right) => left | right,
  XOR: (left, right) => left ^ right,
  SLL: (left, right) => ((right & SHIFT_MASK) < WORD_BITS ? left << right : 0),
  SRL: (left, right) => ((right & SHIFT_MASK) < WORD_BITS ? (left >>> right) | 0 : 0),
  SRA: (left, right) => left >> Math.min(right & SHIFT_MASK, WORD_BITS - 1),
  SLA: (left, right) => (left & SIGN_BIT) | (OPERATORS.SLL(left, right) & ~SIGN_BIT),
};

export function calculate(operator: string, left: number, right: number): number {
  const result = OPERATORS[operator](left, right);
  return result === (result | 0) ? result | 0 : fail(`${left}${operator}${right} does not fit in 32 bits`);
}

/** `difference` is negative, zero or positive as the left side is lower, equal or higher. */
export function holds(relation: string, difference: number): boolean {
  if (difference === 0) {
    return relation === 'EQ' || relation === 'LE' || relation === 'GE';
  }
  return relation === 'NE' || relation[0] === (difference < 0 ? 'L' : 'G');
}

/** A shorter string is always the lower. Strings of one length are compared in EBCDIC. */
export function compareStrings(left: string, right: string, page: CodePage): number {
  if (left === right || left.length !== right.length) {
    return left.length - right.length;
  }
  let index = 0;
  while (left[index] === right[index]) {
    index++;
  }
  const rank = (text: string): number => page.byteOf(text[index]) ?? 256 + text.charCodeAt(index);
  return rank(left) - rank(right);
}
