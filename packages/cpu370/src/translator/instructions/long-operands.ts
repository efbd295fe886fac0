import { BYTES_PER_INSTRUCTION } from '../../interpreter/characters.js';
import { LENGTH_24_BITS } from '../../interpreter/long-operands.js';
import { select, when, whileTrue, type Code, type Value } from '../../wasm/code.js';
import { i32, masked } from '../../wasm/operators.js';
import { logicalComparison } from '../condition.js';
import { fetchable, pointerTo, storable } from '../places.js';
import { overlapsDestructively } from '../runtime/characters.js';
import { callRoutine, advance } from '../runtime/routine.js';
import type { Writer } from '../writer.js';
import { arePairs, type Translation, type Translations } from './translation.js';

/** The interpreter takes longer operands, because it can stop half-way. */
const MAX_LENGTH: number = 0x8000;

interface LongOperand {
  readonly even: number;
  readonly address: Value;
  readonly length: Value;
  readonly lengthRegister: Value;
}

function operandIn(writer: Writer, even: number): LongOperand {
  const lengthRegister = writer.hold(writer.gpr(even + 1));
  const address = writer.hold(masked(writer.gpr(even), writer.mode.addressMask));
  return { even, address, length: writer.hold(masked(lengthRegister, LENGTH_24_BITS)), lengthRegister };
}

function smaller(first: Value, second: Value): Code {
  return select(i32.ltU(first, second), first, second);
}

function padOf({ lengthRegister }: LongOperand): Code {
  return i32.shrU(lengthRegister, 24);
}

/** An empty operand may have any address. */
function sourcePointer(writer: Writer, address: Value, length: Value): Value {
  return pointerTo(fetchable(writer, select(length, address, 0), length));
}

function moveOn(writer: Writer, { even, address, lengthRegister }: LongOperand, bytes: Value): void {
  writer.setGpr(even, i32.and(i32.add(address, bytes), writer.mode.addressMask));
  writer.setGpr(even + 1, i32.sub(lengthRegister, bytes));
}

function charge(writer: Writer, bytes: Value): void {
  const { budget } = writer.context.frame;
  writer.emit(budget.set(i32.sub(budget, i32.shrU(bytes, Math.log2(BYTES_PER_INSTRUCTION)))));
}

const moveLong: Translation = (writer, { R1, R2 }) => {
  if (!arePairs(writer, R1, R2)) {
    return;
  }
  const [target, source] = [operandIn(writer, R1), operandIn(writer, R2)];
  writer.refuseIf(i32.gtU(target.length, MAX_LENGTH));
  const count = writer.hold(smaller(target.length, source.length));
  const from = sourcePointer(writer, source.address, count);
  const to = writer.hold(pointerTo(storable(writer, target.address, target.length)));
  writer.emit(
    when(count, [
      writer.refusalIf(overlapsDestructively(to, from, count)),
      callRoutine('move', to, from, count),
    ]),
    callRoutine('fill', i32.add(to, count), padOf(source), i32.sub(target.length, count)),
  );
  writer.setCondition(logicalComparison, target.length, source.length);
  moveOn(writer, target, target.length);
  moveOn(writer, source, count);
  charge(writer, target.length);
};

const compareLong: Translation = (writer, { R1, R2 }) => {
  if (!arePairs(writer, R1, R2)) {
    return;
  }
  const operands = [operandIn(writer, R1), operandIn(writer, R2)];
  const [first, second] = operands;
  const longer = writer.hold(select(i32.gtU(first.length, second.length), first.length, second.length));
  writer.refuseIf(i32.gtU(longer, MAX_LENGTH));
  const pointers = operands.map(({ address, length }) => sourcePointer(writer, address, length));
  const at = writer.temporary();
  const [firstByte, secondByte] = operands.map(({ length }, index) =>
    select(i32.ltU(at, length), i32.load8U(i32.add(pointers[index], smaller(at, length))), padOf(second)),
  );
  writer.emit(
    at.set(callRoutine('mismatch', ...pointers, smaller(first.length, second.length))),
    whileTrue(i32.and(i32.ltU(at, longer), i32.eq(firstByte, secondByte)), advance(at, 1)),
  );
  writer.setCondition(logicalComparison, firstByte, secondByte);
  operands.forEach((operand) => moveOn(writer, operand, writer.hold(smaller(at, operand.length))));
  charge(writer, at);
};

export const LONG_OPERANDS: Translations = { MVCL: moveLong, CLCL: compareLong };
