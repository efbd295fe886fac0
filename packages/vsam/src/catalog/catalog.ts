import { highUsedAddress } from '../data-sets/addresses.js';
import { recordPrefix } from '../data-sets/record-keys.js';
import { VsamError } from '../errors.js';
import { prefixRange } from '../store/keys.js';
import { transact, Unit, type Engine } from '../store/unit-of-work.js';
import { alterEntry, isEmpty, reviseCluster } from './alter.js';
import { fillIndex, type IndexReport } from './build-index.js';
import { checkKey, invalid, newClusterEntry, newIndexEntry } from './definitions.js';
import type * as Entries from './entries.js';
import { CATALOG_LOCK, excludeUpdaters, requireClosed } from './guards.js';
import * as stored from './stored-entries.js';

export interface Statistics {
  readonly records: number;
  /** For a nonindexed cluster, the RBA after its last control interval in use. */
  readonly highUsedAddress?: number;
}

/** Each change is on disk when it resolves. Refusals are `VsamError`s. */
export interface Catalog {
  defineCluster(definition: Entries.ClusterDefinition): Promise<void>;
  /** If the cluster has records, `buildIndex` must follow. */
  defineAlternateIndex(definition: Entries.AlternateIndexDefinition): Promise<void>;
  definePath(definition: Entries.PathDefinition): Promise<void>;
  defineGenerationGroup(definition: Entries.GenerationGroupDefinition): Promise<void>;
  /** Builds an alternate index anew. Updates to its cluster wait meanwhile. */
  buildIndex(name: string): Promise<IndexReport>;
  find(name: string): Promise<Entries.CatalogEntry | undefined>;
  list(): Promise<Entries.CatalogEntry[]>;
  /** Of a cluster or an alternate index. */
  statistics(name: string): Promise<Statistics>;
  alter(name: string, alterations: Entries.Alterations): Promise<void>;
  /** Removes all records from a reusable cluster. */
  empty(name: string): Promise<void>;
  /** Also deletes the indexes and paths that depend on it, and returns them all. None may be open. */
  delete(name: string): Promise<Entries.CatalogEntry[]>;
}

export class StoreCatalog implements Catalog {
  readonly #engine: Engine;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  defineCluster(definition: Entries.ClusterDefinition): Promise<void> {
    return this.#change(async (unit) =>
      stored.addEntry(unit, newClusterEntry(definition, await stored.nextId(unit))),
    );
  }

  defineAlternateIndex(definition: Entries.AlternateIndexDefinition): Promise<void> {
    return this.#change(async (unit) => {
      const index = newIndexEntry(definition, await stored.nextId(unit));
      const cluster = await reviseCluster(unit, index.cluster, (names) => [...names, index.name]);
      if (cluster.organization === 'numbered') {
        throw invalid(index.name, `${cluster.name} is numbered, and cannot have an alternate index`);
      }
      checkKey(index.name, index.key, cluster.recordSize.maximum);
      await stored.addEntry(unit, { ...index, built: await isEmpty(unit, cluster) });
    });
  }

  definePath({ name, target }: Entries.PathDefinition): Promise<void> {
    return this.#change(async (unit) => {
      const entry = await stored.requireEntry(unit, target, 'alternateIndex', 'cluster');
      await stored.addEntry(unit, { type: 'path', ...named(name), target: entry.name });
    });
  }

  defineGenerationGroup(definition: Entries.GenerationGroupDefinition): Promise<void> {
    const { name, limit, scratch = false, empty = false } = definition;
    return this.#change((unit) =>
      stored.addEntry(unit, { type: 'generationGroup', ...named(name), limit, scratch, empty }),
    );
  }

  buildIndex(name: string): Promise<IndexReport> {
    return this.#change(async (unit) => {
      const old = await stored.requireEntry(unit, name, 'alternateIndex');
      await requireClosed(unit, old.name);
      const cluster = await reviseCluster(unit, old.cluster);
      // The new entries count as discarded until the last commit, so a crash leaves the old index in place.
      const id = await transact(new Unit(this.#engine), async (first) => {
        const next = await stored.nextId(first);
        stored.discardRecords(first, next);
        return next;
      });
      const report = await fillIndex(this.#engine, cluster, { ...old, id });
      if (report.duplicates === 0) {
        stored.keepRecords(unit, id);
        stored.discardRecords(unit, old.id);
        stored.saveEntry(unit, { ...old, id, built: true });
      }
      return report;
    });
  }

  find(name: string): Promise<Entries.CatalogEntry | undefined> {
    return stored.findEntry(this.#engine.backend, name);
  }

  list(): Promise<Entries.CatalogEntry[]> {
    return stored.listEntries(this.#engine.backend);
  }

  async statistics(name: string): Promise<Statistics> {
    const { backend } = this.#engine;
    const entry = await stored.requireEntry(backend, name, 'cluster', 'alternateIndex');
    const records = await backend.count(prefixRange(recordPrefix(entry)));
    const addressed = entry.type === 'cluster' && entry.organization === 'nonindexed';
    return addressed ? { records, highUsedAddress: await highUsedAddress(backend, entry) } : { records };
  }

  alter(name: string, alterations: Entries.Alterations): Promise<void> {
    return this.#change((unit) => alterEntry(unit, name, alterations));
  }

  empty(name: string): Promise<void> {
    return this.#change(async (unit) => {
      const cluster = await stored.requireEntry(unit, name, 'cluster');
      await requireClosed(unit, cluster.name);
      await excludeUpdaters(unit, cluster.name);
      if (await isEmpty(unit, cluster)) {
        return;
      }
      if (!cluster.reusable || cluster.readOnly) {
        const cause = cluster.readOnly ? 'is read-only' : 'was not defined with REUSE';
        throw new VsamError('notReusable', cluster.name, `it has records and ${cause}`);
      }
      for (const each of [cluster.name, ...cluster.alternateIndexes]) {
        const entry = await stored.requireEntry(unit, each, 'cluster', 'alternateIndex');
        stored.discardRecords(unit, entry.id);
        stored.saveEntry(unit, { ...entry, id: await stored.nextId(unit) });
      }
    });
  }

  delete(name: string): Promise<Entries.CatalogEntry[]> {
    return this.#change(async (unit) => {
      const entry = await stored.requireEntry(unit, name);
      await requireClosed(unit, entry.name);
      if (entry.type === 'cluster') {
        await excludeUpdaters(unit, entry.name);
      } else if (entry.type === 'alternateIndex') {
        await reviseCluster(unit, entry.cluster, (names) => names.filter((other) => other !== entry.name));
      }
      const doomed = withDependents(entry, await stored.listEntries(unit));
      for (const each of doomed) {
        unit.write(stored.catalogKey(each.name), undefined);
        if ('id' in each) {
          stored.discardRecords(unit, each.id);
        }
      }
      return doomed;
    });
  }

  /** One change at a time in all processes, each followed by the removal of the records that it discards. */
  #change<T>(work: (unit: Unit) => Promise<T>): Promise<T> {
    return transact(new Unit(this.#engine), async (guard) => {
      await guard.lock(CATALOG_LOCK, 'exclusive');
      const result = await transact(new Unit(this.#engine), work);
      await stored.removeDiscarded(this.#engine);
      return result;
    });
  }
}

function named(name: string): { name: string; created: string } {
  return { name: name.toUpperCase(), created: new Date().toISOString() };
}

function withDependents(
  entry: Entries.CatalogEntry,
  all: readonly Entries.CatalogEntry[],
): Entries.CatalogEntry[] {
  const dependents = all.filter(
    (other) =>
      (other.type === 'path' && other.target === entry.name) ||
      (other.type === 'alternateIndex' && other.cluster === entry.name),
  );
  return [...dependents.flatMap((dependent) => withDependents(dependent, all)), entry];
}
