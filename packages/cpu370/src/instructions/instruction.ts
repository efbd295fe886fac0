import type { Facility, InstructionAttribute, InstructionFormat, Mnemonic } from '../generated/names.js';

/** Some bits of an instruction. Bit 0 is the leftmost of its first byte. */
export interface InstructionField {
  /** As in the syntax: `R1`, `D2`, `L`... */
  readonly name: string;
  readonly bit: number;
  readonly width: number;
  readonly signed: boolean;
}

export interface ValueOperand {
  /** A `relative` field holds the distance from the instruction to its target, in halfwords. */
  readonly kind: 'register' | 'mask' | 'immediate' | 'relative';
  readonly field: InstructionField;
}

/** `D(B)`, `D(X,B)` or `D(L,B)`. */
export interface StorageOperand {
  readonly kind: 'storage';
  readonly displacement: InstructionField;
  readonly base: InstructionField;
  /** A register written before the base. */
  readonly index?: InstructionField;
  /** Holds one less than the number of bytes. */
  readonly length?: InstructionField;
}

export type Operand = ValueOperand | StorageOperand;

export interface Instruction {
  readonly mnemonic: Mnemonic;
  readonly name: string;
  /** Two to four hexadecimal digits. */
  readonly opcode: string;
  readonly format: InstructionFormat;
  /** In bytes. */
  readonly length: number;
  /** The operands as a manual writes them, such as `R1,D2(X2,B2)`. */
  readonly syntax: string;
  /** In the order in which they are written. */
  readonly operands: readonly Operand[];
  /** The whole instruction in hexadecimal, with zeros in place of its operands. */
  readonly template: string;
  readonly facility: Facility;
  readonly attributes: readonly InstructionAttribute[];
  /** If not, the CPU raises the privileged-operation or the operation exception. */
  readonly executed: boolean;
  /** A later instruction has taken over the opcode. */
  readonly withdrawn?: boolean;
  /** For an extended mnemonic or alias, the instruction that it stands for. */
  readonly aliasOf?: Mnemonic;
  /** The branch mask that an extended mnemonic implies. The template includes it. */
  readonly mask?: number;
}
