import { CHECK, raise } from '../program-check.js';
import { chargeBytes, pointAt } from './characters.js';
import type { Handlers, Machine, Operands } from './machine.js';
import { isMinus } from './packed-number.js';
import { ZONE } from './packing.js';

export const DIGIT_SELECTOR: number = 0x20;
export const SIGNIFICANCE_STARTER: number = 0x21;
export const FIELD_SEPARATOR: number = 0x22;

const NONE: number = -1;

/** The result waits here, so that a bad digit leaves the pattern as it was. */
const result: Uint8Array = new Uint8Array(256);

/** Fills a pattern with packed digits. Returns the position where a digit last started significance. */
function edit(cpu: Machine, { address1, address2, immediate: last }: Operands): number {
  const { storage } = cpu;
  storage.checkStore(address1, last + 1);
  const fill = storage.get(address1);
  let source = address2;
  let waitingDigit = NONE;
  let significant = false;
  let nonZero = false;
  let mark = NONE;

  for (let index = 0; index <= last; index++) {
    const pattern = storage.get(address1 + index);
    if (pattern === FIELD_SEPARATOR) {
      significant = false;
      nonZero = false;
    }
    if (pattern !== DIGIT_SELECTOR && pattern !== SIGNIFICANCE_STARTER) {
      result[index] = significant ? pattern : fill;
      continue;
    }
    let digit = waitingDigit;
    let plus = false;
    waitingDigit = NONE;
    if (digit === NONE) {
      const byte = storage.loadByte(source++);
      const right = byte & 15;
      digit = byte >> 4 > 9 ? raise(CHECK.data) : byte >> 4;
      waitingDigit = right <= 9 ? right : NONE;
      plus = right > 9 && !isMinus(right);
    }
    if (digit !== 0 && !significant) {
      mark = index;
    }
    result[index] = significant || digit !== 0 ? ZONE | digit : fill;
    nonZero ||= digit !== 0;
    significant = !plus && (significant || digit !== 0 || pattern === SIGNIFICANCE_STARTER);
  }

  for (let index = 0; index <= last; index++) {
    storage.set(address1 + index, result[index]);
  }
  cpu.psw.cc = !nonZero ? 0 : significant ? 1 : 2;
  chargeBytes(cpu, last);
  return mark;
}

export const EDITING = {
  ED: edit,
  EDMK: (cpu, operands) => {
    const mark = edit(cpu, operands);
    if (mark !== NONE) {
      pointAt(cpu, operands.address1 + mark);
    }
  },
} satisfies Handlers;
