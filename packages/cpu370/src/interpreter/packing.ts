import { CHECK, raise } from '../program-check.js';
import { checkFields } from './decimal.js';
import type { Handlers, Machine, Operands } from './machine.js';
import { isMinus, nibbleAt, PLUS } from './packed-number.js';

export const ZONE: number = 0xf0;
const ASCII_ZONE: number = 0x30;
const ASCII_FIELD_BYTES: number = 16;

function swapNibbles(byte: number): number {
  return (byte << 4) | (byte >> 4);
}

/**
 * Gives the bytes of a field from the right, then zeros. Each is fetched only when it is needed, which
 * decides the result when the operands overlap.
 */
function fromRight({ storage }: Machine, address: number, last: number): () => number {
  let index = last;
  return () => (index < 0 ? 0 : storage.get(address + index--));
}

function pack(cpu: Machine, operands: Operands): void {
  const { address1, r1, address2, r2 } = operands;
  checkFields(cpu, operands);
  const next = fromRight(cpu, address2, r2);
  cpu.storage.set(address1 + r1, swapNibbles(next()));
  for (let index = r1 - 1; index >= 0; index--) {
    const right = next() & 15;
    cpu.storage.set(address1 + index, (next() << 4) | right);
  }
}

function unpack(cpu: Machine, operands: Operands): void {
  const { address1, r1, address2, r2 } = operands;
  checkFields(cpu, operands);
  const next = fromRight(cpu, address2, r2);
  cpu.storage.set(address1 + r1, swapNibbles(next()));
  for (let index = r1 - 1; index >= 0; index -= 2) {
    const digits = next();
    cpu.storage.set(address1 + index, ZONE | digits);
    if (index > 0) {
      cpu.storage.set(address1 + index - 1, ZONE | (digits >> 4));
    }
  }
}

function moveWithOffset(cpu: Machine, operands: Operands): void {
  const { address1, r1, address2, r2 } = operands;
  checkFields(cpu, operands);
  const next = fromRight(cpu, address2, r2);
  let right = cpu.storage.get(address1 + r1) & 15;
  for (let index = r1; index >= 0; index--) {
    const byte = next();
    cpu.storage.set(address1 + index, (byte << 4) | right);
    right = byte >> 4;
  }
}

function requireAsciiLength(last: number): void {
  if (last >= 2 * ASCII_FIELD_BYTES) {
    raise(CHECK.specification);
  }
}

function packAscii(cpu: Machine, { address1, address2, immediate: last }: Operands): void {
  requireAsciiLength(last);
  cpu.storage.checkFetch(address2, last + 1);
  cpu.storage.checkStore(address1, ASCII_FIELD_BYTES);
  const next = fromRight(cpu, address2, last);
  for (let index = ASCII_FIELD_BYTES - 1; index >= 0; index--) {
    const right = index === ASCII_FIELD_BYTES - 1 ? PLUS : next() & 15;
    cpu.storage.set(address1 + index, (next() << 4) | right);
  }
}

function unpackAscii({ psw, storage }: Machine, { address1, address2, immediate: last }: Operands): void {
  requireAsciiLength(last);
  storage.checkFetch(address2, ASCII_FIELD_BYTES);
  storage.checkStore(address1, last + 1);
  const signIndex = 2 * ASCII_FIELD_BYTES - 1;
  const sign = nibbleAt(storage, address2, signIndex);
  for (let place = 0; place <= last; place++) {
    const digit = place < signIndex ? nibbleAt(storage, address2, signIndex - 1 - place) : 0;
    storage.set(address1 + last - place, ASCII_ZONE | digit);
  }
  psw.cc = sign <= 9 ? 3 : isMinus(sign) ? 1 : 0;
}

export const PACKING = {
  PACK: pack,
  UNPK: unpack,
  MVO: moveWithOffset,
  PKA: packAscii,
  UNPKA: unpackAscii,
} satisfies Handlers;
