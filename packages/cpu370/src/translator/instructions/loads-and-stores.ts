import { SELECTED_BYTES } from '../../interpreter/loads-and-stores.js';
import { select, when, type Value } from '../../wasm/code.js';
import { i32, masked, shiftedRight, swapWord } from '../../wasm/operators.js';
import { logicalComparison, signedComparison, zeroOr } from '../condition.js';
import { fetchable, readBytes, storable, writeBytes, type Place } from '../places.js';
import { STATE } from '../state.js';
import type { Writer } from '../writer.js';
import { loadMultiple, storeMultiple } from './register-ranges.js';
import {
  halfword,
  immediate,
  register,
  word,
  type SecondOperand,
  type Translation,
  type Translations,
} from './translation.js';

function load(operand: SecondOperand): Translation {
  return (writer, { R1 }) => writer.setGpr(R1, operand(writer));
}

function source(writer: Writer, length: number): Place {
  return fetchable(writer, writer.address(2), length);
}

function target(writer: Writer, length: number): Place {
  return storable(writer, writer.address(2), length);
}

function store(length: number): Translation {
  return (writer, { R1 }) => writer.emit(writeBytes(target(writer, length), length, writer.gpr(R1)));
}

/** A base is not worth guessing where no storage is touched. */
const address: SecondOperand = (writer) => masked(writer.sum(2), writer.mode.addressMask);

function insert(writer: Writer, r1: number, mask: number, bits: Value): void {
  const kept = masked(writer.gpr(r1), ~mask);
  writer.setGpr(r1, kept === 0 || mask === -1 ? bits : i32.or(kept, bits));
}

/** Whether a byte mask selects neighbouring bytes, as nearly all do. */
function isContiguous(shifts: readonly number[]): boolean {
  return shifts[0] - shifts[shifts.length - 1] === 8 * (shifts.length - 1);
}

function selectedBytes(value: Value, shifts: readonly number[]): Value {
  if (isContiguous(shifts)) {
    return masked(shiftedRight(value, shifts[shifts.length - 1]), -1 >>> (32 - 8 * shifts.length));
  }
  return shifts.reduce<Value>(
    (bytes, shift) => i32.or(i32.shl(bytes, 8), masked(shiftedRight(value, shift), 0xff)),
    0,
  );
}

function bytesUnderMask(writer: Writer, length: number): Value {
  return length === 0 ? 0 : writer.hold(readBytes(writer, source(writer, length), length));
}

const insertUnderMask: Translation = (writer, { R1, M3 }) => {
  const shifts = SELECTED_BYTES[M3];
  const bytes = bytesUnderMask(writer, shifts.length);
  const spread = isContiguous(shifts)
    ? i32.shl(bytes, shifts[shifts.length - 1])
    : shifts.reduce<Value>((bits, shift, index) => {
        const byte = masked(shiftedRight(bytes, 8 * (shifts.length - 1 - index)), 0xff);
        return i32.or(bits, i32.shl(byte, shift));
      }, 0);
  const mask = shifts.reduce((bits, shift) => bits | (0xff << shift), 0);
  insert(writer, R1, mask, spread);
  writer.setCondition(signedComparison, i32.shl(bytes, 32 - 8 * shifts.length), 0);
};

const compareAndSwap: Translation = (writer, { R1, R3 }) => {
  const at = writer.hold(writer.address(2));
  writer.refuseIf(masked(at, 3));
  const place = storable(writer, at, 4);
  const found = writer.hold(readBytes(writer, place, 4));
  const differs = writer.hold(i32.ne(found, writer.gpr(R1)));
  writer.emit(when(i32.eqz(differs), writeBytes(place, 4, writer.gpr(R3))));
  writer.setGpr(R1, select(differs, found, writer.gpr(R1)));
  writer.setCondition((bits) => zeroOr(1, bits), differs);
};

/** The condition code and program mask, where IPM and a 24-bit BAL put them. */
export function statusBits(writer: Writer): Value {
  return i32.or(i32.shl(writer.cc, 28), i32.shl(i32.load(0, STATE.programMask), 24));
}

export const LOADS_AND_STORES: Translations = {
  LR: load(register),
  L: load(word),
  LH: load(halfword),
  LHI: load(immediate),
  LA: load(address),
  LARL: load(address),
  IC: (writer, { R1 }) => insert(writer, R1, 0xff, readBytes(writer, source(writer, 1), 1)),
  IPM: (writer, { R1 }) => insert(writer, R1, 0xff << 24, statusBits(writer)),
  LM: loadMultiple,

  ST: store(4),
  STH: store(2),
  STC: store(1),
  STM: storeMultiple,

  LRVR: load((writer) => swapWord(register(writer))),
  LRV: (writer, { R1 }) => {
    const { pointer, offset } = source(writer, 4);
    writer.setGpr(R1, i32.load(pointer, offset));
  },
  LRVH: (writer, { R1 }) => {
    const { pointer, offset } = source(writer, 2);
    insert(writer, R1, 0xffff, i32.load16U(pointer, offset));
  },
  STRV: (writer, { R1 }) => {
    const { pointer, offset } = target(writer, 4);
    writer.emit(i32.store(pointer, writer.gpr(R1), offset));
  },
  STRVH: (writer, { R1 }) => {
    const { pointer, offset } = target(writer, 2);
    writer.emit(i32.store16(pointer, writer.gpr(R1), offset));
  },

  ICM: insertUnderMask,
  STCM: (writer, { R1, M3 }) => {
    const shifts = SELECTED_BYTES[M3];
    const place = target(writer, shifts.length);
    writer.emit(writeBytes(place, shifts.length, writer.hold(selectedBytes(writer.gpr(R1), shifts))));
  },
  CLM: (writer, { R1, M3 }) => {
    const shifts = SELECTED_BYTES[M3];
    const bytes = bytesUnderMask(writer, shifts.length);
    writer.setCondition(logicalComparison, selectedBytes(writer.gpr(R1), shifts), bytes);
  },
  CS: compareAndSwap,
};
