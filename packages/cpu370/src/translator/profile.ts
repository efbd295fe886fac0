import { decodeFields, type FieldValues } from '../instructions/fields.js';
import { identify, lengthOfOpcode } from '../instructions/find.js';
import type { Instruction } from '../instructions/instruction.js';
import type { AddressSpace } from '../storage/address-space.js';

/** A branch with more targets than this leaves translated code for the others. */
const MAX_TARGETS: number = 24;

export interface Decoded {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly instruction: Instruction;
  readonly fields: FieldValues;
}

/** What was seen of one instruction while it was interpreted. */
export interface Observation extends Decoded {
  /** 0 for an instruction that has been looked at, but has not run. */
  count: number;
  /** The general registers when it was first reached. */
  readonly registers: readonly number[];
  /** A bit for each register that has since held something else. */
  varying: number;
  /** Where it has branched to. */
  readonly targets: number[];
  /** The target of EX. */
  readonly subject: Decoded | undefined;
}

export function decodeAt(space: AddressSpace, address: number): Decoded | undefined {
  const offset = space.offsetOf(address);
  const length = lengthOfOpcode(space.arena.bytes[offset]);
  if (address % 2 !== 0 || space.bytesFrom(address) < length) {
    return undefined;
  }
  const bytes = space.arena.bytes.slice(offset, offset + length);
  const instruction = identify(bytes);
  return instruction && { address, bytes, instruction, fields: decodeFields(instruction, bytes) };
}

/** The second operand's address, or the branch target, if the registers hold these values. */
export function predictAddress(
  { address, fields }: Decoded,
  registers: readonly number[],
  mask: number,
): number {
  const { B2 = 0, X2 = 0, D2 = 0, R2 = 0, RI2 } = fields;
  const parts = [B2, X2, R2].map((register) => (register === 0 ? 0 : registers[register]));
  return (RI2 === undefined ? parts[0] + parts[1] + parts[2] + D2 : address + 2 * RI2) & mask;
}

export function observe(
  space: AddressSpace,
  address: number,
  registers: readonly number[],
  addressMask: number,
): Observation | undefined {
  const decoded = decodeAt(space, address);
  if (decoded === undefined) {
    return undefined;
  }
  const { bytes, instruction, fields } = decoded;
  const subject =
    instruction.mnemonic === 'EX'
      ? decodeAt(space, predictAddress(decoded, registers, addressMask))
      : undefined;
  return { address, bytes, instruction, fields, count: 0, registers, varying: 0, targets: [], subject };
}

export function noteRegisters(observation: Observation, registers: ArrayLike<number>): void {
  for (let register = 0; register < 16; register++) {
    if (registers[register] !== observation.registers[register]) {
      observation.varying |= 1 << register;
    }
  }
}

export function noteTarget({ targets }: Observation, target: number): void {
  if (targets.length < MAX_TARGETS && !targets.includes(target)) {
    targets.push(target);
  }
}

/** The instructions that are to become one translation, and the addresses at which it can be entered. */
export class Profile {
  readonly observations: Map<number, Observation> = new Map();
  readonly entries: Set<number> = new Set();
  /** How many instructions have been recorded, and in how many stretches. */
  recorded: number = 0;
  passes: number = 0;
  /** How much has been recorded since the last instruction that had not run before. */
  effortSinceNews: number = 0;
  /** How many translations of this code have gone before. */
  revisions: number = 0;

  get size(): number {
    return this.observations.size;
  }

  sharedWith(other: Profile): number {
    let shared = 0;
    this.observations.forEach((_, address) => (shared += Number(other.observations.has(address))));
    return shared;
  }

  absorb(other: Profile): void {
    this.revisions = Math.max(this.revisions, other.revisions + 1);
    other.entries.forEach((entry) => this.entries.add(entry));
    for (const [address, theirs] of other.observations) {
      const ours = this.observations.get(address);
      if (ours === undefined) {
        this.observations.set(address, theirs);
      } else {
        ours.count += theirs.count;
        ours.varying |= theirs.varying;
        noteRegisters(ours, theirs.registers);
        theirs.targets.forEach((target) => noteTarget(ours, target));
      }
    }
  }
}
