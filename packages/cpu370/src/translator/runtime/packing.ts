import { DIGIT_SELECTOR, FIELD_SEPARATOR, SIGNIFICANCE_STARTER } from '../../interpreter/edit.js';
import { ZONE } from '../../interpreter/packing.js';
import {
  doWhile,
  returns,
  select,
  when,
  whileTrue,
  type Code,
  type Local,
  type Value,
} from '../../wasm/code.js';
import { i32 } from '../../wasm/operators.js';
import { STATE } from '../state.js';
import { isMinusSign } from './packed-digits.js';
import { callRoutine, advance, procedure, query, REFUSED, type Routine, type Routines } from './routine.js';

/** Two fields that are worked through from the right. */
interface Fields {
  /** Puts the next byte of the source, or zero once it is used up, in a local. */
  readonly fetch: (into: Local) => Code;
  readonly put: (byte: Value) => Code;
  readonly lastOfTarget: Code;
  /** How many bytes of the target are still to be filled. */
  readonly remaining: Value;
}

function fromRight(body: (fields: Fields, byte: Local, other: Local) => Code): Routine {
  return procedure(4, (locals, to, toLength, from, fromLength) => {
    const fields: Fields = {
      fetch: (into) =>
        when(
          fromLength,
          [advance(fromLength, -1), into.set(i32.load8U(i32.add(from, fromLength)))],
          into.set(0),
        ),
      put: (byte) => [advance(toLength, -1), i32.store8(i32.add(to, toLength), byte)],
      lastOfTarget: i32.load8U(i32.sub(i32.add(to, toLength), 1)),
      remaining: toLength,
    };
    return body(fields, locals.add(), locals.add());
  });
}

function join(left: Value, right: Value): Code {
  return i32.or(i32.shl(left, 4), right);
}

function swapNibbles(byte: Value): Code {
  return join(byte, i32.shrU(byte, 4));
}

const pack: Routine = fromRight(({ fetch, put, remaining }, right, left) => [
  fetch(right),
  put(swapNibbles(right)),
  whileTrue(remaining, [fetch(right), fetch(left), put(join(left, i32.and(right, 15)))]),
]);

const unpack: Routine = fromRight(({ fetch, put, remaining }, digits) => [
  fetch(digits),
  put(swapNibbles(digits)),
  whileTrue(remaining, [
    fetch(digits),
    put(i32.or(digits, ZONE)),
    when(remaining, put(i32.or(i32.shrU(digits, 4), ZONE))),
  ]),
]);

const moveWithOffset: Routine = fromRight(({ fetch, put, remaining, lastOfTarget }, byte, right) => [
  right.set(i32.and(lastOfTarget, 15)),
  doWhile([fetch(byte), put(join(byte, right)), right.set(i32.shrU(byte, 4))], remaining),
]);

/** ED and EDMK. Returns the condition code, plus 4 times the position after the marked byte. */
const edit: Routine = query(3, (locals, pattern, source, length) => {
  const [at, fill, byte, digit, right, isWaiting, significant, nonZero, mark] = Array.from(
    { length: 9 },
    () => locals.add(),
  );
  const put = (value: Value): Code => i32.store8(at, value, STATE.scratch);
  const fetchDigit = when(
    isWaiting,
    [digit.set(right), isWaiting.set(0)],
    [
      digit.set(i32.shrU(i32.load8U(source), 4)),
      right.set(i32.and(i32.load8U(source), 15)),
      when(i32.gtU(digit, 9), returns(REFUSED)),
      isWaiting.set(i32.leU(right, 9)),
      advance(source, 1),
    ],
  );
  const editDigit = [
    fetchDigit,
    nonZero.set(i32.or(nonZero, digit)),
    when(significant, put(i32.or(digit, ZONE)), [
      when(
        digit,
        [put(i32.or(digit, ZONE)), mark.set(i32.add(at, 1)), significant.set(1)],
        [put(fill), significant.set(i32.eq(byte, SIGNIFICANCE_STARTER))],
      ),
    ]),
    when(i32.gtU(right, 9), significant.set(i32.and(significant, isMinusSign(right)))),
  ];
  const editOther = [
    when(i32.eq(byte, FIELD_SEPARATOR), [significant.set(0), nonZero.set(0)]),
    put(select(significant, byte, fill)),
  ];
  return [
    fill.set(i32.load8U(pattern)),
    doWhile(
      [
        byte.set(i32.load8U(i32.add(pattern, at))),
        when(i32.eq(i32.and(byte, ~1), DIGIT_SELECTOR), editDigit, editOther),
        advance(at, 1),
      ],
      i32.ltU(at, length),
    ),
    callRoutine('move', pattern, STATE.scratch, length),
    i32.or(i32.shl(mark, 2), select(nonZero, i32.sub(2, significant), 0)),
  ];
});

export const PACKING_ROUTINES: Routines = { pack, unpack, moveWithOffset, edit };
