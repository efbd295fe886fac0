import type { AddressSpace } from '../storage/address-space.js';
import type { Mode } from './mode.js';
import type { Decoded, Observation } from './profile.js';

/** An instruction that will be translated. */
export interface Step {
  readonly observation: Observation;
  /** The address of the instruction that follows in storage. */
  readonly next: number;
  readonly fallsThrough: boolean;
  readonly targets: readonly number[];
}

/** The CPU whose code is being translated. */
export interface Source {
  readonly space: AddressSpace;
  readonly mode: Mode;
  /** Addresses of code bytes that the program has been seen to change. */
  readonly volatile: ReadonlySet<number>;
}

/** The mask of a branch that is always taken. */
export const ALWAYS: number = 15;

export function isBranch({ instruction }: Decoded): boolean {
  return instruction.attributes.includes('branch');
}

export function isCall({ instruction }: Decoded): boolean {
  return /^(BAL|BAS|BRAS)/.test(instruction.mnemonic);
}

export function successorsOf({ next, fallsThrough, targets }: Step): number[] {
  return fallsThrough ? [next, ...targets] : [...targets];
}
