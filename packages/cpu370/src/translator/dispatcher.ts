import { interpretInstruction } from '../interpreter/interpreter.js';
import { NO_SVC, type Machine } from '../interpreter/machine.js';
import type { Entry, Site, TranslationCache } from './cache.js';
import { Links } from './links.js';
import { isInMode, isSameMode, modeOf, type Mode } from './mode.js';
import { observe, Profile } from './profile.js';
import { record } from './recorder.js';
import { Region, type RegionFunction } from './region.js';
import { runRegion } from './run-region.js';

export type TranslateMode = 'hot' | 'never' | 'always';
export const TRANSLATE_MODES: readonly TranslateMode[] = ['hot', 'never', 'always'];

/** A site is recorded once this many instructions have been interpreted from it. */
const HOT: number = 1000;
/** Translating again what has been translated pays only later: this much more for each instruction. */
const HEAT_PER_TRANSLATED_INSTRUCTION: number = 50;
/** Leaving translated code and coming back costs about as much as this many instructions. */
const HEAT_OF_EXIT: number = 8;
/** A site that stays hot in spite of its translations waits this many times longer for each next one. */
const BACK_OFF: number = 4;

const RECORDED_INSTRUCTIONS: number = 3000;
const RECORDED_PASSES: number = 16;
const RECORDED_SIZE: number = 500;
/** The time that the engine takes to optimize a function grows faster than its size. */
const MAX_REGION_SIZE: number = 800;
const UNPROFILED_REGION_SIZE: number = 64;

export interface Caches {
  readonly regions: TranslationCache;
  /** Translations of one instruction each, for `step`. */
  readonly steps: TranslationCache;
}

/** Passes one CPU between the interpreter and translated code, and decides what to translate. */
export class Dispatcher {
  readonly links: Links;
  /** Whether all code is translated at first sight. */
  private readonly isEager: boolean;
  /** The size of the region that ran last. */
  private lastSize: number = 0;

  constructor(
    private readonly cpu: Machine,
    private readonly caches: Caches,
    private readonly translateMode: TranslateMode,
  ) {
    this.isEager = translateMode === 'always';
    this.links = new Links(cpu.storage, [caches.regions, caches.steps]);
  }

  run(): void {
    const { cpu } = this;
    const cache = this.caches.regions;
    while (cpu.budget > 0 && cpu.svc === NO_SVC) {
      if (this.translateMode === 'never') {
        interpretInstruction(cpu);
        continue;
      }
      const site = cache.siteAt(cpu.psw.address);
      const entry = this.find(site) ?? this.translateEagerly(cache, site, UNPROFILED_REGION_SIZE);
      if (entry === undefined) {
        this.interpret(site, false);
      } else if (this.enter(entry)) {
        this.interpret(cache.siteAt(cpu.psw.address), true);
      }
    }
  }

  step(): void {
    const { cpu } = this;
    const { budget } = cpu;
    const cache = this.caches.steps;
    const site = this.isEager ? cache.siteAt(cpu.psw.address) : undefined;
    const entry = site && (this.find(site) ?? this.translateEagerly(cache, site, 1));
    if (entry !== undefined) {
      // This stops an instruction that branches to itself.
      cpu.budget = 1;
      const refused = this.enter(entry);
      cpu.budget += budget - 1;
      if (!refused) {
        return;
      }
    }
    interpretInstruction(cpu);
  }

  private find({ entries }: Site): Entry | undefined {
    const { cpu, links } = this;
    for (const entry of entries) {
      if (links.functions.has(entry.region) && isInMode(cpu, entry.region.mode)) {
        return entry;
      }
    }
    for (const entry of entries) {
      if (isInMode(cpu, entry.region.mode) && links.link(entry.region)) {
        return entry;
      }
    }
    return undefined;
  }

  private enter(entry: Entry): boolean {
    this.lastSize = entry.region.size;
    return runRegion(this.cpu, entry, this.links.functions.get(entry.region) as RegionFunction);
  }

  /** Interprets an instruction that was refused, or else up to the next branch that is taken. */
  private interpret(site: Site, wasRefused: boolean): void {
    const { cpu } = this;
    const threshold = (HOT + HEAT_PER_TRANSLATED_INSTRUCTION * this.lastSize) * BACK_OFF ** site.translations;
    if (site.heat >= threshold && !this.isEager) {
      this.recordFrom(site, wasRefused);
      return;
    }
    let count = 0;
    let next: number;
    do {
      next = interpretInstruction(cpu);
      count++;
    } while (
      cpu.psw.address === next &&
      cpu.budget > 0 &&
      cpu.svc === NO_SVC &&
      !wasRefused &&
      !this.isEager
    );
    site.heat += count + (this.lastSize > 0 ? HEAT_OF_EXIT : 0);
  }

  private recordFrom(site: Site, wasRefused: boolean): void {
    const { cpu } = this;
    const cache = this.caches.regions;
    const mode = modeOf(cpu);
    const profile = cache.profileOf(site);
    const limits = {
      instructions: RECORDED_INSTRUCTIONS,
      size: RECORDED_SIZE,
      stopsAt: (address: number) => (this.find(cache.siteAt(address))?.region.size ?? 0) > RECORDED_SIZE,
    };
    record(cpu, profile, limits);
    if (
      profile.recorded < limits.instructions &&
      profile.size < limits.size &&
      profile.passes < RECORDED_PASSES
    ) {
      return;
    }
    cache.finishProfile(site);
    site.translations++;
    if (!this.absorbNeighbours(profile, mode) || !wasRefused) {
      profile.entries.add(site.address);
    }
    this.translate(cache, profile, mode, MAX_REGION_SIZE);
  }

  /** Regions that share instructions with a profile are replaced by one. Returns whether there were any. */
  private absorbNeighbours(profile: Profile, mode: Mode): boolean {
    let absorbed = false;
    for (const region of this.links.functions.keys()) {
      const theirs = region.profile;
      const shared = theirs && isSameMode(region.mode, mode) ? profile.sharedWith(theirs) : 0;
      if (theirs && shared > 0 && profile.size + theirs.size - shared <= MAX_REGION_SIZE) {
        profile.absorb(theirs);
        this.caches.regions.retire(region);
        absorbed = true;
      }
    }
    return absorbed;
  }

  private translateEagerly(cache: TranslationCache, site: Site, limit: number): Entry | undefined {
    if (!this.isEager) {
      return undefined;
    }
    const { gpr, storage } = this.cpu;
    const first = observe(storage.space, site.address, Array.from(gpr), storage.addressMask);
    if (first !== undefined) {
      const profile = new Profile();
      profile.entries.add(site.address);
      profile.observations.set(site.address, first);
      this.translate(cache, profile, modeOf(this.cpu), limit);
    }
    return this.find(site);
  }

  private translate(cache: TranslationCache, profile: Profile, mode: Mode, limit: number): void {
    const source = { space: this.cpu.storage.space, mode, volatile: this.links.volatile };
    const region = Region.translate(profile, source, limit);
    if (region !== undefined) {
      cache.add(region);
      this.links.link(region);
    }
  }
}
