import type { InstructionFormat } from '../generated/names.js';
import type { Machine, Operands } from './machine.js';

/** The formats that decode alike share a shape. */
export const SHAPE = {
  secondByteOnly: 0,
  registersInLastByte: 1,
  indexedAddress: 2,
  address: 3,
  twoAddresses: 4,
  halfword: 5,
  word: 6,
} as const;

export const SHAPE_OF_FORMAT: Readonly<Record<InstructionFormat, number>> = {
  E: SHAPE.secondByteOnly,
  I: SHAPE.secondByteOnly,
  RR: SHAPE.secondByteOnly,
  RRE: SHAPE.registersInLastByte,
  RRF: SHAPE.registersInLastByte,
  RX: SHAPE.indexedAddress,
  RXE: SHAPE.indexedAddress,
  RXF: SHAPE.indexedAddress,
  RS: SHAPE.address,
  RSE: SHAPE.address,
  RSL: SHAPE.address,
  SI: SHAPE.address,
  S: SHAPE.address,
  SS: SHAPE.twoAddresses,
  SSE: SHAPE.twoAddresses,
  RI: SHAPE.halfword,
  RSI: SHAPE.halfword,
  RIL: SHAPE.word,
};

/** Register 0 as a base or an index counts as zero. */
function baseAndDisplacement(gpr: Int32Array, bytes: Uint8Array, at: number): number {
  const base = bytes[at] >> 4;
  const displacement = ((bytes[at] & 15) << 8) | bytes[at + 1];
  return base === 0 ? displacement : (gpr[base] + displacement) | 0;
}

/** One instruction runs at a time, so one object serves for all. */
const operands: Operands = { r1: 0, r2: 0, immediate: 0, address1: 0, address2: 0 };

/** Decodes the instruction at `bytes[at]`, which the program knows by `address`. */
export function decode(
  { gpr, storage: { addressMask } }: Machine,
  shape: number,
  bytes: Uint8Array,
  at: number,
  secondByte: number,
  address: number,
): Operands {
  const registers = shape === SHAPE.registersInLastByte ? bytes[at + 3] : secondByte;
  const r2 = registers & 15;
  operands.r1 = registers >> 4;
  operands.r2 = r2;
  operands.immediate = secondByte;
  switch (shape) {
    case SHAPE.indexedAddress:
      operands.address2 = (baseAndDisplacement(gpr, bytes, at + 2) + (r2 === 0 ? 0 : gpr[r2])) & addressMask;
      break;
    case SHAPE.address:
      operands.address1 = baseAndDisplacement(gpr, bytes, at + 2) & addressMask;
      operands.address2 = operands.address1;
      break;
    case SHAPE.twoAddresses:
      operands.address1 = baseAndDisplacement(gpr, bytes, at + 2) & addressMask;
      operands.address2 = baseAndDisplacement(gpr, bytes, at + 4) & addressMask;
      break;
    case SHAPE.halfword:
      operands.immediate = ((bytes[at + 2] << 24) >> 16) | bytes[at + 3];
      operands.address2 = (address + 2 * operands.immediate) & addressMask;
      break;
    case SHAPE.word: {
      const halfwords = (bytes[at + 2] << 24) | (bytes[at + 3] << 16) | (bytes[at + 4] << 8) | bytes[at + 5];
      operands.address2 = (address + (halfwords << 1)) & addressMask;
      break;
    }
  }
  return operands;
}
