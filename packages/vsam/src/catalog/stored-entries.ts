import { VsamError } from '../errors.js';
import type { Reader } from '../store/backend.js';
import { Area, asBuffer, pagesOf, prefixRange } from '../store/keys.js';
import { transact, Unit, type Engine } from '../store/unit-of-work.js';
import { checkEntry, invalid, isDataSetName } from './definitions.js';
import type { CatalogEntry } from './entries.js';

const LAST_ID: Uint8Array = Uint8Array.of(Area.lastId);
const NOTHING: Uint8Array = new Uint8Array();

const TYPE_NAMES: Record<CatalogEntry['type'], string> = {
  cluster: 'a cluster',
  alternateIndex: 'an alternate index',
  path: 'a path',
  generationGroup: 'a generation data group',
};

export function catalogKey(name: string): Uint8Array {
  return Uint8Array.of(Area.catalog, ...Buffer.from(name));
}

export function idKey(area: number, id: number): Uint8Array {
  return Uint8Array.of(area, id >>> 24, id >>> 16, id >>> 8, id);
}

export function decodeEntry(stored: Uint8Array): CatalogEntry {
  return JSON.parse(asBuffer(stored).toString()) as CatalogEntry;
}

export async function findEntry(reader: Reader, name: string): Promise<CatalogEntry | undefined> {
  const upper = name.toUpperCase();
  const stored = isDataSetName(upper) ? await reader.get(catalogKey(upper)) : undefined;
  return stored && decodeEntry(stored);
}

/** The entry, which must exist and, if any types are given, be of one of them. */
export async function requireEntry<Type extends CatalogEntry['type']>(
  reader: Reader,
  name: string,
  ...types: Type[]
): Promise<Extract<CatalogEntry, { type: Type }>> {
  const entry = await findEntry(reader, name);
  if (entry === undefined) {
    throw new VsamError('notCataloged', name, 'the catalog has no such entry');
  }
  if (types.length > 0 && !types.includes(entry.type as Type)) {
    const expected = types.map((type) => TYPE_NAMES[type]).join(' or ');
    throw invalid(entry.name, `it is ${TYPE_NAMES[entry.type]}, not ${expected}`);
  }
  return entry as Extract<CatalogEntry, { type: Type }>;
}

export async function listEntries(reader: Reader): Promise<CatalogEntry[]> {
  const entries: CatalogEntry[] = [];
  for await (const page of pagesOf(reader, prefixRange(Uint8Array.of(Area.catalog)))) {
    entries.push(...page.map(({ value }) => decodeEntry(value)));
  }
  return entries;
}

export function saveEntry(unit: Unit, entry: CatalogEntry): void {
  checkEntry(entry);
  unit.write(catalogKey(entry.name), Buffer.from(JSON.stringify(entry)));
}

export async function addEntry(unit: Unit, entry: CatalogEntry): Promise<void> {
  if (await findEntry(unit, entry.name)) {
    throw new VsamError('duplicateName', entry.name, 'the catalog already has this name');
  }
  saveEntry(unit, entry);
}

/** Ids are never used twice, so records that await removal belong to nobody. */
export async function nextId(unit: Unit): Promise<number> {
  const stored = await unit.get(LAST_ID);
  const id = (stored ? Number(asBuffer(stored).toString()) : 0) + 1;
  unit.write(LAST_ID, Buffer.from(String(id)));
  return id;
}

/** Marks records for `removeDiscarded`: there may be too many for one unit of work. */
export function discardRecords(unit: Unit, id: number): void {
  unit.write(idKey(Area.discarded, id), NOTHING);
  unit.write(idKey(Area.clusterEnds, id), undefined);
}

export function keepRecords(unit: Unit, id: number): void {
  unit.write(idKey(Area.discarded, id), undefined);
}

/** Also finishes what a crash has interrupted. */
export async function removeDiscarded(engine: Engine): Promise<void> {
  const remove = (keys: readonly Uint8Array[]): Promise<void> =>
    transact(new Unit(engine), (unit) => keys.forEach((key) => unit.write(key, undefined)));
  for await (const marks of pagesOf(engine.backend, prefixRange(Uint8Array.of(Area.discarded)))) {
    for (const { key: mark } of marks) {
      const records = prefixRange(Uint8Array.of(Area.records, ...mark.subarray(1)));
      for await (const page of pagesOf(engine.backend, records)) {
        await remove(page.map(({ key }) => key));
      }
      await remove([mark]);
    }
  }
}
