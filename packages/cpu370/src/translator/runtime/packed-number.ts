import { I32, I64, returns, select, when, type Code, type Local, type Value } from '../../wasm/code.js';
import { i32, i64 } from '../../wasm/operators.js';
import { STATE } from '../state.js';
import { hasBadDigit, readDigits, readField, whenLong, writeDigits } from './packed-digits.js';
import { callRoutine, REFUSED, type Routine, type Routines } from './routine.js';

// Translated code holds a packed number in 64 bits, as twice its magnitude, plus 1 if it is negative.

/** Longer numbers are left to the interpreter. */
export const MAX_DIGITS: number = 18;

export function magnitudeOf(number: Value): Code {
  return i64.shrU(number, 1n);
}

export function signOf(number: Value): Code {
  return i32.and(i32.wrap(number), 1);
}

export function signedValueOf(number: Value): Code {
  return select(signOf(number), i64.sub(0n, magnitudeOf(number)), magnitudeOf(number));
}

/** Stops growing at the most digits that are handled here. */
export function powerOfTen(power: Value): Code {
  const limited = select(i32.ltU(power, MAX_DIGITS), power, MAX_DIGITS);
  return i64.load(i32.shl(limited, 3), STATE.powersOfTen);
}

/** The smallest magnitude that is too large for a field, or to be handled here. */
export function capacityOf(length: Value): Code {
  return powerOfTen(i32.sub(i32.shl(length, 1), 1));
}

/** 0 for zero, 1 for less and 2 for more. */
export function conditionOf(first: Value, second: Value): Code {
  return i32.add(i64.ne(first, second), i64.gtS(first, second));
}

/** Joins neighbouring digits in all positions at once, then pairs of them, and so on. */
function toBinary(digits: Local): Code {
  const join = (bits: bigint, mask: bigint, weight: bigint): Code =>
    digits.set(i64.sub(digits, i64.mul(i64.and(i64.shrU(digits, bits), mask), (1n << bits) - weight)));
  return [
    join(4n, 0x0f0f_0f0f_0f0f_0f0fn, 10n),
    join(8n, 0x00ff_00ff_00ff_00ffn, 100n),
    join(16n, 0x0000_ffff_0000_ffffn, 10_000n),
    join(32n, 0xffff_ffffn, 100_000_000n),
  ];
}

/** A number of eight digits has at most this many bits. */
const BITS_OF_EIGHT_DIGITS: number = 27;

/**
 * The reverse, for up to eight digits: each ten counts 6 more, each hundred 6 times 16 more again, and so on.
 * No term waits for another. A multiplication and a shift stand for each division.
 */
function toDigits(value: Local): Code {
  const gain = (power: number): Code => {
    const shift = BITS_OF_EIGHT_DIGITS + Math.ceil(Math.log2(10 ** power));
    const quotient = i64.shrU(i64.mul(value, BigInt(Math.ceil(2 ** shift / 10 ** power))), BigInt(shift));
    return i64.mul(quotient, BigInt(6 * 16 ** (power - 1)));
  };
  const low = i64.add(i64.add(value, gain(1)), i64.add(gain(2), gain(3)));
  const high = i64.add(i64.add(gain(4), gain(5)), i64.add(gain(6), gain(7)));
  return value.set(i64.add(low, high));
}

/** Returns a negative value for a number that is not valid or is too long. */
const loadPacked: Routine = {
  parameters: [I32, I32],
  result: I64,
  body: (locals, at, length) => {
    const [high, low] = [locals.add(I64), locals.add(I64)];
    const negative = locals.add();
    const refuse = returns(BigInt(REFUSED));
    return [
      whenLong(at, length, [
        readField(high, at, i32.sub(length, 8)),
        when(i32.or(i64.gtU(high, 0x999n), hasBadDigit(high)), refuse),
        toBinary(high),
        high.set(i64.mul(high, 10n ** 15n)),
      ]),
      readDigits(low, negative, at, length, refuse),
      toBinary(low),
      i64.or(i64.shl(i64.add(high, low), 1n), i64.extendU(negative)),
    ];
  },
};

/** The magnitude must fit the field. */
const storePacked: Routine = {
  parameters: [I32, I32, I64, I32],
  body: (locals, at, length, low, negative) => {
    const [middle, high] = [locals.add(I64), locals.add(I64)];
    const splitOff = (upper: Local, lower: Local, unit: bigint, rest: Code): Code =>
      when(i64.geU(lower, unit), [
        upper.set(i64.divU(lower, unit)),
        lower.set(i64.sub(lower, i64.mul(upper, unit))),
        rest,
        toDigits(upper),
      ]);
    return [
      splitOff(middle, low, 10n ** 8n, splitOff(high, middle, 10n ** 7n, [])),
      toDigits(low),
      low.set(i64.or(i64.shl(middle, 32n), low)),
      writeDigits(at, length, high, low, negative),
    ];
  },
};

/** Returns the condition code, or refuses an overflow. */
const storeSigned: Routine = {
  parameters: [I32, I32, I64],
  result: I32,
  body: (locals, at, length, value) => {
    const magnitude = locals.add(I64);
    return [
      magnitude.set(select(i64.ltS(value, 0n), i64.sub(0n, value), value)),
      when(i64.geU(magnitude, capacityOf(length)), returns(REFUSED)),
      callRoutine('storePacked', at, length, magnitude, i64.ltS(value, 0n)),
      conditionOf(value, 0n),
    ];
  },
};

export const PACKED_NUMBER_ROUTINES: Routines = { loadPacked, storePacked, storeSigned };
