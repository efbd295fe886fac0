import { INSTRUCTIONS } from './generated/instructions.js';
import { decodeFields, type FieldValues } from './instructions/fields.js';
import { identify } from './instructions/find.js';
import type { Instruction, Operand, StorageOperand } from './instructions/instruction.js';

export interface Disassembly {
  readonly address: number;
  readonly bytes: Uint8Array;
  /** An extended mnemonic where one fits, and `DC` for bytes that are no instruction. */
  readonly mnemonic: string;
  /** As the assembler reads them, such as `1,8(,13)`. */
  readonly operands: string;
  /** The mnemonic and the operands, in columns. */
  readonly text: string;
  readonly instruction?: Instruction;
  /** Where a relative operand points. */
  readonly target?: number;
}

const MNEMONIC_COLUMNS: number = 5;
const EXTENDED_MNEMONICS: readonly Instruction[] = INSTRUCTIONS.filter(({ mask }) => mask !== undefined);

export function hex(value: number, digits: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join('');
}

function formatStorage({ displacement, index, length, base }: StorageOperand, values: FieldValues): string {
  const offset = values[displacement.name];
  const baseRegister = values[base.name];
  if (length !== undefined) {
    return `${offset}(${values[length.name] + 1},${baseRegister})`;
  }
  if (index !== undefined && values[index.name] !== 0) {
    return `${offset}(${values[index.name]},${baseRegister})`;
  }
  return baseRegister === 0 ? `${offset}` : `${offset}(${index === undefined ? '' : ','}${baseRegister})`;
}

function formatOperand(operand: Operand, { format }: Instruction, values: FieldValues): string {
  if (operand.kind === 'storage') {
    return formatStorage(operand, values);
  }
  const { name, width } = operand.field;
  const value = values[name];
  if (operand.kind === 'relative') {
    return `*${value < 0 ? '' : '+'}${2 * value}`;
  }
  // Characters and bit masks read better in hexadecimal.
  return format === 'SI' || name.startsWith('U') ? `X'${hex(value, width / 4)}'` : `${value}`;
}

function line(address: number, bytes: Uint8Array, mnemonic: string, operands: string): Disassembly {
  return {
    address,
    bytes,
    mnemonic,
    operands,
    text: `${mnemonic.padEnd(MNEMONIC_COLUMNS)} ${operands}`.trimEnd(),
  };
}

/** The instruction that `bytes` begin with. If there is none, up to two bytes are shown as a constant. */
export function disassembleInstruction(bytes: Uint8Array, address: number = 0): Disassembly {
  const found = identify(bytes);
  if (found === undefined) {
    const data = Uint8Array.from(bytes.subarray(0, 2));
    return line(address, data, 'DC', `X'${hexBytes(data)}'`);
  }
  const values = decodeFields(found, bytes);
  const instruction =
    EXTENDED_MNEMONICS.find(({ aliasOf, mask }) => aliasOf === found.mnemonic && mask === values.M1) ?? found;
  const operands = instruction.operands.map((operand) => formatOperand(operand, instruction, values));
  return {
    ...line(
      address,
      Uint8Array.from(bytes.subarray(0, found.length)),
      instruction.mnemonic,
      operands.join(','),
    ),
    instruction,
    ...('RI2' in values && { target: (address + 2 * values.RI2) & 0x7fff_ffff }),
  };
}

/** All of `bytes`, whose first is at `address`. */
export function disassemble(bytes: Uint8Array, address: number = 0): Disassembly[] {
  const lines: Disassembly[] = [];
  for (let at = 0; at < bytes.length; at += lines[lines.length - 1].bytes.length) {
    lines.push(disassembleInstruction(bytes.subarray(at), address + at));
  }
  return lines;
}
