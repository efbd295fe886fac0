import { INSTRUCTIONS } from '../generated/instructions.js';
import type { Instruction } from './instruction.js';

/** The instructions that own an opcode: no aliases, and none that was withdrawn. */
export const MACHINE_INSTRUCTIONS: readonly Instruction[] = INSTRUCTIONS.filter(
  ({ aliasOf, withdrawn }) => aliasOf === undefined && !withdrawn,
);

const BY_MNEMONIC: ReadonlyMap<string, Instruction> = new Map(
  INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]),
);

const BY_OPCODE: ReadonlyMap<string, Instruction> = new Map(
  MACHINE_INSTRUCTIONS.map((instruction) => [instruction.opcode, instruction]),
);

/** By first byte: which later byte continues the opcode, and which of its bits do. */
const EXTENSION_BYTE: Uint8Array = new Uint8Array(256);
const EXTENSION_MASK: Uint8Array = new Uint8Array(256);
const BY_KEY: Map<number, Instruction> = new Map();

for (const instruction of MACHINE_INSTRUCTIONS) {
  const { opcode, format, length } = instruction;
  const first = parseInt(opcode.slice(0, 2), 16);
  if (opcode.length > 2) {
    EXTENSION_BYTE[first] = length === 6 && opcode.length === 4 && format !== 'SSE' ? 5 : 1;
    EXTENSION_MASK[first] = opcode.length === 3 ? 0x0f : 0xff;
  }
  BY_KEY.set(keyOf(instruction), instruction);
}

/** The opcode as a number: its first byte, then a byte that holds the rest. */
export function keyOf({ opcode }: Instruction): number {
  return parseInt(opcode.slice(0, 2) + opcode.slice(2).padStart(2, '0'), 16);
}

/** The key of the opcode at `bytes[at]`. EX supplies a second byte of its own. */
export function keyAt(bytes: Uint8Array, at: number, secondByte: number): number {
  const first = bytes[at];
  const extension = EXTENSION_BYTE[first] === 5 ? bytes[at + 5] : secondByte;
  return (first << 8) | (extension & EXTENSION_MASK[first]);
}

/** The first two bits of an opcode give the length of its instruction. */
export function lengthOfOpcode(firstByte: number): number {
  return firstByte < 0x40 ? 2 : firstByte < 0xc0 ? 4 : 6;
}

/** Looks up a mnemonic, extended mnemonic or alias, in any case. */
export function findInstruction(mnemonic: string): Instruction | undefined {
  return BY_MNEMONIC.get(mnemonic.toUpperCase());
}

/** Looks up an opcode of two to four hexadecimal digits, such as `1A`, `A74` or `B205`. */
export function findOpcode(opcode: string): Instruction | undefined {
  const digits = opcode.toUpperCase();
  // Some listings write a three-digit opcode with a zero in place of its register.
  return BY_OPCODE.get(digits) ?? BY_OPCODE.get(digits.replace(/^(..)0(.)$/, '$1$2'));
}

/** The instruction that `bytes` begin with, if they hold all of it. */
export function identify(bytes: Uint8Array): Instruction | undefined {
  return bytes.length < lengthOfOpcode(bytes[0]) ? undefined : BY_KEY.get(keyAt(bytes, 0, bytes[1]));
}
