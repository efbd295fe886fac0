import { LIMITS } from '../limits.js';
import { fail } from '../source/statement-error.js';
import type { Section } from './section.js';
import { asLocation, type Value } from './value.js';

export const DISPLACEMENTS: number = 4096;

/** An offset in a section, or an absolute address. */
export interface Address {
  readonly section?: Section;
  readonly offset: number;
}

/** One base register of a USING. */
export interface Using {
  readonly label?: string;
  readonly register: number;
  readonly section?: Section;
  /** The offset in the section that the register holds. For a dependent USING it lies before `first`. */
  readonly base: number;
  /** The offsets that it covers: from `first`, and below `limit`. */
  readonly first: number;
  readonly limit: number;
  readonly dependent: boolean;
}

export interface BaseAndDisplacement {
  readonly base: number;
  readonly displacement: number;
}

export function addressIn(value: Value, at: number): Address {
  if (value.terms.length === 0) {
    return { offset: value.offset };
  }
  const location = asLocation(value) ?? fail('This sum or difference of addresses is not an address', at);
  return { section: location.stretch.section, offset: location.offset };
}

/** The base registers in force. The list is never changed in place, so it can be kept as it stands. */
export class UsingTable {
  current: readonly Using[] = [];
  readonly #pushed: (readonly Using[])[] = [];

  add(usings: readonly Using[]): void {
    if (this.current.length > LIMITS.usings) {
      fail(`More than the limit of ${LIMITS.usings} USINGs are in force`);
    }
    this.current = [
      ...this.current.filter((old) => !usings.some((using) => replaces(using, old))),
      ...usings,
    ];
  }

  /** Drops a label, or a register with the unlabeled USINGs that depend on it. False if it was not in use. */
  drop(labelOrRegister: string | number): boolean {
    const before = this.current.length;
    this.current = this.current.filter(({ label, register }) => (label ?? register) !== labelOrRegister);
    return this.current.length < before;
  }

  hasLabel(name: string): boolean {
    return this.current.some(({ label }) => label === name);
  }

  push(): void {
    this.#pushed.push(this.current);
  }

  pop(): void {
    this.current = this.#pushed.pop() ?? fail('POP USING has no PUSH USING before it');
  }

  /** The smallest displacement wins, and of equal ones the highest register. */
  resolve({ section, offset }: Address, label: string | undefined, at: number): BaseAndDisplacement {
    const candidates = this.current.filter((using) => using.section === section && using.label === label);
    const direct = section === undefined && label === undefined && offset >= 0 && offset < DISPLACEMENTS;
    let best = direct ? { base: 0, displacement: offset } : undefined;
    for (const { register, base, first, limit } of candidates) {
      const displacement = offset - base;
      const better = best === undefined || (displacement - best.displacement || best.base - register) < 0;
      if (offset >= first && offset < limit && better) {
        best = { base: register, displacement };
      }
    }
    return best ?? fail(whyNotAddressable({ section, offset }, label, candidates), at);
  }
}

function replaces(using: Using, old: Using): boolean {
  if (using.label !== undefined || old.label !== undefined) {
    return using.label === old.label;
  }
  const same = using.section === old.section && using.base === old.base && using.first === old.first;
  return using.register === old.register && (using.dependent ? old.dependent && same : !old.dependent);
}

function whyNotAddressable({ section, offset }: Address, label: string | undefined, near: Using[]): string {
  if (section === undefined) {
    return `A displacement must be from 0 to ${DISPLACEMENTS - 1}, not ${offset}`;
  }
  const passed = near.filter(({ limit }) => limit <= offset).map(({ limit }) => offset - limit + 1);
  if (passed.length > 0) {
    return `Not addressable: the address lies ${Math.min(...passed)} bytes past the range of its USING`;
  }
  if (near.length > 0) {
    return 'Not addressable: the address lies before the base of its USING';
  }
  const using = label === undefined ? 'USING' : `USING labeled ${label}`;
  return `Not addressable: no ${using} covers ${section.name || 'the unnamed section'}`;
}
