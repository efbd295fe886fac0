import { when, type Code, type Value } from '../wasm/code.js';
import { i32, i64, plus, swapWord } from '../wasm/operators.js';
import { GUARD_SPAN, guardBits } from './runtime/characters.js';
import { callRoutine } from './runtime/routine.js';
import { STATE } from './state.js';
import type { Writer } from './writer.js';

const LONGEST_INLINE_GUARD: number = 256;

/** Where an operand that has been checked lies in the arena: at `pointer` plus `offset`. */
export interface Place {
  readonly pointer: Value;
  readonly offset: number;
  /** Set if it is known in advance. */
  readonly address?: number;
}

export function pointerTo({ pointer, offset }: Place): Value {
  return plus(pointer, offset);
}

/** Refuses unless all the bytes exist and lie side by side. `length` must be cheap to use twice. */
export function fetchable(writer: Writer, address: Value, length: Value): Place {
  const { plainLimit, reachesExtension } = writer.mode;
  const { base } = writer.context.frame;
  if (typeof address === 'number' && typeof length === 'number' && address + length <= plainLimit) {
    return { pointer: base, offset: address, address };
  }
  const checked = writer.hold(address);
  const pointer = writer.temporary();
  const isBeyond = i32.gtS(
    checked,
    typeof length === 'number' ? plainLimit - length : i32.sub(plainLimit, length),
  );
  if (!reachesExtension) {
    writer.emit(writer.refusalIf(isBeyond), pointer.set(i32.add(base, checked)));
    return { pointer, offset: 0 };
  }
  const room = i32.sub(i32.sub(i32.load(0, STATE.extensionBytes), length), pointer);
  const inExtension = [
    pointer.set(i32.sub(checked, i32.load(0, STATE.extensionOrigin))),
    writer.refusalIf(i32.ltS(i32.or(pointer, room), 0)),
    pointer.set(i32.add(pointer, i32.load(0, STATE.extensionBase))),
  ];
  writer.emit(when(isBeyond, inExtension, pointer.set(i32.add(base, checked))));
  return { pointer, offset: 0 };
}

/** Also refuses if a byte is read-only or has been translated. */
export function storable(writer: Writer, address: Value, length: Value): Place {
  const place = fetchable(writer, address, length);
  const refusal = writer.refusalIf(isGuarded(writer, place, length));
  const isShort = place.address === undefined && typeof length === 'number' && length <= 8;
  // Mostly nothing near is marked, which is quicker to see than the exact bits.
  writer.emit(isShort ? when(i32.load16U(i32.shrU(place.pointer, 3)), refusal) : refusal);
  return place;
}

function isGuarded({ context }: Writer, place: Place, length: Value): Value {
  if (typeof length !== 'number' || length === 0 || length > LONGEST_INLINE_GUARD) {
    return callRoutine('isGuarded', pointerTo(place), length);
  }
  const { pointer, address } = place;
  if (address === undefined && length <= 24) {
    return i32.and(i32.shrU(i32.load(i32.shrU(pointer, 3)), i32.and(pointer, 7)), (1 << length) - 1);
  }
  const parts: Code[] = [];
  for (let done = 0; done < length; done += GUARD_SPAN) {
    const bits = (1n << BigInt(Math.min(length - done, GUARD_SPAN))) - 1n;
    // Storage starts on a page, so an address that is known also gives the position of its bit.
    parts.push(
      address === undefined
        ? i64.and(guardBits(plus(pointer, done)), bits)
        : i64.and(
            i64.load(i32.shrU(context.frame.base, 3), (address + done) >> 3),
            bits << BigInt(address & 7),
          ),
    );
  }
  const marked = parts.reduce((all, part) => i64.or(all, part));
  return i64.ne(marked, 0n);
}

/** One to four bytes as an unsigned number. */
export function readBytes(
  writer: Writer,
  { pointer, offset }: Place,
  length: number,
  from: number = 0,
): Value {
  const byte = (index: number): Code => i32.load8U(pointer, offset + from + index);
  if (length === 1) {
    return byte(0);
  }
  if (length === 4) {
    return swapWord(writer.hold(i32.load(pointer, offset + from)));
  }
  return i32.or(i32.shl(readBytes(writer, { pointer, offset }, length - 1, from), 8), byte(length - 1));
}

/** Stores the rightmost one to four bytes of a value that is cheap to use twice. */
export function writeBytes({ pointer, offset }: Place, length: number, value: Value, from: number = 0): Code {
  if (length === 4) {
    return i32.store(pointer, swapWord(value), offset + from);
  }
  return Array.from({ length }, (_, index) => {
    const shift = 8 * (length - 1 - index);
    return i32.store8(pointer, shift === 0 ? value : i32.shrU(value, shift), offset + from + index);
  });
}
