import { I64, type Code, type Value } from '../../wasm/code.js';
import { i32, i64, masked } from '../../wasm/operators.js';
import { signedComparison } from '../condition.js';
import type { Writer } from '../writer.js';
import { highWord, pairValue, setPair, setSignedCondition } from './arithmetic.js';
import { arePairs, type Translation, type Translations } from './translation.js';

const SIGN_OF_PAIR: bigint = 1n << 63n;

/** A 64-bit shift takes the rightmost six bits of its count, just as these instructions do. */
function places(writer: Writer): Value {
  const count = masked(writer.sum(2), 63);
  return typeof count === 'number' ? BigInt(count) : writer.hold(i64.extendU(count), I64);
}

function shiftSingle(narrow: typeof i32.shl, wide: typeof i64.shl, extend: typeof i64.extendU): Translation {
  return (writer, { R1 }) => {
    const count = places(writer);
    const value = writer.gpr(R1);
    const isShort = typeof count === 'bigint' && count < 32n;
    writer.setGpr(R1, isShort ? narrow(value, Number(count)) : i32.wrap(wide(extend(value), count)));
  };
}

function shiftPair(shift: typeof i64.shl): Translation {
  return (writer, { R1 }) => {
    if (arePairs(writer, R1)) {
      setPair(writer, R1, shift(pairValue(writer, R1), places(writer)));
    }
  };
}

/** A word with the same sign as a pair of words. */
function signOfPair(high: Value, low: Value): Code {
  return i32.or(high, i32.ne(low, 0));
}

/** Returns the result, in which the sign has stayed, and whether the shift overflows. */
function shiftLeftArithmetic(writer: Writer, pair: Value): [Value, Value] {
  const value = writer.hold(pair, I64);
  const count = places(writer);
  const shifted = writer.hold(i64.shl(value, count), I64);
  const result = i64.or(i64.and(shifted, ~SIGN_OF_PAIR), i64.and(value, SIGN_OF_PAIR));
  return [writer.hold(result, I64), i64.ne(i64.shrS(shifted, count), value)];
}

export const SHIFTS: Translations = {
  SLL: shiftSingle(i32.shl, i64.shl, i64.extendU),
  SRL: shiftSingle(i32.shrU, i64.shrU, i64.extendU),
  SRA: (writer, fields) => {
    shiftSingle(i32.shrS, i64.shrS, i64.extendS)(writer, fields);
    writer.setCondition(signedComparison, writer.gpr(fields.R1), 0);
  },
  SLA: (writer, { R1 }) => {
    const [result, overflow] = shiftLeftArithmetic(writer, i64.shl(i64.extendU(writer.gpr(R1)), 32n));
    setSignedCondition(writer, highWord(result), overflow);
    writer.setGpr(R1, highWord(result));
  },
  RLL: (writer, { R1, R3 }) => writer.setGpr(R1, i32.rotl(writer.gpr(R3), writer.sum(2))),
  SLDL: shiftPair(i64.shl),
  SRDL: shiftPair(i64.shrU),
  SRDA: (writer, { R1 }) => {
    if (arePairs(writer, R1)) {
      setPair(writer, R1, i64.shrS(pairValue(writer, R1), places(writer)));
      writer.setCondition(signedComparison, signOfPair(writer.gpr(R1), writer.gpr(R1 + 1)), 0);
    }
  },
  SLDA: (writer, { R1 }) => {
    if (arePairs(writer, R1)) {
      const [result, overflow] = shiftLeftArithmetic(writer, pairValue(writer, R1));
      setSignedCondition(writer, signOfPair(highWord(result), i32.wrap(result)), overflow);
      setPair(writer, R1, result);
    }
  },
};
