import { I64, select, type Value } from '../../wasm/code.js';
import { i32, i64, masked, plus, shiftedRight } from '../../wasm/operators.js';
import { fromCode } from '../condition.js';
import { fetchable, pointerTo, storable } from '../places.js';
import { signedValueOf } from '../runtime/packed-number.js';
import { callRoutine, type RoutineName } from '../runtime/routine.js';
import type { Writer } from '../writer.js';
import { lengthOf, pointingAt } from './characters.js';
import type { Translation, Translations } from './translation.js';

/** The pointer and length of a field whose length, less one, is half of the second byte. */
function field(writer: Writer, operand: 1 | 2, check: typeof fetchable): Value[] {
  const { secondByte } = writer;
  const length = writer.hold(plus(operand === 1 ? shiftedRight(secondByte, 4) : masked(secondByte, 15), 1));
  return [pointerTo(check(writer, writer.address(operand), length)), length];
}

function bothFields(writer: Writer, check: typeof fetchable = storable): Value[] {
  return [...field(writer, 1, check), ...field(writer, 2, fetchable)];
}

/** Calls a routine that may refuse. */
function attempt(writer: Writer, routine: RoutineName, values: readonly Value[]): Value {
  const result = writer.hold(callRoutine(routine, ...values));
  writer.refuseIf(i32.ltS(result, 0));
  return result;
}

function settingCondition(routine: RoutineName, check?: typeof fetchable): Translation {
  return (writer) => writer.setCondition(fromCode, attempt(writer, routine, bothFields(writer, check)));
}

function rearranging(routine: RoutineName): Translation {
  return (writer) => writer.emit(callRoutine(routine, ...bothFields(writer)));
}

const shiftAndRound: Translation = (writer) => {
  const places = i32.shrS(i32.shl(writer.sum(2), 26), 26);
  const values = [...field(writer, 1, storable), places, masked(writer.secondByte, 15)];
  writer.setCondition(fromCode, attempt(writer, 'shiftDecimal', values));
};

/** A pattern uses at most one byte of the source for each of its own. */
function edit(marks: boolean): Translation {
  return (writer) => {
    const length = lengthOf(writer);
    const address = writer.hold(writer.address(1));
    const source = fetchable(writer, writer.address(2), length);
    const pattern = storable(writer, address, length);
    const result = attempt(writer, 'edit', [pointerTo(pattern), pointerTo(source), length]);
    writer.setCondition(fromCode, i32.and(result, 3));
    if (marks) {
      const afterMark = i32.shrU(result, 2);
      writer.setGpr(
        1,
        select(afterMark, pointingAt(writer, i32.add(plus(address, -1), afterMark)), writer.gpr(1)),
      );
    }
  };
}

export const DECIMAL: Translations = {
  ZAP: settingCondition('zeroAndAdd'),
  AP: settingCondition('addDecimal'),
  SP: settingCondition('subtractDecimal'),
  CP: settingCondition('compareDecimal', fetchable),
  MP: (writer) => attempt(writer, 'multiplyDecimal', bothFields(writer)),
  DP: (writer) => attempt(writer, 'divideDecimal', bothFields(writer)),
  SRP: shiftAndRound,
  PACK: rearranging('pack'),
  UNPK: rearranging('unpack'),
  MVO: rearranging('moveWithOffset'),
  ED: edit(false),
  EDMK: edit(true),
  CVD: (writer, { R1 }) => {
    const at = pointerTo(storable(writer, writer.address(2), 8));
    const value = writer.gpr(R1);
    const magnitude = i64.extendU(select(i32.ltS(value, 0), i32.sub(0, value), value));
    writer.emit(callRoutine('storePacked', at, 8, magnitude, i32.ltS(value, 0)));
  },
  CVB: (writer, { R1 }) => {
    const at = pointerTo(fetchable(writer, writer.address(2), 8));
    const number = writer.hold(callRoutine('loadPacked', at, 8), I64);
    const value = writer.hold(signedValueOf(number), I64);
    writer.refuseIf(i32.or(i64.ltS(number, 0n), i64.ne(value, i64.extendS(i32.wrap(value)))));
    writer.setGpr(R1, i32.wrap(value));
  },
};
