import { pairValue, setPair, signalOverflow } from './arithmetic.js';
import { compare, requireEven, type Handlers, type Machine, type Operands } from './machine.js';

/** A shift's second operand is no address: its rightmost six bits are the number of places. */
function placesOf({ address2 }: Operands): number {
  return address2 & 63;
}

/** Shifts all but the sign. Losing a bit that differs from the sign is an overflow. */
function shiftLeftArithmetic(value: bigint, bits: number, places: number): [bigint, boolean] {
  const exact = value << BigInt(places);
  const sign = value < 0n ? -1n << BigInt(bits - 1) : 0n;
  const result = sign | BigInt.asUintN(bits - 1, exact);
  return [result, result !== exact];
}

function setShiftCode(cpu: Machine, result: bigint, overflowed: boolean): void {
  cpu.psw.cc = compare(result, 0n);
  if (overflowed) {
    signalOverflow(cpu);
  }
}

function checkedPair(cpu: Machine, even: number): bigint {
  requireEven(even);
  return pairValue(cpu, even);
}

export const SHIFTS = {
  SLL: ({ gpr }, operands) => {
    const places = placesOf(operands);
    gpr[operands.r1] = places > 31 ? 0 : gpr[operands.r1] << places;
  },
  SRL: ({ gpr }, operands) => {
    const places = placesOf(operands);
    gpr[operands.r1] = places > 31 ? 0 : gpr[operands.r1] >>> places;
  },
  SRA: ({ gpr, psw }, operands) => {
    gpr[operands.r1] >>= Math.min(placesOf(operands), 31);
    psw.cc = compare(gpr[operands.r1], 0);
  },
  SLA: (cpu, operands) => {
    const [result, overflowed] = shiftLeftArithmetic(BigInt(cpu.gpr[operands.r1]), 32, placesOf(operands));
    cpu.gpr[operands.r1] = Number(result);
    setShiftCode(cpu, result, overflowed);
  },
  RLL: ({ gpr }, { r1, r2, address2 }) => {
    gpr[r1] = (gpr[r2] << address2) | (gpr[r2] >>> (32 - address2));
  },
  SLDL: (cpu, operands) => {
    setPair(cpu, operands.r1, checkedPair(cpu, operands.r1) << BigInt(placesOf(operands)));
  },
  SRDL: (cpu, operands) => {
    const value = BigInt.asUintN(64, checkedPair(cpu, operands.r1));
    setPair(cpu, operands.r1, value >> BigInt(placesOf(operands)));
  },
  SRDA: (cpu, operands) => {
    const result = checkedPair(cpu, operands.r1) >> BigInt(placesOf(operands));
    setPair(cpu, operands.r1, result);
    setShiftCode(cpu, result, false);
  },
  SLDA: (cpu, operands) => {
    const [result, overflowed] = shiftLeftArithmetic(checkedPair(cpu, operands.r1), 64, placesOf(operands));
    setPair(cpu, operands.r1, result);
    setShiftCode(cpu, result, overflowed);
  },
} satisfies Handlers;
