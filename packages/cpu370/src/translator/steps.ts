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

export function isBranch({ instruction }: Decoded): boolean {
  return instruction.attributes.includes('branch');
}

export function successorsOf({ next, fallsThrough, targets }: Step): number[] {
  return fallsThrough ? [next, ...targets] : [...targets];
}
