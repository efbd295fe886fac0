import type { Observation } from './profile.js';
import { isBranch, type Step } from './steps.js';

/** How far one base register reaches. */
const BASE_RANGE: number = 4096;
/** An instruction must have run this often before a base that has not moved counts as steady. */
const CONVINCING_COUNT: number = 4;

/**
 * Decides which base registers to treat as constants, after a check at run time. Addresses made from
 * a constant need no check of their own, and a branch can go straight to its target.
 */
export class Speculation {
  /** Bits for the registers that did not hold one value throughout. */
  private readonly unsteady: number;
  private readonly branchBases: Set<string> = new Set();

  constructor(
    steps: readonly Step[],
    private readonly addressMask: number,
  ) {
    const seen = steps.map(({ observation }) => observation).filter(({ count }) => count > 0);
    let unsteady = seen.length === 0 ? -1 : 0;
    for (const { registers, varying } of seen) {
      unsteady |= varying;
      registers.forEach(
        (value, register) => (unsteady |= Number(value !== seen[0].registers[register]) << register),
      );
    }
    this.unsteady = unsteady;
    for (const { observation } of steps) {
      const base = observation.fields.B2;
      if (isBranch(observation) && base > 0) {
        this.branchBases.add(`${base} ${observation.registers[base]}`);
      }
    }
  }

  expectedValue({ address, count, registers, varying }: Observation, base: number): number | undefined {
    const value = registers[base];
    const distance = address - (value & this.addressMask);
    const isProgramBase =
      this.branchBases.has(`${base} ${value}`) || (count > 0 && distance >= 0 && distance < BASE_RANGE);
    const isSteady = count >= CONVINCING_COUNT && (this.unsteady & (1 << base)) === 0;
    return (varying & (1 << base)) === 0 && (isProgramBase || isSteady) ? value : undefined;
  }
}
