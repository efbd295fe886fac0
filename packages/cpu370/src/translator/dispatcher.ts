import { interpretInstruction } from '../interpreter/interpreter.js';
import { NO_SVC, type Machine } from '../interpreter/machine.js';
import type { Site, TranslationCache } from './cache.js';
import { hasTranslation } from './instructions/index.js';
import { Links, type Link } from './links.js';
import { isInMode } from './mode.js';
import { HEAT_OF_EXIT, heatToRecord, UNPROFILED_REGION_SIZE } from './policy.js';
import type { Region } from './region.js';
import { runRegions } from './run-region.js';
import { Translator } from './translator.js';

export type TranslateMode = 'hot' | 'never' | 'always';
export const TRANSLATE_MODES: readonly TranslateMode[] = ['hot', 'never', 'always'];

export interface Caches {
  readonly regions: TranslationCache;
  /** Translations of one instruction each, for `step`. */
  readonly steps: TranslationCache;
}

/** Passes one CPU back and forth between the interpreter and translated code. */
export class Dispatcher {
  readonly links: Links;
  private lastRegion: Region | undefined = undefined;
  /** Where the interpreter took over. It gets the heat of all that follows, and so is recorded first. */
  private takeover: Site | undefined = undefined;

  constructor(
    private readonly cpu: Machine,
    private readonly caches: Caches,
    private readonly translateMode: TranslateMode,
  ) {
    this.links = new Links(cpu.storage, [caches.regions, caches.steps]);
  }

  get isAtBreakpoint(): boolean {
    return this.links.breakpoints?.has(this.cpu.psw.address) ?? false;
  }

  run(): void {
    const { cpu } = this;
    if (this.links.breakpoints !== undefined) {
      return this.runToBreakpoint();
    }
    this.takeover = undefined;
    while (cpu.budget > 0 && cpu.svc === NO_SVC) {
      if (this.translateMode === 'never') {
        interpretInstruction(cpu);
      } else {
        this.runStretch();
      }
    }
  }

  step(): void {
    const { cpu } = this;
    const { budget } = cpu;
    const cache = this.caches.steps;
    const link =
      this.translateMode === 'always' ? this.find(cache, cache.siteAt(cpu.psw.address), 1) : undefined;
    if (link !== undefined) {
      // This stops an instruction that branches to itself.
      cpu.budget = 1;
      const { refused } = runRegions(cpu, link, this.links.byAddress);
      cpu.budget += budget - 1;
      if (!refused) {
        return;
      }
    }
    interpretInstruction(cpu);
  }

  /** It translates nothing new: recording would run past breakpoints, and skew what other CPUs share. */
  private runToBreakpoint(): void {
    const { cpu, links } = this;
    let mayEnter = true;
    while (cpu.budget > 0 && cpu.svc === NO_SVC && !this.isAtBreakpoint) {
      const link: Link | undefined =
        mayEnter && this.translateMode !== 'never'
          ? this.linkTo(this.caches.regions.siteAt(cpu.psw.address))
          : undefined;
      mayEnter =
        link === undefined
          ? interpretInstruction(cpu) !== cpu.psw.address
          : !runRegions(cpu, link, links.byAddress).refused;
    }
  }

  private runStretch(): void {
    const { cpu } = this;
    const { address } = cpu.psw;
    const { links } = this;
    const cache = this.caches.regions;
    let link = links.byAddress.get(address);
    if (link === undefined || !isInMode(cpu, link.region.mode)) {
      const site = cache.siteAt(address);
      link = this.find(cache, site, UNPROFILED_REGION_SIZE);
      if (link === undefined) {
        this.interpret(site, false);
        return;
      }
      links.noteUse(address, link);
    }
    const outcome = runRegions(cpu, link, links.byAddress);
    this.lastRegion = outcome.link.region;
    this.takeover = undefined;
    if (outcome.refused) {
      this.interpret(cache.siteAt(cpu.psw.address), true);
    }
  }

  /** With `always`, up to `limit` instructions are translated on the spot if need be. */
  private find(cache: TranslationCache, site: Site, limit: number): Link | undefined {
    const link = this.linkTo(site);
    if (link !== undefined || this.translateMode !== 'always') {
      return link;
    }
    new Translator(this.cpu, this.links, cache).translateAhead(site, limit);
    return this.linkTo(site);
  }

  private linkTo({ entries }: Site): Link | undefined {
    const { cpu, links } = this;
    for (const { region, number } of entries) {
      if (isInMode(cpu, region.mode) && (links.regions.has(region) || links.link(region))) {
        return { region, number, run: region.functionFor(cpu.storage.space.arena) };
      }
    }
    return undefined;
  }

  /** Interprets up to the next branch that is taken, or just one instruction if translated code may follow. */
  private interpret(site: Site, wasRefused: boolean): void {
    const { cpu, lastRegion } = this;
    const { space } = cpu.storage;
    if (this.translateMode === 'always' || !hasTranslation(space.arena.bytes, space.offsetOf(site.address))) {
      interpretInstruction(cpu);
      return;
    }
    if (site.heat >= heatToRecord(lastRegion?.profile) * site.patience) {
      new Translator(cpu, this.links, this.caches.regions).recordFrom(site, lastRegion, wasRefused);
      this.takeover = undefined;
      return;
    }
    const takeover = (this.takeover ??= site);
    let count = 0;
    let next: number;
    do {
      count++;
      next = interpretInstruction(cpu);
    } while (!wasRefused && cpu.psw.address === next && cpu.budget > 0 && cpu.svc === NO_SVC);
    site.heat += count;
    takeover.heat += takeover === site ? HEAT_OF_EXIT : count;
  }
}
