import { BYTES_PER_INSTRUCTION } from '../../interpreter/characters.js';
import { I64, select, V128, when, type Code, type Value } from '../../wasm/code.js';
import { i32, i64, masked, plus, v128 } from '../../wasm/operators.js';
import { fromCode, logicalComparison, zeroOr } from '../condition.js';
import { fetchable, pointerTo, readBytes, storable, type Place } from '../places.js';
import { overlapsDestructively } from '../runtime/characters.js';
import { callRoutine, type RoutineName } from '../runtime/routine.js';
import type { Writer } from '../writer.js';
import { isWide } from './branches.js';
import type { Translation, Translations } from './translation.js';

const TABLE_BYTES: number = 256;
/** As much as the host's vector registers hold. */
const LONGEST_INLINE_MOVE: number = 208;

/** The widest accesses come first. */
const ACCESSES = [
  { size: 16, load: v128.load, store: v128.store },
  { size: 8, load: i64.load, store: i64.store },
  { size: 4, load: i32.load, store: i32.store },
  { size: 2, load: i32.load16U, store: i32.store16 },
  { size: 1, load: i32.load8U, store: i32.store8 },
] as const;

/** The length of an SS instruction's operands, which is also charged to the budget. */
export function lengthOf(writer: Writer): Value {
  const { secondByte } = writer;
  const charged = typeof secondByte === 'number' ? secondByte : BYTES_PER_INSTRUCTION;
  writer.context.cost += Math.floor(charged / BYTES_PER_INSTRUCTION);
  return writer.hold(plus(secondByte, 1));
}

/** What TRT and EDMK leave in register 1. */
export function pointingAt(writer: Writer, address: Value): Value {
  return isWide(writer) ? address : i32.or(masked(writer.gpr(1), ~writer.mode.addressMask), address);
}

/** Fetches everything before it stores anything, in pieces of one size of which the last may overlap. */
function copy(to: Place, from: Place, length: number): Code {
  const { size, load, store } = ACCESSES.find((access) => access.size <= length) ?? ACCESSES[0];
  let code: Code = [];
  for (let done = 0; done < length; done += size) {
    const at = Math.min(done, length - size);
    code = store(to.pointer, [load(from.pointer, from.offset + at), code], to.offset + at);
  }
  return code;
}

/** Stores a byte throughout a field, in the same pieces. */
function fill(writer: Writer, { pointer, offset }: Place, byte: Value, length: number): void {
  const { size, store } = ACCESSES.find((access) => access.size <= length) ?? ACCESSES[0];
  const bytes =
    size === 16
      ? writer.hold(v128.splatByte(byte), V128)
      : size === 8
        ? writer.hold(i64.mul(i64.extendU(byte), 0x0101_0101_0101_0101n), I64)
        : writer.hold(i32.mul(byte, 0x0101_0101));
  for (let done = 0; done < length; done += size) {
    writer.emit(store(pointer, bytes, offset + Math.min(done, length - size)));
  }
}

const moveCharacters: Translation = (writer, { B1, D1, B2, D2 }) => {
  const length = lengthOf(writer);
  const from = fetchable(writer, writer.address(2), length);
  const to = storable(writer, writer.address(1), length);
  const general = callRoutine('move', pointerTo(to), pointerTo(from), length);
  if (typeof length === 'number' && B1 === B2 && D1 === D2 + 1) {
    // A move by one byte to the right is how programs fill a field.
    fill(writer, to, i32.load8U(from.pointer, from.offset), length);
  } else if (typeof length !== 'number' || length > LONGEST_INLINE_MOVE) {
    writer.emit(general);
  } else if (to.address !== undefined && from.address !== undefined) {
    writer.emit(
      to.address > from.address && to.address < from.address + length ? general : copy(to, from, length),
    );
  } else if (B1 === B2 && D1 > D2 && D1 < D2 + length) {
    writer.emit(general);
  } else {
    writer.emit(
      when(overlapsDestructively(pointerTo(to), pointerTo(from), length), general, copy(to, from, length)),
    );
  }
};

function combine(routine: RoutineName, setsCondition: boolean): Translation {
  return (writer) => {
    const length = lengthOf(writer);
    const from = fetchable(writer, writer.address(2), length);
    const to = storable(writer, writer.address(1), length);
    const bits = writer.hold(callRoutine(routine, pointerTo(to), pointerTo(from), length));
    if (setsCondition) {
      writer.setCondition((result) => zeroOr(1, result), bits);
    }
  };
}

/** XC of a field with itself is how programs clear it. */
const exclusiveOr: Translation = (writer, fields) => {
  const { secondByte } = writer;
  if (fields.B1 !== fields.B2 || fields.D1 !== fields.D2 || typeof secondByte !== 'number') {
    combine('xor', true)(writer, fields);
    return;
  }
  fill(writer, storable(writer, writer.address(1), lengthOf(writer)), 0, secondByte + 1);
  writer.setCondition(fromCode, 0);
};

const compareCharacters: Translation = (writer) => {
  const length = lengthOf(writer);
  const first = fetchable(writer, writer.address(1), length);
  const second = fetchable(writer, writer.address(2), length);
  if (typeof length === 'number' && length <= 4) {
    writer.setCondition(
      logicalComparison,
      readBytes(writer, first, length),
      readBytes(writer, second, length),
    );
    return;
  }
  // Where all bytes but the last are equal, the last decides.
  const last = plus(length, -1);
  const vectorOf = ({ pointer, offset }: Place): Code => v128.load(pointer, offset);
  const equal = v128.byteMask(v128.equalBytes(vectorOf(first), vectorOf(second)));
  const position = writer.hold(
    typeof last === 'number' && last < 16
      ? i32.ctz(i32.or(i32.xor(equal, -1), 1 << last))
      : callRoutine('mismatch', pointerTo(first), pointerTo(second), last),
  );
  const byteOf = ({ pointer, offset }: Place): Code => i32.load8U(i32.add(pointer, position), offset);
  writer.setCondition(logicalComparison, byteOf(first), byteOf(second));
};

const translateAndTest: Translation = (writer) => {
  const length = lengthOf(writer);
  const address = writer.hold(writer.address(1));
  const text = writer.hold(pointerTo(fetchable(writer, address, length)));
  const table = writer.hold(pointerTo(fetchable(writer, writer.address(2), TABLE_BYTES)));
  const position = writer.hold(callRoutine('scan', text, table, length));
  const found = writer.hold(i32.ltU(position, length));
  const entry = i32.load8U(i32.add(table, i32.load8U(i32.add(text, position))));
  writer.setGpr(1, select(found, pointingAt(writer, i32.add(address, position)), writer.gpr(1)));
  writer.setGpr(2, select(found, i32.or(masked(writer.gpr(2), ~0xff), entry), writer.gpr(2)));
  writer.setCondition(fromCode, i32.add(found, i32.eq(position, plus(length, -1))));
};

function changeFlags(change: typeof i32.and): Translation {
  return (writer) => {
    const { pointer, offset } = storable(writer, writer.address(1), 1);
    const byte = writer.hold(change(i32.load8U(pointer, offset), writer.secondByte));
    writer.emit(i32.store8(pointer, byte, offset));
    writer.setCondition((bits) => zeroOr(1, bits), byte);
  };
}

function firstByte(writer: Writer): Value {
  return readBytes(writer, fetchable(writer, writer.address(1), 1), 1);
}

const testUnderMask: Translation = (writer) => {
  const mask = writer.secondByte;
  const selected = writer.hold(i32.and(firstByte(writer), mask));
  if (typeof mask === 'number' && (mask & (mask - 1)) === 0) {
    writer.setCondition((bit) => zeroOr(3, bit), selected);
  } else {
    writer.setCondition(
      fromCode,
      i32.mul(i32.ne(selected, 0), i32.or(i32.shl(i32.eq(selected, mask), 1), 1)),
    );
  }
};

export const CHARACTERS: Translations = {
  MVI: (writer) => {
    const { pointer, offset } = storable(writer, writer.address(1), 1);
    writer.emit(i32.store8(pointer, writer.secondByte, offset));
  },
  NI: changeFlags(i32.and),
  OI: changeFlags(i32.or),
  XI: changeFlags(i32.xor),
  CLI: (writer) => writer.setCondition(logicalComparison, firstByte(writer), writer.secondByte),
  TM: testUnderMask,

  MVC: moveCharacters,
  MVN: combine('moveNumerics', false),
  MVZ: combine('moveZones', false),
  NC: combine('and', true),
  OC: combine('or', true),
  XC: exclusiveOr,
  CLC: compareCharacters,
  TR: (writer) => {
    const length = lengthOf(writer);
    const table = fetchable(writer, writer.address(2), TABLE_BYTES);
    const text = storable(writer, writer.address(1), length);
    writer.emit(callRoutine('translate', pointerTo(text), pointerTo(table), length));
  },
  TRT: translateAndTest,
};
