import { fail, type Spot } from '../source/statement-error.js';
import type { Location, Stretch } from './section.js';
import { Unresolved } from './unresolved.js';

export interface Term {
  readonly stretch: Stretch;
  readonly count: number;
}

/** A number plus multiples of addresses. With no terms it is absolute. */
export interface Value {
  readonly offset: number;
  readonly terms: readonly Term[];
}

const NO_TERMS: readonly Term[] = [];

export function absolute(offset: number): Value {
  return { offset, terms: NO_TERMS };
}

export function valueAt(location: Location): Value {
  const { stretch, offset } = settle(location);
  return { offset, terms: [{ stretch, count: 1 }] };
}

export function shift({ stretch, offset }: Location, bytes: number): Location {
  return { stretch, offset: offset + bytes };
}

/** The same location, counted from the earliest stretch that is known. */
export function settle(location: Location): Location {
  if (location.stretch.position === undefined) {
    return location;
  }
  const path: [Stretch, number][] = [];
  let { stretch } = location;
  let distance = 0;
  while (stretch.position !== undefined) {
    path.push([stretch, distance]);
    distance += stretch.position.offset;
    stretch = stretch.position.stretch;
  }
  for (const [passed, before] of path) {
    passed.position = { stretch, offset: distance - before };
  }
  return { stretch, offset: distance + location.offset };
}

/** `first + sign * second`. Terms that cancel are dropped. */
export function combine(first: Value, second: Value, sign: number): Value {
  const offset = first.offset + sign * second.offset;
  if (second.terms.length === 0) {
    return { offset, terms: first.terms };
  }
  const terms = [...first.terms];
  for (const { stretch, count } of second.terms) {
    const index = terms.findIndex((term) => term.stretch === stretch);
    const total = sign * count + (index < 0 ? 0 : terms.splice(index, 1)[0].count);
    if (total !== 0) {
      terms.push({ stretch, count: total });
    }
  }
  return { offset, terms };
}

export function settleValue(value: Value): Value {
  if (value.terms.every(({ stretch }) => stretch.position === undefined)) {
    return value;
  }
  return value.terms.reduce(
    (sum, { stretch, count }) => combine(sum, valueAt({ stretch, offset: 0 }), count),
    absolute(value.offset),
  );
}

/** Waits for those of the stretches that have no position yet, if there are any. */
export function awaitPositions(stretches: readonly Stretch[], spot?: Spot): void {
  const floating = stretches.filter((stretch) => stretch !== stretch.section.start);
  if (floating.length > 0) {
    const cause = 'This depends on a location that in turn depends on it';
    throw new Unresolved(floating, () => ({ cause, undefinedName: false }), spot);
  }
}

export function numberOf(value: Value, spot?: Spot): number {
  if (value.terms.length > 0) {
    awaitPositions(stretchesOf(value), spot);
    fail('Expected an absolute value, but this is an address', spot);
  }
  return value.offset;
}

/** The location that a simply relocatable value stands for. */
export function asLocation({ terms, offset }: Value): Location | undefined {
  return terms.length === 1 && terms[0].count === 1 ? { stretch: terms[0].stretch, offset } : undefined;
}

export function locationOf(value: Value, spot?: Spot): Location {
  const location = asLocation(value);
  if (location === undefined) {
    awaitPositions(stretchesOf(value), spot);
    fail('Expected an address in a section', spot);
  }
  return location;
}

/** The value as the listing and the object show it, once the sections have their addresses. */
export function addressOf(value: Value): number {
  const { offset, terms } = settleValue(value);
  return terms.reduce((sum, { stretch, count }) => sum + count * stretch.section.address, offset);
}

function stretchesOf({ terms }: Value): Stretch[] {
  return terms.map(({ stretch }) => stretch);
}
