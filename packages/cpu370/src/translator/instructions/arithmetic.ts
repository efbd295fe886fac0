import { SIGN_BIT } from '../../interpreter/machine.js';
import { I64, select, type Code, type Value } from '../../wasm/code.js';
import { i32, i64 } from '../../wasm/operators.js';
import {
  fromCode,
  logicalComparison,
  logicalResult,
  signedComparison,
  signedResult,
  zeroOr,
} from '../condition.js';
import type { Writer } from '../writer.js';
import {
  arePairs,
  halfword,
  immediate,
  register,
  word,
  type SecondOperand,
  type Translation,
  type Translations,
} from './translation.js';

/** Does an instruction's work on register R1, given the value of its second operand. */
type Operation = (writer: Writer, r1: number, second: Value) => void;

function apply(operation: Operation, operand: SecondOperand): Translation {
  return (writer, { R1 }) => operation(writer, R1, writer.reusable(operand(writer)));
}

/** Sets the condition code for a signed result. Call it before changing a register. */
export function setSignedCondition(writer: Writer, result: Value, overflow: Value): void {
  if (writer.mode.overflowIsCheck) {
    writer.refuseIf(overflow);
    writer.setCondition(signedComparison, result, 0);
  } else {
    writer.setCondition(signedResult, result, overflow);
  }
}

function setSigned(writer: Writer, r1: number, result: Value, overflow: Value): void {
  setSignedCondition(writer, result, overflow);
  writer.setGpr(r1, result);
}

const loadAndTest: Operation = (writer, r1, value) => {
  writer.setCondition(signedComparison, value, 0);
  writer.setGpr(r1, value);
};

function absolute(value: Value): Code {
  return select(i32.ltS(value, 0), i32.sub(0, value), value);
}

const loadComplement: Operation = (writer, r1, value) =>
  setSigned(writer, r1, i32.sub(0, value), i32.eq(value, SIGN_BIT));
const loadPositive: Operation = (writer, r1, value) =>
  setSigned(writer, r1, writer.hold(absolute(value)), i32.eq(value, SIGN_BIT));
const loadNegative: Operation = (writer, r1, value) =>
  loadAndTest(writer, r1, writer.hold(i32.sub(0, absolute(value))));

/** A sum has overflowed if its sign differs from those of both its operands. */
function overflowOf(sum: Value, first: Value, second: Value): Code {
  return i32.shrU(i32.and(i32.xor(sum, first), i32.xor(sum, second)), 31);
}

const add: Operation = (writer, r1, second) => {
  const sum = writer.hold(i32.add(writer.gpr(r1), second));
  setSigned(writer, r1, sum, overflowOf(sum, writer.gpr(r1), second));
};

const subtract: Operation = (writer, r1, second) => {
  const first = writer.gpr(r1);
  if (first === second) {
    loadAndTest(writer, r1, 0);
    return;
  }
  const difference = writer.hold(i32.sub(first, second));
  setSigned(writer, r1, difference, overflowOf(first, difference, second));
};

const addLogical: Operation = (writer, r1, second) => {
  const sum = writer.hold(i32.add(writer.gpr(r1), second));
  writer.setCondition(logicalResult, sum, i32.ltU(sum, second));
  writer.setGpr(r1, sum);
};

const subtractLogical: Operation = (writer, r1, second) => {
  const difference = writer.hold(i32.sub(writer.gpr(r1), second));
  writer.setCondition(logicalResult, difference, i32.geU(writer.gpr(r1), second));
  writer.setGpr(r1, difference);
};

const addWithCarry: Operation = (writer, r1, second) => {
  const [first, other, carry] = [writer.gpr(r1), second, i32.shrU(writer.cc, 1)].map((each) =>
    i64.extendU(each),
  );
  const sum = writer.hold(i64.add(i64.add(first, other), carry), I64);
  writer.setCondition(logicalResult, i32.wrap(sum), highWord(sum));
  writer.setGpr(r1, i32.wrap(sum));
};

const subtractWithBorrow: Operation = (writer, r1, second) => addWithCarry(writer, r1, i32.xor(second, -1));

export function highWord(value: Value): Code {
  return i32.wrap(i64.shrU(value, 32n));
}

export function pairValue(writer: Writer, even: number): Code {
  return i64.or(i64.shl(i64.extendU(writer.gpr(even)), 32n), i64.extendU(writer.gpr(even + 1)));
}

export function setPair(writer: Writer, even: number, value: Value): void {
  const held = writer.hold(value, I64);
  writer.setGpr(even, highWord(held));
  writer.setGpr(even + 1, i32.wrap(held));
}

function multiplyPair(extend: typeof i64.extendS): Operation {
  return (writer, even, second) => {
    if (arePairs(writer, even)) {
      setPair(writer, even, i64.mul(extend(writer.gpr(even + 1)), extend(second)));
    }
  };
}

const multiplySingle: Operation = (writer, r1, second) => writer.setGpr(r1, i32.mul(writer.gpr(r1), second));

function dividePair(extend: typeof i64.extendS, divide: typeof i64.divS): Operation {
  return (writer, even, divisor) => {
    if (!arePairs(writer, even)) {
      return;
    }
    // WebAssembly traps on a divisor of 0, and may on one of -1.
    writer.refuseIf(i32.leU(i32.add(divisor, 1), 1));
    const quotient = writer.hold(divide(pairValue(writer, even), extend(divisor)), I64);
    writer.refuseIf(i64.ne(quotient, extend(i32.wrap(quotient))));
    writer.setGpr(even, i32.sub(writer.gpr(even + 1), i32.mul(i32.wrap(quotient), divisor)));
    writer.setGpr(even + 1, i32.wrap(quotient));
  };
}

function bitwise(combine: typeof i32.and): Operation {
  return (writer, r1, second) => {
    writer.setGpr(r1, combine(writer.gpr(r1), second));
    writer.setCondition((bits) => zeroOr(1, bits), writer.gpr(r1));
  };
}

const compare: Operation = (writer, r1, second) =>
  writer.setCondition(signedComparison, writer.gpr(r1), second);
const compareLogical: Operation = (writer, r1, second) =>
  writer.setCondition(logicalComparison, writer.gpr(r1), second);

function testHalfword(shift: number): Translation {
  return (writer, { R1, UI2: mask }) => {
    const selected = writer.hold(i32.and(i32.shrU(writer.gpr(R1), shift), mask));
    const leftmost = mask === 0 ? 1 : 1 << (31 - Math.clz32(mask));
    const mixedOrOnes = i32.add(i32.add(1, i32.geU(selected, leftmost)), i32.eq(selected, mask));
    writer.setCondition(fromCode, select(selected, mixedOrOnes, 0));
  };
}

export const ARITHMETIC: Translations = {
  LTR: apply(loadAndTest, register),
  LCR: apply(loadComplement, register),
  LPR: apply(loadPositive, register),
  LNR: apply(loadNegative, register),

  AR: apply(add, register),
  A: apply(add, word),
  AH: apply(add, halfword),
  AHI: apply(add, immediate),
  SR: apply(subtract, register),
  S: apply(subtract, word),
  SH: apply(subtract, halfword),
  ALR: apply(addLogical, register),
  AL: apply(addLogical, word),
  ALCR: apply(addWithCarry, register),
  ALC: apply(addWithCarry, word),
  SLR: apply(subtractLogical, register),
  SL: apply(subtractLogical, word),
  SLBR: apply(subtractWithBorrow, register),
  SLB: apply(subtractWithBorrow, word),

  MR: apply(multiplyPair(i64.extendS), register),
  M: apply(multiplyPair(i64.extendS), word),
  MLR: apply(multiplyPair(i64.extendU), register),
  ML: apply(multiplyPair(i64.extendU), word),
  MSR: apply(multiplySingle, register),
  MS: apply(multiplySingle, word),
  MH: apply(multiplySingle, halfword),
  MHI: apply(multiplySingle, immediate),
  DR: apply(dividePair(i64.extendS, i64.divS), register),
  D: apply(dividePair(i64.extendS, i64.divS), word),
  DLR: apply(dividePair(i64.extendU, i64.divU), register),
  DL: apply(dividePair(i64.extendU, i64.divU), word),

  NR: apply(bitwise(i32.and), register),
  N: apply(bitwise(i32.and), word),
  OR: apply(bitwise(i32.or), register),
  O: apply(bitwise(i32.or), word),
  XR: apply(bitwise(i32.xor), register),
  X: apply(bitwise(i32.xor), word),

  CR: apply(compare, register),
  C: apply(compare, word),
  CH: apply(compare, halfword),
  CHI: apply(compare, immediate),
  CLR: apply(compareLogical, register),
  CL: apply(compareLogical, word),
  TMH: testHalfword(16),
  TML: testHalfword(0),
};
