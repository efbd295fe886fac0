import type { AddressSpace } from '../storage/address-space.js';
import type { Arena } from '../storage/arena.js';
import { I32 } from '../wasm/code.js';
import { compile, instantiate, type FunctionDefinition } from '../wasm/module.js';
import { findBlocks, nestLoops } from './blocks.js';
import { chooseSteps } from './choose-steps.js';
import { Frame, type Exit } from './frame.js';
import { FunctionWriter } from './function-writer.js';
import type { Mode } from './mode.js';
import type { Profile } from './profile.js';
import { prepareForRoutines, routineNamed } from './runtime/runtime.js';
import { Speculation } from './speculation.js';
import type { Source, Step } from './steps.js';

/** Runs from the numbered entry, and returns the number of the exit that it took. */
export type RegionFunction = (entry: number, base: number, budget: number) => number;

/** Bytes that a translation was made from. */
export interface Span {
  readonly address: number;
  readonly length: number;
  readonly bytes: Uint8Array;
}

/** Translated code. It holds nothing of the CPU that it was made for, so any with the same code can run it. */
export class Region {
  /** Entry numbers, by address. */
  readonly entries: Map<number, number> = new Map();
  readonly spans: readonly Span[];
  /** Bytes of its instructions that it fetches as it runs, because the program changes them. */
  readonly volatile: readonly number[];
  readonly size: number;
  readonly mode: Mode;
  readonly usesFloatingPoint: boolean;
  exits: readonly Exit[] = [];
  /** Undefined once the region is out of the cache. */
  profile: Profile | undefined;
  private readonly module: WebAssembly.Module;
  private readonly functions: WeakMap<Arena, RegionFunction> = new WeakMap();

  /** Translates at most `limit` instructions. Returns undefined if none can be. */
  static translate(profile: Profile, source: Source, limit: number): Region | undefined {
    const steps = chooseSteps(profile, source, limit);
    const entries = new Set(profile.entries);
    for (const { address, bytes } of profile.observations.values()) {
      if (!steps.has(address)) {
        // Control comes back after the interpreter has executed this one.
        entries.add(address + bytes.length);
      }
    }
    return [...entries].some((entry) => steps.has(entry))
      ? new Region(profile, source, steps, entries)
      : undefined;
  }

  private constructor(profile: Profile, source: Source, chosen: Map<number, Step>, entries: Set<number>) {
    const blocks = findBlocks(chosen, entries);
    const steps = blocks.flatMap((block) => block.steps);
    const definition: FunctionDefinition = {
      parameters: [I32, I32, I32],
      result: I32,
      body: (locals, entry, base, budget) => {
        const frame = new Frame(locals, base, budget);
        const speculation = new Speculation(steps, source.mode.addressMask);
        const writer = new FunctionWriter(nestLoops(blocks), source, speculation, frame, entry);
        writer.numbers.forEach(
          (number, { address, isEntry }) => isEntry && this.entries.set(address, number),
        );
        const code = writer.write();
        const isLeftOut = ({ address = -1 }: Exit): boolean =>
          profile.observations.has(address) && !chosen.has(address);
        this.exits = frame.exits.map((exit) => (isLeftOut(exit) ? { ...exit, refused: true } : exit));
        return code;
      },
    };
    this.module = compile(definition, routineNamed);
    this.profile = profile;
    this.mode = source.mode;
    this.size = steps.length;
    this.usesFloatingPoint = steps.some(
      ({ observation }) => (observation.subject ?? observation).instruction.facility === 'hexadecimal-float',
    );
    const addresses = addressesOf(steps);
    this.volatile = addresses.filter((address) => source.volatile.has(address));
    const settled = addresses.filter((address) => !source.volatile.has(address));
    this.spans = spansOf(settled, source.space);
  }

  functionFor(arena: Arena): RegionFunction {
    let run = this.functions.get(arena);
    if (run === undefined) {
      prepareForRoutines(arena);
      run = instantiate(this.module, arena.memory) as RegionFunction;
      this.functions.set(arena, run);
    }
    return run;
  }

  matches(space: AddressSpace): boolean {
    const stored = space.arena.bytes;
    for (const { address, length, bytes } of this.spans) {
      if (space.bytesFrom(address) < length) {
        return false;
      }
      const offset = space.offsetOf(address);
      for (let index = 0; index < length; index++) {
        if (stored[offset + index] !== bytes[index]) {
          return false;
        }
      }
    }
    return true;
  }

  overlaps(address: number, length: number): boolean {
    return this.spans.some((span) => span.address < address + length && address < span.address + span.length);
  }
}

/** Of every byte of the instructions and of the targets of EX, in ascending order. */
function addressesOf(steps: readonly Step[]): number[] {
  const addresses = new Set<number>();
  for (const { observation } of steps) {
    for (const decoded of [observation, observation.subject]) {
      decoded?.bytes.forEach((_, index) => addresses.add(decoded.address + index));
    }
  }
  return [...addresses].sort((first, second) => first - second);
}

function spansOf(addresses: readonly number[], space: AddressSpace): Span[] {
  const spans: Span[] = [];
  let start = 0;
  addresses.forEach((last, index) => {
    if (addresses[index + 1] !== last + 1 || last + 1 === space.size) {
      const address = addresses[start];
      const length = last + 1 - address;
      const offset = space.offsetOf(address);
      spans.push({ address, length, bytes: space.arena.bytes.slice(offset, offset + length) });
      start = index + 1;
    }
  });
  return spans;
}
