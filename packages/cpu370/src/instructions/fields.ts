import type { Instruction, InstructionField, Operand } from './instruction.js';

/** The values of an instruction's fields, by name. */
export type FieldValues = Readonly<Record<string, number>>;

function fieldsOf(operand: Operand): InstructionField[] {
  if (operand.kind !== 'storage') {
    return [operand.field];
  }
  const { displacement, index, length, base } = operand;
  return [displacement, index, length, base].filter((field) => field !== undefined);
}

/** An instruction has at most 48 bits, so a number holds them all. */
function weightOf({ bit, width }: InstructionField, { length }: Instruction): number {
  return 2 ** (8 * length - bit - width);
}

/**
 * The machine code for `instruction`. A field that is not named is zero, and a negative value is stored
 * in two's complement. Throws RangeError if a value does not fit.
 */
export function encodeInstruction(instruction: Instruction, values: FieldValues): Uint8Array {
  let bits = parseInt(instruction.template, 16);
  for (const field of instruction.operands.flatMap(fieldsOf)) {
    const value = values[field.name] ?? 0;
    const range = 2 ** field.width;
    if (!Number.isInteger(value) || value >= range || value < -range / 2) {
      throw new RangeError(`${value} does not fit field ${field.name} of ${instruction.mnemonic}`);
    }
    bits += (value < 0 ? value + range : value) * weightOf(field, instruction);
  }
  const bytes = new Uint8Array(instruction.length);
  for (let index = bytes.length - 1; index >= 0; index--) {
    bytes[index] = bits % 256;
    bits = Math.floor(bits / 256);
  }
  return bytes;
}

export function decodeFields(instruction: Instruction, bytes: Uint8Array): FieldValues {
  const bits = bytes.subarray(0, instruction.length).reduce((sum, byte) => sum * 256 + byte, 0);
  const values: Record<string, number> = {};
  for (const field of instruction.operands.flatMap(fieldsOf)) {
    const range = 2 ** field.width;
    const value = Math.floor(bits / weightOf(field, instruction)) % range;
    values[field.name] = field.signed && value >= range / 2 ? value - range : value;
  }
  return values;
}
