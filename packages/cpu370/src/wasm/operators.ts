import { push, unsigned, type Code, type Value } from './code.js';

type Unary = (value: Value) => Code;
type Binary = (left: Value, right: Value) => Code;
type Load = (pointer: Value, offset?: number) => Code;
type Store = (pointer: Value, value: Value, offset?: number) => Code;

const SIMD: number = 0xfd;
const UNALIGNED: number = 0;

/** One byte, or the prefix and one. */
type Opcode = number | Code;

function unary(opcode: Opcode): Unary {
  return (value) => [push(value), opcode];
}

function binary(opcode: Opcode): Binary {
  return (left, right) => [push(left), push(right), opcode];
}

function load(opcode: Opcode): Load {
  return (pointer, offset = 0) => [push(pointer), opcode, UNALIGNED, unsigned(offset)];
}

function store(opcode: Opcode): Store {
  return (pointer, value, offset = 0) => [push(pointer), push(value), opcode, UNALIGNED, unsigned(offset)];
}

// The names are those of the WebAssembly specification: S is signed, and U unsigned.

export const i32 = {
  load: load(0x28),
  load8U: load(0x2d),
  load16U: load(0x2f),
  load8S: load(0x2c),
  store: store(0x36),
  store8: store(0x3a),
  store16: store(0x3b),
  eqz: unary(0x45),
  eq: binary(0x46),
  ne: binary(0x47),
  ltS: binary(0x48),
  ltU: binary(0x49),
  gtS: binary(0x4a),
  gtU: binary(0x4b),
  leS: binary(0x4c),
  leU: binary(0x4d),
  geS: binary(0x4e),
  geU: binary(0x4f),
  ctz: unary(0x68),
  add: binary(0x6a),
  sub: binary(0x6b),
  mul: binary(0x6c),
  and: binary(0x71),
  or: binary(0x72),
  xor: binary(0x73),
  shl: binary(0x74),
  shrS: binary(0x75),
  shrU: binary(0x76),
  rotl: binary(0x77),
  wrap: unary(0xa7),
} as const;

export const i64 = {
  load: load(0x29),
  store: store(0x37),
  eqz: unary(0x50),
  eq: binary(0x51),
  ne: binary(0x52),
  ltS: binary(0x53),
  ltU: binary(0x54),
  gtS: binary(0x55),
  gtU: binary(0x56),
  geU: binary(0x5a),
  clz: unary(0x79),
  add: binary(0x7c),
  sub: binary(0x7d),
  mul: binary(0x7e),
  divS: binary(0x7f),
  divU: binary(0x80),
  and: binary(0x83),
  or: binary(0x84),
  xor: binary(0x85),
  shl: binary(0x86),
  shrS: binary(0x87),
  shrU: binary(0x88),
  rotl: binary(0x89),
  extendS: unary(0xac),
  extendU: unary(0xad),
} as const;

export const v128 = {
  load: load([SIMD, 0x00]),
  store: store([SIMD, 0x0b]),
  constant: (bytes: readonly number[]): Code => [SIMD, 0x0c, bytes],
  swizzle: binary([SIMD, 0x0e]),
  splatWord: unary([SIMD, 0x11]),
  extractWord: (vector: Code, lane: number): Code => [vector, SIMD, 0x1b, lane],
  replaceWord: (vector: Code, lane: number, word: Value): Code => [vector, push(word), SIMD, 0x1c, lane],
  splatByte: unary([SIMD, 0x0f]),
  equalBytes: binary([SIMD, 0x23]),
  or: binary([SIMD, 0x50]),
  anyTrue: unary([SIMD, 0x53]),
  byteMask: unary([SIMD, 0x64]),
} as const;

const BULK: number = 0xfc;

/** These call out of WebAssembly, so they pay only for long operands. */
export const memory = {
  copy: (to: Value, from: Value, length: Value): Code => [push(to), push(from), push(length), BULK, 10, 0, 0],
  fill: (to: Value, byte: Value, length: Value): Code => [push(to), push(byte), push(length), BULK, 11, 0],
} as const;

/** Addition that is done at once where it can be. */
export function plus(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    return (left + right) | 0;
  }
  return right === 0 ? left : left === 0 ? right : i32.add(left, right);
}

/** The same for `and`. */
export function masked(value: Value, mask: number): Value {
  return typeof value === 'number' ? value & mask : i32.and(value, mask);
}

/** The same for a shift to the right. */
export function shiftedRight(value: Value, places: number): Value {
  return typeof value === 'number' ? value >>> places : places === 0 ? value : i32.shrU(value, places);
}

/** WebAssembly is little-endian and has no byte swap. `word` is evaluated twice. */
export function swapWord(word: Value): Code {
  return i32.or(i32.and(i32.rotl(word, 8), 0x00ff_00ff), i32.rotl(i32.and(word, 0x00ff_00ff), 24));
}

const SWAPPED_WORDS: Code = v128.constant([3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12]);

/** The same for the four words of a vector, in one step. */
export function swapWords(vector: Code): Code {
  return v128.swizzle(vector, SWAPPED_WORDS);
}
