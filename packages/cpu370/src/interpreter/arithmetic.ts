import { CHECK, PROGRAM_MASK, raise } from '../program-check.js';
import { compare, compareLogical, requireEven, type Handlers, type Machine } from './machine.js';

const WORD_RANGE: number = 2 ** 32;

/** The result has been stored by now: an overflow completes the instruction. */
export function signalOverflow({ psw }: Machine): void {
  psw.cc = 3;
  if ((psw.mask & PROGRAM_MASK.fixedOverflow) !== 0) {
    raise(CHECK.fixedOverflow);
  }
}

function storeSignedResult(cpu: Machine, register: number, exact: number): void {
  cpu.gpr[register] = exact;
  if (cpu.gpr[register] === exact) {
    cpu.psw.cc = compare(exact, 0);
  } else {
    signalOverflow(cpu);
  }
}

function add(cpu: Machine, register: number, value: number): void {
  storeSignedResult(cpu, register, cpu.gpr[register] + value);
}

/** Subtraction adds the complement and a carry. The condition code is 2 for a carry, plus 1 if not zero. */
function addLogical({ gpr, psw }: Machine, register: number, value: number, carry: number): void {
  const sum = (gpr[register] >>> 0) + (value >>> 0) + carry;
  gpr[register] = sum;
  psw.cc = (sum >= WORD_RANGE ? 2 : 0) | (gpr[register] === 0 ? 0 : 1);
}

function carryOf({ psw }: Machine): number {
  return psw.cc >> 1;
}

function storeBits({ gpr, psw }: Machine, register: number, bits: number): void {
  gpr[register] = bits;
  psw.cc = bits === 0 ? 0 : 1;
}

export function pairValue({ gpr }: Machine, even: number): bigint {
  return (BigInt(gpr[even]) << 32n) | BigInt(gpr[even + 1] >>> 0);
}

export function setPair({ gpr }: Machine, even: number, value: bigint): void {
  gpr[even] = Number(BigInt.asIntN(32, value >> 32n));
  gpr[even + 1] = Number(BigInt.asIntN(32, value));
}

/** An odd register is refused before storage is looked at. */
function wordForPair(cpu: Machine, even: number, address: number): number {
  requireEven(even);
  return cpu.storage.loadWord(address);
}

function multiply(cpu: Machine, even: number, value: number): void {
  requireEven(even);
  setPair(cpu, even, BigInt(cpu.gpr[even + 1]) * BigInt(value));
}

function multiplyLogical(cpu: Machine, even: number, value: number): void {
  requireEven(even);
  setPair(cpu, even, BigInt(cpu.gpr[even + 1] >>> 0) * BigInt(value >>> 0));
}

function multiplySingle({ gpr }: Machine, register: number, value: number): void {
  gpr[register] = Math.imul(gpr[register], value);
}

function divide(cpu: Machine, even: number, value: number, signed: boolean): void {
  requireEven(even);
  const fit = (bits: number, whole: bigint): bigint =>
    signed ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  const dividend = fit(64, pairValue(cpu, even));
  const divisor = fit(32, BigInt(value));
  const quotient = divisor === 0n ? raise(CHECK.fixedDivide) : dividend / divisor;
  if (fit(32, quotient) !== quotient) {
    raise(CHECK.fixedDivide);
  }
  cpu.gpr[even] = Number(dividend % divisor);
  cpu.gpr[even + 1] = Number(quotient);
}

function compareSigned({ gpr, psw }: Machine, register: number, value: number): void {
  psw.cc = compare(gpr[register], value);
}

function compareUnsigned({ gpr, psw }: Machine, register: number, value: number): void {
  psw.cc = compareLogical(gpr[register], value);
}

/** TMH and TML tell which way mixed bits begin: 1 if the leftmost selected bit is zero, 2 if it is one. */
function testHalfword({ psw }: Machine, halfword: number, signedMask: number): void {
  const mask = signedMask & 0xffff;
  const selected = halfword & mask;
  const mixed = Math.clz32(selected) === Math.clz32(mask) ? 2 : 1;
  psw.cc = selected === 0 ? 0 : selected === mask ? 3 : mixed;
}

export const ARITHMETIC = {
  LTR: (cpu, { r1, r2 }) => storeSignedResult(cpu, r1, cpu.gpr[r2]),
  LCR: (cpu, { r1, r2 }) => storeSignedResult(cpu, r1, 0 - cpu.gpr[r2]),
  LPR: (cpu, { r1, r2 }) => storeSignedResult(cpu, r1, Math.abs(cpu.gpr[r2])),
  LNR: (cpu, { r1, r2 }) => storeSignedResult(cpu, r1, 0 - Math.abs(cpu.gpr[r2])),

  AR: (cpu, { r1, r2 }) => add(cpu, r1, cpu.gpr[r2]),
  A: (cpu, { r1, address2 }) => add(cpu, r1, cpu.storage.loadWord(address2)),
  AH: (cpu, { r1, address2 }) => add(cpu, r1, cpu.storage.loadHalfword(address2)),
  AHI: (cpu, { r1, immediate }) => add(cpu, r1, immediate),
  SR: (cpu, { r1, r2 }) => add(cpu, r1, 0 - cpu.gpr[r2]),
  S: (cpu, { r1, address2 }) => add(cpu, r1, 0 - cpu.storage.loadWord(address2)),
  SH: (cpu, { r1, address2 }) => add(cpu, r1, 0 - cpu.storage.loadHalfword(address2)),

  ALR: (cpu, { r1, r2 }) => addLogical(cpu, r1, cpu.gpr[r2], 0),
  AL: (cpu, { r1, address2 }) => addLogical(cpu, r1, cpu.storage.loadWord(address2), 0),
  ALCR: (cpu, { r1, r2 }) => addLogical(cpu, r1, cpu.gpr[r2], carryOf(cpu)),
  ALC: (cpu, { r1, address2 }) => addLogical(cpu, r1, cpu.storage.loadWord(address2), carryOf(cpu)),
  SLR: (cpu, { r1, r2 }) => addLogical(cpu, r1, ~cpu.gpr[r2], 1),
  SL: (cpu, { r1, address2 }) => addLogical(cpu, r1, ~cpu.storage.loadWord(address2), 1),
  SLBR: (cpu, { r1, r2 }) => addLogical(cpu, r1, ~cpu.gpr[r2], carryOf(cpu)),
  SLB: (cpu, { r1, address2 }) => addLogical(cpu, r1, ~cpu.storage.loadWord(address2), carryOf(cpu)),

  MR: (cpu, { r1, r2 }) => multiply(cpu, r1, cpu.gpr[r2]),
  M: (cpu, { r1, address2 }) => multiply(cpu, r1, wordForPair(cpu, r1, address2)),
  MLR: (cpu, { r1, r2 }) => multiplyLogical(cpu, r1, cpu.gpr[r2]),
  ML: (cpu, { r1, address2 }) => multiplyLogical(cpu, r1, wordForPair(cpu, r1, address2)),
  MSR: (cpu, { r1, r2 }) => multiplySingle(cpu, r1, cpu.gpr[r2]),
  MS: (cpu, { r1, address2 }) => multiplySingle(cpu, r1, cpu.storage.loadWord(address2)),
  MH: (cpu, { r1, address2 }) => multiplySingle(cpu, r1, cpu.storage.loadHalfword(address2)),
  MHI: (cpu, { r1, immediate }) => multiplySingle(cpu, r1, immediate),

  DR: (cpu, { r1, r2 }) => divide(cpu, r1, cpu.gpr[r2], true),
  D: (cpu, { r1, address2 }) => divide(cpu, r1, wordForPair(cpu, r1, address2), true),
  DLR: (cpu, { r1, r2 }) => divide(cpu, r1, cpu.gpr[r2], false),
  DL: (cpu, { r1, address2 }) => divide(cpu, r1, wordForPair(cpu, r1, address2), false),

  NR: (cpu, { r1, r2 }) => storeBits(cpu, r1, cpu.gpr[r1] & cpu.gpr[r2]),
  N: (cpu, { r1, address2 }) => storeBits(cpu, r1, cpu.gpr[r1] & cpu.storage.loadWord(address2)),
  OR: (cpu, { r1, r2 }) => storeBits(cpu, r1, cpu.gpr[r1] | cpu.gpr[r2]),
  O: (cpu, { r1, address2 }) => storeBits(cpu, r1, cpu.gpr[r1] | cpu.storage.loadWord(address2)),
  XR: (cpu, { r1, r2 }) => storeBits(cpu, r1, cpu.gpr[r1] ^ cpu.gpr[r2]),
  X: (cpu, { r1, address2 }) => storeBits(cpu, r1, cpu.gpr[r1] ^ cpu.storage.loadWord(address2)),

  CR: (cpu, { r1, r2 }) => compareSigned(cpu, r1, cpu.gpr[r2]),
  C: (cpu, { r1, address2 }) => compareSigned(cpu, r1, cpu.storage.loadWord(address2)),
  CH: (cpu, { r1, address2 }) => compareSigned(cpu, r1, cpu.storage.loadHalfword(address2)),
  CHI: (cpu, { r1, immediate }) => compareSigned(cpu, r1, immediate),
  CLR: (cpu, { r1, r2 }) => compareUnsigned(cpu, r1, cpu.gpr[r2]),
  CL: (cpu, { r1, address2 }) => compareUnsigned(cpu, r1, cpu.storage.loadWord(address2)),
  TMH: (cpu, { r1, immediate }) => testHalfword(cpu, cpu.gpr[r1] >>> 16, immediate),
  TML: (cpu, { r1, immediate }) => testHalfword(cpu, cpu.gpr[r1], immediate),
} satisfies Handlers;
