import { recordPrefix } from '../data-sets/record-keys.js';
import { prefixRange } from '../store/keys.js';
import type { Unit } from '../store/unit-of-work.js';
import { checkKey, invalid } from './definitions.js';
import type { Alterations, AlternateIndexEntry, CatalogEntry, ClusterEntry } from './entries.js';
import { excludeUpdaters, requireClosed } from './guards.js';
import { addEntry, catalogKey, listEntries, requireEntry, saveEntry } from './stored-entries.js';

const ALTERABLE: Record<CatalogEntry['type'], readonly (keyof Alterations)[]> = {
  cluster: ['name', 'dataName', 'indexName', 'shareOptions', 'reusable', 'readOnly', 'key', 'recordSize'],
  alternateIndex: ['name', 'dataName', 'indexName', 'key', 'unique', 'upgrade'],
  path: ['name'],
  generationGroup: ['limit', 'scratch', 'empty'],
};

export async function alterEntry(unit: Unit, name: string, alterations: Alterations): Promise<void> {
  const before = await requireEntry(unit, name);
  const given = Object.entries(alterations).filter(([, value]) => value !== undefined);
  for (const [attribute] of given) {
    if (!ALTERABLE[before.type].includes(attribute as keyof Alterations)) {
      throw invalid(before.name, `this type of entry has no '${attribute}' to alter`);
    }
  }
  const upper = given.map(([key, value]) => [
    key,
    typeof value === 'string' ? value.toUpperCase() : (value as unknown),
  ]);
  let after = { ...before, ...Object.fromEntries(upper) } as CatalogEntry;
  await requireClosed(unit, before.name);
  if (after.type === 'cluster') {
    await excludeUpdaters(unit, before.name);
    if ((alterations.key ?? alterations.recordSize) && !(await isEmpty(unit, after))) {
      throw invalid(before.name, 'its key and record size can be altered only while it is empty');
    }
  } else if (after.type === 'alternateIndex') {
    after = await alteredIndex(unit, before as AlternateIndexEntry, after);
  }
  if (after.name === before.name) {
    saveEntry(unit, after);
    return;
  }
  await addEntry(unit, after);
  unit.write(catalogKey(before.name), undefined);
  await renameReferences(unit, before.name, after.name);
}

export async function isEmpty(unit: Unit, cluster: ClusterEntry): Promise<boolean> {
  return (await unit.scan(prefixRange(recordPrefix(cluster)), 1)).length === 0;
}

/** Takes the cluster from its updaters, and marks it so that they read its indexes again. */
export async function reviseCluster(
  unit: Unit,
  name: string,
  indexes: (names: readonly string[]) => readonly string[] = (names) => names,
): Promise<ClusterEntry> {
  const cluster = await requireEntry(unit, name, 'cluster');
  await excludeUpdaters(unit, cluster.name);
  saveEntry(unit, {
    ...cluster,
    alternateIndexes: indexes(cluster.alternateIndexes),
    revision: cluster.revision + 1,
  });
  return cluster;
}

/** An index must be built again if its entries may not meet its new definition. */
async function alteredIndex(
  unit: Unit,
  before: AlternateIndexEntry,
  after: AlternateIndexEntry,
): Promise<AlternateIndexEntry> {
  const rename = (names: readonly string[]): string[] =>
    names.map((name) => (name === before.name ? after.name : name));
  const cluster = await reviseCluster(unit, after.cluster, rename);
  checkKey(before.name, after.key, cluster.recordSize.maximum);
  const stricter = after.key !== before.key || after.unique > before.unique || after.upgrade > before.upgrade;
  return { ...after, built: before.built && !stricter };
}

async function renameReferences(unit: Unit, from: string, to: string): Promise<void> {
  for (const entry of await listEntries(unit)) {
    if (entry.type === 'path' && entry.target === from) {
      saveEntry(unit, { ...entry, target: to });
    } else if (entry.type === 'alternateIndex' && entry.cluster === from) {
      saveEntry(unit, { ...entry, cluster: to });
    }
  }
}
