import { Profile } from './profile.js';
import type { Region } from './region.js';

export interface Entry {
  readonly region: Region;
  readonly number: number;
}

/** An address at which the interpreter looks for translated code. */
export interface Site {
  readonly address: number;
  /** Several programs may have code at the same address. */
  entries: readonly Entry[];
  /** Instructions interpreted from here since its last translation. */
  heat: number;
  /** Multiplies the heat that the next translation waits for. */
  patience: number;
}

const MAX_SITES: number = 50_000;
const MAX_ENTRIES_AT_SITE: number = 16;
const MAX_UNFINISHED_PROFILES: number = 64;
const MAX_INSTRUCTIONS: number = 100_000;
/** What a region costs besides its instructions, in the same unit. */
const REGION_OVERHEAD: number = 50;

/** The translations of a pool. When it is full, the oldest go. */
export class TranslationCache {
  private readonly sites: Map<number, Site> = new Map();
  private readonly regions: Set<Region> = new Set();
  private readonly profiles: Map<Site, Profile> = new Map();
  private weight: number = 0;
  private siteLimit: number = MAX_SITES;

  constructor(private readonly capacity: number = MAX_INSTRUCTIONS) {}

  get regionCount(): number {
    return this.regions.size;
  }

  siteAt(address: number): Site {
    return this.sites.get(address) ?? this.addSite(address);
  }

  /** The profile being recorded from a site. It may take several runs, by several CPUs, to complete. */
  profileOf(site: Site): Profile {
    const profile = this.profiles.get(site) ?? new Profile();
    this.profiles.set(site, profile);
    if (this.profiles.size > MAX_UNFINISHED_PROFILES) {
      const [oldest] = this.profiles.keys();
      this.finishProfile(oldest);
    }
    return profile;
  }

  finishProfile(site: Site): void {
    this.profiles.delete(site);
    site.heat = 0;
  }

  add(region: Region): void {
    this.regions.add(region);
    this.weight += region.size + REGION_OVERHEAD;
    for (const [address, number] of region.entries) {
      const site = this.siteAt(address);
      site.entries = [{ region, number }, ...site.entries].slice(0, MAX_ENTRIES_AT_SITE);
    }
    for (const oldest of this.regions) {
      if (this.weight <= this.capacity || oldest === region) {
        break;
      }
      this.retire(oldest);
    }
  }

  retire(region: Region): void {
    if (!this.regions.delete(region)) {
      return;
    }
    this.weight -= region.size + REGION_OVERHEAD;
    region.profile = undefined;
    for (const address of region.entries.keys()) {
      const site = this.siteAt(address);
      site.entries = site.entries.filter((entry) => entry.region !== region);
    }
  }

  private addSite(address: number): Site {
    if (this.sites.size >= this.siteLimit) {
      this.sites.forEach((site) => site.entries.length === 0 && this.sites.delete(site.address));
      this.siteLimit = this.sites.size + MAX_SITES;
    }
    const site = { address, entries: [], heat: 0, patience: 1 };
    this.sites.set(address, site);
    return site;
  }
}
