import {
  doWhile,
  I64,
  push,
  returns,
  select,
  V128,
  when,
  whileTrue,
  type Code,
  type Local,
  type Value,
} from '../../wasm/code.js';
import { i32, i64, memory, v128 } from '../../wasm/operators.js';
import { callRoutine, advance, procedure, query, type Routine, type Routines } from './routine.js';

/** One load of the store guard covers this many bytes of storage, wherever they begin. */
export const GUARD_SPAN: number = 56;

/** Above this length the host's own `memmove` and `memset` are quicker than a loop. */
const LONGEST_LOOPED: number = 256;

/** The guard's bits for the bytes from `pointer` on, beginning with the lowest. */
export function guardBits(pointer: Value): Code {
  return i64.shrU(i64.load(i32.shrU(pointer, 3)), i64.extendU(i32.and(pointer, 7)));
}

/** Whether a move from left to right would fetch bytes that it has already replaced. */
export function overlapsDestructively(to: Value, from: Value, length: Value): Code {
  return i32.ltU(i32.sub(i32.sub(to, from), 1), i32.sub(length, 1));
}

/** One vector of the store guard covers this many bytes, wherever they begin. */
const VECTOR_GUARD_SPAN: number = 120;

const isGuarded: Routine = query(2, (_, at, length) => [
  whileTrue(i32.and(i32.gtU(length, VECTOR_GUARD_SPAN), i32.eqz(v128.anyTrue(v128.load(i32.shrU(at, 3))))), [
    advance(at, VECTOR_GUARD_SPAN),
    advance(length, -VECTOR_GUARD_SPAN),
  ]),
  whileTrue(i32.gtU(length, GUARD_SPAN), [
    when(i64.ne(guardBits(at), 0n), [
      when(i64.ne(i64.shl(guardBits(at), BigInt(64 - GUARD_SPAN)), 0n), returns(1)),
    ]),
    advance(at, GUARD_SPAN),
    advance(length, -GUARD_SPAN),
  ]),
  i64.ne(i64.and(guardBits(at), i64.sub(i64.shl(1n, i64.extendU(length)), 1n)), 0n),
]);

const fill: Routine = procedure(3, (locals, to, byte, length) => {
  const end = locals.add();
  const bytes = locals.add(V128);
  return [
    end.set(i32.add(to, length)),
    when(i32.ltU(length, 16), [
      whileTrue(i32.ltU(to, end), [i32.store8(to, byte), advance(to, 1)]),
      returns(),
    ]),
    when(i32.gtU(length, LONGEST_LOOPED), [memory.fill(to, byte, length), returns()]),
    bytes.set(v128.splatByte(byte)),
    advance(end, -16),
    doWhile([v128.store(to, bytes), advance(to, 16)], i32.ltU(to, end)),
    v128.store(end, bytes),
  ];
});

/** MVC. The last piece may overlap the one before it, and is fetched before anything is stored. */
const move: Routine = procedure(3, (locals, to, from, length) => {
  const end = locals.add();
  const tail = locals.add(V128);
  const last = (pointer: Value, size: number): Code => i32.sub(i32.add(pointer, length), size);
  const twoPieces = (size: number, { load, store }: typeof i32 | typeof i64): Code =>
    when(i32.geU(length, size), [
      // The outer store's operands are evaluated first, so both loads precede both stores.
      store(last(to, size), [load(last(from, size)), store(to, load(from))]),
      returns(),
    ]);
  const byteByByte = [
    end.set(i32.add(to, length)),
    whileTrue(i32.ltU(to, end), [i32.store8(to, i32.load8U(from)), advance(to, 1), advance(from, 1)]),
    returns(),
  ];
  return [
    when(i32.eq(to, i32.add(from, 1)), [callRoutine('fill', to, i32.load8U(from), length), returns()]),
    when(overlapsDestructively(to, from, length), byteByByte),
    when(i32.ltU(length, 16), [twoPieces(8, i64), twoPieces(4, i32), byteByByte]),
    when(i32.gtU(length, LONGEST_LOOPED), [memory.copy(to, from, length), returns()]),
    end.set(last(to, 16)),
    tail.set(v128.load(last(from, 16))),
    doWhile([v128.store(to, v128.load(from)), advance(to, 16), advance(from, 16)], i32.ltU(to, end)),
    v128.store(end, tail),
  ];
});

/** The position of the first bytes that differ, or else the length. */
const mismatch: Routine = query(3, (locals, first, second, length) => {
  const at = locals.add();
  const unequal = locals.add();
  const equal = v128.equalBytes(v128.load(i32.add(first, at)), v128.load(i32.add(second, at)));
  return [
    doWhile(
      [
        unequal.set(i32.xor(v128.byteMask(equal), 0xffff)),
        when(unequal, [advance(at, i32.ctz(unequal)), returns(select(i32.ltU(at, length), at, length))]),
        advance(at, 16),
      ],
      i32.ltU(at, length),
    ),
    push(length),
  ];
});

/** NC and its kin. Returns 1 unless every byte of the result is zero. */
function combine(merge: (first: Value, second: Value) => Code): Routine {
  return query(3, (locals, to, from, length) => {
    const result = locals.add(I64);
    const bits = locals.add(I64);
    const next = (size: number): Code => [
      bits.set(i64.or(bits, result)),
      advance(to, size),
      advance(from, size),
      advance(length, -size),
    ];
    const byteAt = (pointer: Value): Code => i64.extendU(i32.load8U(pointer));
    const words = [result.set(merge(i64.load(to), i64.load(from))), i64.store(to, result), next(8)];
    const bytes = [result.set(merge(byteAt(to), byteAt(from))), i32.store8(to, i32.wrap(result)), next(1)];
    return [
      when(i32.eqz(overlapsDestructively(to, from, 8)), whileTrue(i32.geU(length, 8), words)),
      whileTrue(length, bytes),
      i64.ne(bits, 0n),
    ];
  });
}

function moveBits(moved: bigint): Routine {
  return combine((first, second) => i64.or(i64.and(first, ~moved), i64.and(second, moved)));
}

/** Runs `step` for each byte from `at` up to `end`, eight to a turn while it can. */
function unrolled(at: Local, end: Value, step: (offset: number) => Code): Code {
  return [
    whileTrue(i32.leU(i32.add(at, 8), end), [[0, 1, 2, 3, 4, 5, 6, 7].map(step), advance(at, 8)]),
    whileTrue(i32.ltU(at, end), [step(0), advance(at, 1)]),
  ];
}

function entryFor(table: Value, at: Value, offset: number): Code {
  return i32.load8U(i32.add(table, i32.load8U(at, offset)));
}

const translate: Routine = procedure(3, (locals, at, table, length) => {
  const end = locals.add();
  return [
    end.set(i32.add(at, length)),
    unrolled(at, end, (offset) => i32.store8(at, entryFor(table, at, offset), offset)),
  ];
});

/** TRT: the position of the first byte whose table entry is not zero, or else the length. */
const scan: Routine = query(3, (locals, start, table, length) => {
  const at = locals.add();
  const end = locals.add();
  const found = (offset: number): Code => returns(i32.add(i32.sub(at, start), offset));
  return [
    at.set(start),
    end.set(i32.add(start, length)),
    unrolled(at, end, (offset) => when(entryFor(table, at, offset), found(offset))),
    push(length),
  ];
});

export const CHARACTER_ROUTINES: Routines = {
  isGuarded,
  fill,
  move,
  mismatch,
  and: combine(i64.and),
  or: combine(i64.or),
  xor: combine(i64.xor),
  moveNumerics: moveBits(0x0f0f_0f0f_0f0f_0f0fn),
  moveZones: moveBits(0xf0f0_f0f0_f0f0_f0f0n),
  translate,
  scan,
};
