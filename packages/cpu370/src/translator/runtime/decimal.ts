import {
  block,
  branch,
  branchIf,
  I64,
  push,
  returns,
  select,
  when,
  type Code,
  type Local,
  type Value,
} from '../../wasm/code.js';
import { i32, i64 } from '../../wasm/operators.js';
import { addDigits, readDigits, subtractDigits, whenLong, writeDigits } from './packed-digits.js';
import {
  capacityOf,
  conditionOf,
  magnitudeOf,
  MAX_DIGITS,
  powerOfTen,
  signedValueOf,
  signOf,
} from './packed-number.js';
import { callRoutine, query, REFUSED, type Routine, type Routines } from './routine.js';

/** The operands of a decimal instruction, both loaded. */
interface Pair {
  readonly at: Value;
  readonly length: Value;
  readonly secondLength: Value;
  readonly first: Value;
  readonly second: Value;
  readonly result: Local;
}

function refuseIf(condition: Value): Code {
  return when(condition, returns(REFUSED));
}

function load(into: Local, at: Value, length: Value): Code {
  return [into.set(callRoutine('loadPacked', at, length)), refuseIf(i64.ltS(into, 0n))];
}

function withPair(body: (pair: Pair) => Code): Routine {
  return query(4, (locals, at, length, secondAt, secondLength) => {
    const [first, second, result] = [locals.add(I64), locals.add(I64), locals.add(I64)];
    return [
      load(first, at, length),
      load(second, secondAt, secondLength),
      body({ at, length, secondLength, first, second, result }),
    ];
  });
}

function refuseBadFactorLengths({ length, secondLength }: Pair): Code {
  return refuseIf(i32.or(i32.gtU(secondLength, 8), i32.geU(secondLength, length)));
}

function multiply(pair: Pair): Code {
  const { at, length, secondLength, first, second, result } = pair;
  const spareBits = i64.add(i64.clz(magnitudeOf(first)), i64.clz(magnitudeOf(second)));
  return [
    refuseBadFactorLengths(pair),
    refuseIf(i64.geU(magnitudeOf(first), capacityOf(i32.sub(length, secondLength)))),
    refuseIf(i64.ltU(spareBits, 64n)),
    result.set(i64.mul(magnitudeOf(first), magnitudeOf(second))),
    callRoutine('storePacked', at, length, result, i32.xor(signOf(first), signOf(second))),
    push(0),
  ];
}

function divide(pair: Pair): Code {
  const { at, length, secondLength, first, second, result: quotient } = pair;
  const quotientLength = i32.sub(length, secondLength);
  const remainder = i64.sub(magnitudeOf(first), i64.mul(quotient, magnitudeOf(second)));
  return [
    refuseBadFactorLengths(pair),
    refuseIf(i64.eqz(magnitudeOf(second))),
    quotient.set(i64.divU(magnitudeOf(first), magnitudeOf(second))),
    refuseIf(i64.geU(quotient, capacityOf(quotientLength))),
    callRoutine('storePacked', at, quotientLength, quotient, i32.xor(signOf(first), signOf(second))),
    callRoutine('storePacked', i32.add(at, quotientLength), secondLength, remainder, signOf(first)),
    push(0),
  ];
}

/** SRP. `places` is positive for a shift to the left. */
const shift: Routine = query(4, (locals, at, length, places, rounding) => {
  const [number, result] = [locals.add(I64), locals.add(I64)];
  const left = [
    refuseIf(i32.gtU(places, MAX_DIGITS)),
    refuseIf(i64.geU(magnitudeOf(number), powerOfTen(i32.sub(MAX_DIGITS, places)))),
    result.set(i64.mul(magnitudeOf(number), powerOfTen(places))),
  ];
  const withRoundingDigit = i64.divU(magnitudeOf(number), powerOfTen(i32.sub(-1, places)));
  const right = result.set(i64.divU(i64.add(withRoundingDigit, i64.extendU(rounding)), 10n));
  return [
    load(number, at, length),
    refuseIf(i32.gtU(rounding, 9)),
    when(i32.geS(places, 0), left, right),
    callRoutine('storeSigned', at, length, select(signOf(number), i64.sub(0n, result), result)),
  ];
});

/** A number of at most fifteen digits, four bits to each. */
interface ShortNumber {
  readonly digits: Local;
  readonly negative: Local;
}

interface Shortcut {
  readonly first: ShortNumber;
  readonly second: ShortNumber;
  readonly spare: Local;
  readonly readFirst: Code;
  /** Stores into the first operand, and returns the condition code. */
  readonly finish: (result: ShortNumber) => Code;
}

/** Most numbers are short enough to be added and compared as they are, without conversion to binary. */
function withShortcut(general: Routine, shortcut: (parts: Shortcut) => Code): Routine {
  return query(4, (locals, ...parameters) => {
    const [at, length, secondAt, secondLength] = parameters;
    const [first, second] = [0, 1].map(() => ({ digits: locals.add(I64), negative: locals.add() }));
    const [spare, cc] = [locals.add(I64), locals.add()];
    const giveUp = Symbol();
    const read = ({ digits, negative }: ShortNumber, from: Value, bytes: Value): Code => [
      whenLong(from, bytes, branch(giveUp)),
      readDigits(digits, negative, from, bytes, branch(giveUp)),
    ];
    const digitBits = i64.extendU(select(i32.gtU(length, 8), 60, i32.sub(i32.shl(length, 3), 4)));
    const finish = ({ digits, negative }: ShortNumber): Code => [
      branchIf(i64.ne(i64.shrU(digits, digitBits), 0n), giveUp),
      cc.set(select(i64.eqz(digits), 0, i32.sub(2, negative))),
      spare.set(0n),
      writeDigits(at, length, spare, digits, i32.and(cc, 1)),
      returns(cc),
    ];
    const parts = { first, second, spare, readFirst: read(first, at, length), finish };
    return [
      block(giveUp, [read(second, secondAt, secondLength), shortcut(parts)]),
      general.body(locals, ...parameters),
    ];
  });
}

function sum(combine: typeof i64.add, signChange: number): Routine {
  const general = withPair(({ at, length, first, second }) =>
    callRoutine('storeSigned', at, length, combine(signedValueOf(first), signedValueOf(second))),
  );
  return withShortcut(general, ({ first, second, spare, readFirst, finish }) => [
    readFirst,
    when(
      i32.eq(first.negative, i32.xor(second.negative, signChange)),
      addDigits(first.digits, second.digits, spare),
      [
        first.negative.set(i32.xor(first.negative, i64.ltU(first.digits, second.digits))),
        subtractDigits(first.digits, second.digits, spare),
      ],
    ),
    finish(first),
  ]);
}

const zeroAndAdd: Routine = withShortcut(
  query(4, (locals, at, length, secondAt, secondLength) => {
    const number = locals.add(I64);
    return [
      load(number, secondAt, secondLength),
      callRoutine('storeSigned', at, length, signedValueOf(number)),
    ];
  }),
  ({ second, finish }) => finish(second),
);

function ordered({ digits, negative }: ShortNumber): Code {
  return select(negative, i64.sub(0n, digits), digits);
}

const compare: Routine = withShortcut(
  withPair(({ first, second }) => conditionOf(signedValueOf(first), signedValueOf(second))),
  ({ first, second, readFirst }) => [readFirst, returns(conditionOf(ordered(first), ordered(second)))],
);

/** Each takes the pointer and length of two fields, and returns the condition code or refuses. */
export const DECIMAL_ROUTINES: Routines = {
  zeroAndAdd,
  addDecimal: sum(i64.add, 0),
  subtractDecimal: sum(i64.sub, 1),
  compareDecimal: compare,
  multiplyDecimal: withPair(multiply),
  divideDecimal: withPair(divide),
  shiftDecimal: shift,
};
