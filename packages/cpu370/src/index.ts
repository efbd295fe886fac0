export { ATTRIBUTE_TEXTS, INSTRUCTIONS } from './generated/instructions.js';
export type { Facility, InstructionAttribute, InstructionFormat, Mnemonic } from './generated/names.js';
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
export { Cpu } from './cpu.js';
export type { CpuOptions, Stop } from './cpu.js';
export type { Psw } from './interpreter/machine.js';
export { StoragePool } from './storage-pool.js';
export type { TranslateMode } from './translator/dispatcher.js';
export { disassemble, disassembleInstruction } from './disassemble.js';
export type { Disassembly } from './disassemble.js';
export { formatTraceEntry, trace } from './trace.js';
export type { TraceEntry } from './trace.js';
