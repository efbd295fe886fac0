import type { ExecutedMnemonic } from '../generated/names.js';
import { CHECK, raise } from '../program-check.js';
import type { AddressingMode, ProgramStorage } from '../storage/program-storage.js';

/** The part of the program status word that a program in the problem state can change. */
export interface Psw {
  address: number;
  amode: AddressingMode;
  /** The condition code, 0 to 3. */
  cc: number;
  /** The program mask: 8 fixed-point overflow, 4 decimal overflow, 2 exponent underflow, 1 significance. */
  mask: number;
}

/** The decoded instruction. Only the members that its format has are meaningful. */
export interface Operands {
  /** A register, a branch mask, or the first length less one. */
  r1: number;
  /** The field after R1: a second or third register, a byte mask, or the second length less one. */
  r2: number;
  /** A value in the instruction, or the length less one of an SS instruction. */
  immediate: number;
  address1: number;
  /** Also the target of a relative instruction. */
  address2: number;
}

export type Handler = (cpu: Machine, operands: Operands) => void;
export type Handlers = Partial<Record<ExecutedMnemonic, Handler>>;

/** What BAKR saves and PR restores. */
export interface StackEntry {
  readonly gpr: Int32Array;
  readonly access: Int32Array;
  readonly returnAddress: number;
  readonly amode: AddressingMode;
  readonly mask: number;
}

export const NO_SVC: number = -1;
export const SIGN_BIT: number = 1 << 31;

/** The state that instructions work on. */
export class Machine {
  readonly gpr: Int32Array = new Int32Array(16);
  readonly access: Int32Array = new Int32Array(16);
  readonly psw: Psw = { address: 0, amode: 31, cc: 0, mask: 0 };
  readonly linkageStack: StackEntry[] = [];
  instructionLength: number = 0;
  /** Instructions left in this run. */
  budget: number = 0;
  /** The number of the supervisor call that ends this run. */
  svc: number = NO_SVC;
  /** Few programs use floating point, and an array of this size is slow to make. */
  private floatRegisters: BigUint64Array | undefined = undefined;

  constructor(readonly storage: ProgramStorage) {}

  get fpr(): BigUint64Array {
    return (this.floatRegisters ??= new BigUint64Array(16));
  }

  setAddressingMode(amode: AddressingMode): void {
    this.psw.amode = amode;
    this.storage.setAddressingMode(amode);
  }

  /** The address in a register, without the bits that the addressing mode ignores. */
  addressIn(register: number): number {
    return this.gpr[register] & this.storage.addressMask;
  }
}

export function requireEven(register: number): void {
  if ((register & 1) !== 0) {
    raise(CHECK.specification);
  }
}

export function requireAligned(address: number, boundary: number): void {
  if (address % boundary !== 0) {
    raise(CHECK.specification);
  }
}

/** The condition code of a comparison: 0 equal, 1 low, 2 high. */
export function compare<Value extends number | bigint>(first: Value, second: Value): number {
  return first === second ? 0 : first < second ? 1 : 2;
}

export function compareLogical(first: number, second: number): number {
  return compare(first ^ SIGN_BIT, second ^ SIGN_BIT);
}
