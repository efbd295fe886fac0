import type { AddressSpace, Range } from '../storage/address-space.js';
import type { ProgramStorage, StoreWatcher } from '../storage/program-storage.js';
import type { Entry, TranslationCache } from './cache.js';
import type { Region, RegionFunction } from './region.js';

const MAX_VOLATILE_BYTES: number = 4096;

// Shared by the CPUs that are rolled out, since emptying a collection makes a new table for the collector to keep.
const NO_REGIONS: ReadonlySet<Region> = new Set();
const NO_LINKS: ReadonlyMap<number, Link> = new Map();

/** An entry that is ready for one CPU to call. */
export interface Link extends Entry {
  readonly run: RegionFunction;
}

/**
 * The regions that one CPU has found to match its storage. While there are any, the store guard marks
 * their bytes and the read-only ones, so that translated code leaves such stores to the interpreter.
 */
export class Links implements StoreWatcher {
  regions: ReadonlySet<Region> = NO_REGIONS;
  /** The entries that have been used. */
  byAddress: ReadonlyMap<number, Link> = NO_LINKS;
  /** No region that holds one of these addresses is linked. */
  breakpoints: ReadonlySet<number> | undefined = undefined;
  private changedBytes: Set<number> | undefined = undefined;
  private readonly space: AddressSpace;

  constructor(
    private readonly storage: ProgramStorage,
    private readonly caches: readonly TranslationCache[],
  ) {
    this.space = storage.space;
  }

  /** Addresses of code bytes that the program changes. They stay out of later translations. */
  get volatile(): Set<number> {
    return (this.changedBytes ??= new Set());
  }

  link(region: Region): boolean {
    if (this.holdsBreakpoint(region) || !region.matches(this.space)) {
      return false;
    }
    if (this.regions.size > 0) {
      this.drop(({ profile }) => profile === undefined);
    }
    if (this.regions.size === 0) {
      this.mark(this.readOnlyRanges());
      this.storage.watcher = this;
    }
    this.mark(region.spans);
    region.volatile.forEach((address) => this.volatile.add(address));
    this.regions = (this.regions === NO_REGIONS ? new Set<Region>() : (this.regions as Set<Region>)).add(
      region,
    );
    return true;
  }

  noteUse(address: number, link: Link): void {
    const links =
      this.byAddress === NO_LINKS ? new Map<number, Link>() : (this.byAddress as Map<number, Link>);
    this.byAddress = links.set(address, link);
  }

  /** The program is about to store. Other CPUs with this code would do the same, so the region goes. */
  beforeStore(address: number, length: number): void {
    const { guard } = this.space.arena;
    const offset = this.space.offsetOf(address);
    if (!guard.isMarked(offset, length)) {
      return;
    }
    if (this.volatile.size > MAX_VOLATILE_BYTES) {
      this.volatile.clear();
    }
    for (let index = 0; index < length; index++) {
      if (guard.isMarked(offset + index, 1)) {
        this.volatile.add(address + index);
      }
    }
    const changed = this.drop((region) => region.overlaps(address, length));
    changed.forEach((region) => this.caches.forEach((cache) => cache.retire(region)));
  }

  /** The host loads another program or patches this one, which concerns no other CPU. */
  beforeHostWrite(address: number, length: number): void {
    const { space } = this;
    if (this.regions.size === 0) {
      return;
    }
    const spansRanges = length > space.bytesFrom(address);
    if (spansRanges || space.arena.guard.isMarked(space.offsetOf(address), length)) {
      this.drop((region) => region.overlaps(address, length));
    }
  }

  /** To be called before the storage moves or its protection changes. */
  dropAll(): void {
    if (this.regions.size > 0) {
      this.keepOnly(NO_REGIONS);
    }
  }

  private holdsBreakpoint(region: Region): boolean {
    const isWithin = (address: number): boolean =>
      region.overlaps(address, 1) || region.volatile.includes(address);
    return this.breakpoints !== undefined && [...this.breakpoints].some(isWithin);
  }

  private drop(isStale: (region: Region) => boolean): Region[] {
    const stale = [...this.regions].filter(isStale);
    if (stale.length > 0) {
      this.keepOnly(new Set([...this.regions].filter((region) => !stale.includes(region))));
    }
    return stale;
  }

  private keepOnly(kept: ReadonlySet<Region>): void {
    this.unmark(this.readOnlyRanges());
    this.regions.forEach(({ spans }) => this.unmark(spans));
    this.regions = kept;
    this.byAddress = NO_LINKS;
    if (kept.size > 0) {
      this.mark(this.readOnlyRanges());
      kept.forEach(({ spans }) => this.mark(spans));
    } else {
      this.storage.watcher = undefined;
    }
  }

  private readOnlyRanges(): Range[] {
    return [{ address: 0, length: this.space.readOnlyBytes }, ...this.space.protectedRanges];
  }

  private mark(ranges: readonly Range[]): void {
    const { space } = this;
    ranges.forEach(({ address, length }) => space.arena.guard.mark(space.offsetOf(address), length));
  }

  private unmark(ranges: readonly Range[]): void {
    const { space } = this;
    ranges.forEach(({ address, length }) => space.arena.guard.unmark(space.offsetOf(address), length));
  }
}
