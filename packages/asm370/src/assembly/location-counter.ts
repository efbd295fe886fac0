import { alignUp } from '../bytes.js';
import { fail } from '../source/statement-error.js';
import type { Resolver } from './resolver.js';
import { Section, type Location, type Stretch } from './section.js';
import type { Place } from './statement.js';
import { awaitPositions, settle, shift } from './value.js';

/** A section with the counters that lay it out. */
export class CountedSection extends Section {
  readonly counters: LocationCounter[] = [];
  /** The counter that a resumed section goes on with. */
  lastCounter?: LocationCounter;
}

/** Hands out the locations of a section, or of one LOCTR group in it. */
export class LocationCounter {
  readonly start: Stretch;
  #here: Location;
  /** Where it stood before each ORG. */
  #reached: Location[] = [];

  constructor(
    readonly name: string,
    readonly section: CountedSection,
    private readonly resolver: Resolver,
  ) {
    this.start = section.counters.length === 0 ? section.start : { section, alignment: 1 };
    this.#here = { stretch: this.start, offset: 0 };
    section.counters.push(this);
  }

  get here(): Location {
    this.#here = settle(this.#here);
    return this.#here;
  }

  get untouched(): boolean {
    return this.here.stretch === this.start && this.here.offset === 0 && this.#reached.length === 0;
  }

  advance(bytes: number): void {
    this.#here = this.#checked(shift(this.here, bytes));
  }

  /** Advances by a size that may refer forward. */
  reserve(place: Place, size: () => number): void {
    const from = this.here;
    this.#moveTo(place, () => shift(from, size()));
  }

  /** Advances to the next location that lies `remainder` bytes past a multiple of `boundary`. */
  align(place: Place, boundary: number, remainder: number = 0): void {
    const from = this.here;
    if (from.stretch.alignment >= boundary) {
      this.#here = aligned(from, boundary, remainder);
    } else {
      this.#moveTo(place, () => aligned(from, boundary, remainder), remainder === 0 ? boundary : 1, true);
    }
  }

  /** ORG with an operand. */
  setOrigin(place: Place, target: () => Location): void {
    this.#reached.push(this.here);
    this.#moveTo(place, target);
  }

  /** ORG without one: goes to the highest location so far. */
  goToEnd(place: Place): void {
    const candidates = [...this.#reached, this.here];
    this.#reached = [];
    this.#moveTo(place, () => highestOf(candidates), 1, true);
  }

  /** At the end of the source, a LOCTR group is put after the one before it. */
  follow(previous: LocationCounter): void {
    this.#position(this.start, previous.here);
  }

  #moveTo(place: Place, target: () => Location, alignment: number = 1, blameless: boolean = false): void {
    const from = this.here;
    const stretch: Stretch = { section: this.section, alignment };
    const move = (): void => {
      const location = this.#checked(settle(target()));
      if (location.stretch === stretch) {
        fail('This depends on a location that in turn depends on it');
      }
      this.#position(stretch, location);
    };
    this.#here = { stretch, offset: 0 };
    this.resolver.attempt(place, move, () => this.#position(stretch, from), blameless);
  }

  #position(stretch: Stretch, location: Location): void {
    const settled = settle(location);
    stretch.position = settled.stretch === stretch ? { stretch: this.section.start, offset: 0 } : settled;
    this.resolver.wake(stretch);
  }

  #checked(location: Location): Location {
    const { limit, start } = this.section;
    if (location.offset > limit) {
      fail(`The section would have ${location.offset} bytes; the limit is ${limit}`);
    }
    if (location.stretch === start && location.offset < 0) {
      fail('The location lies before the start of the section');
    }
    return location;
  }
}

export function aligned(location: Location, boundary: number, remainder: number = 0): Location {
  const { stretch, offset } = settle(location);
  if (stretch.alignment < boundary) {
    awaitPositions([stretch]);
  }
  return { stretch, offset: alignUp(offset - remainder, boundary) + remainder };
}

/** Uses up the list, so that a second try does not compare the same locations again. */
function highestOf(candidates: Location[]): Location {
  while (candidates.length > 1) {
    const [first, second] = candidates.slice(-2).map(settle);
    if (first.stretch !== second.stretch) {
      awaitPositions([first.stretch, second.stretch]);
    }
    candidates.splice(-2, 2, first.offset > second.offset ? first : second);
  }
  return candidates[0];
}
