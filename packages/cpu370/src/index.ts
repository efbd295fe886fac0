export { ATTRIBUTE_TEXTS, INSTRUCTIONS } from './generated/instructions.js';
export type {
  Facility,
  InstructionAttribute,
  InstructionFormat,
  Mnemonic,
} from './generated/instructions.js';
export { encodeInstruction } from './instructions/fields.js';
export type { FieldValues } from './instructions/fields.js';
export { findInstruction, findOpcode } from './instructions/find.js';
export type {
  Instruction,
  InstructionField,
  Operand,
  StorageOperand,
  ValueOperand,
} from './instructions/instruction.js';
