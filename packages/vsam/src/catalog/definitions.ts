import { VsamError } from '../errors.js';
import type {
  AlternateIndexDefinition,
  AlternateIndexEntry,
  CatalogEntry,
  ClusterDefinition,
  ClusterEntry,
  KeyField,
} from './entries.js';

export const MAXIMUM_RECORD_LENGTH = 32_760;
const MAXIMUM_KEY_LENGTH = 255;
const MAXIMUM_NAME_LENGTH = 44;
const MAXIMUM_GENERATIONS = 999;
const DEFAULT_INTERVAL_SIZE = 4096;
const MAXIMUM_INTERVAL_SIZE = 32_768;
/** The least control information in a control interval: its own descriptor and one record's. */
const INTERVAL_OVERHEAD = 7;
const QUALIFIER = /^[A-Z@#$][A-Z0-9@#$-]{0,7}$/;

export function isDataSetName(name: string): boolean {
  return name.length <= MAXIMUM_NAME_LENGTH && name.split('.').every((part) => QUALIFIER.test(part));
}

export function newClusterEntry(definition: ClusterDefinition, id: number): ClusterEntry {
  const { organization = 'indexed', recordSize: size, spanned = false } = definition;
  const name = definition.name.toUpperCase();
  const recordSize = typeof size === 'number' ? { average: size, maximum: size } : { ...size };
  const wanted = definition.controlIntervalSize ?? DEFAULT_INTERVAL_SIZE;
  checkRange(name, 'the control interval size', wanted, 1, MAXIMUM_INTERVAL_SIZE);
  return {
    type: 'cluster',
    ...identity(definition, id, organization === 'indexed'),
    organization,
    key: definition.key,
    recordSize,
    controlIntervalSize: intervalSize(
      spanned ? wanted : Math.max(wanted, recordSize.maximum + INTERVAL_OVERHEAD),
    ),
    spanned,
    reusable: definition.reusable ?? false,
    shareOptions: definition.shareOptions ?? [1, 3],
    readOnly: false,
    alternateIndexes: [],
    revision: 0,
  };
}

export function newIndexEntry(definition: AlternateIndexDefinition, id: number): AlternateIndexEntry {
  return {
    type: 'alternateIndex',
    ...identity(definition, id, true),
    cluster: definition.cluster.toUpperCase(),
    key: definition.key,
    unique: definition.unique ?? false,
    upgrade: definition.upgrade ?? true,
    built: false,
  };
}

function identity(
  { name, dataName, indexName }: ClusterDefinition | AlternateIndexDefinition,
  id: number,
  indexed: boolean,
): Pick<ClusterEntry, 'name' | 'id' | 'created' | 'dataName' | 'indexName'> {
  const component = (given: string | undefined, suffix: string): string => {
    const fits = name.length + suffix.length < MAXIMUM_NAME_LENGTH;
    return (given ?? `${fits ? name : `${name.split('.')[0]}.C${id}`}.${suffix}`).toUpperCase();
  };
  return {
    name: name.toUpperCase(),
    id,
    created: new Date().toISOString(),
    dataName: component(dataName, 'DATA'),
    indexName: indexed ? component(indexName, 'INDEX') : undefined,
  };
}

/** VSAM's sizes are multiples of 512 up to 8,192, and of 2,048 from there. */
function intervalSize(least: number): number {
  const step = least <= 8192 ? 512 : 2048;
  return Math.ceil(least / step) * step;
}

export function checkEntry(entry: CatalogEntry): void {
  const { name } = entry;
  for (const each of 'id' in entry ? [name, entry.dataName, entry.indexName ?? name] : [name]) {
    if (!isDataSetName(each)) {
      const rule =
        'up to 44 characters, in parts of up to 8 that are joined by dots and do not start with a digit';
      throw invalid(each, `a name has ${rule}`);
    }
  }
  if (entry.type === 'cluster') {
    checkCluster(entry);
  } else if (entry.type === 'generationGroup') {
    checkRange(name, 'the limit', entry.limit, 1, MAXIMUM_GENERATIONS);
  }
}

function checkCluster(cluster: ClusterEntry): void {
  const { name, organization, key, recordSize, shareOptions } = cluster;
  if (!['indexed', 'nonindexed', 'numbered'].includes(organization)) {
    throw invalid(name, `the organization must be indexed, nonindexed or numbered, not ${organization}`);
  }
  const room = cluster.spanned ? Infinity : cluster.controlIntervalSize - INTERVAL_OVERHEAD;
  checkRange(name, 'the maximum record size', recordSize.maximum, 1, Math.min(room, MAXIMUM_RECORD_LENGTH));
  checkRange(name, 'the average record size', recordSize.average, 1, recordSize.maximum);
  checkRange(name, 'the first share option', shareOptions[0], 1, 4);
  checkRange(name, 'the second share option', shareOptions[1], 1, 4);
  if ((organization === 'indexed') !== (key !== undefined)) {
    throw invalid(name, key ? `a ${organization} cluster has no key` : 'an indexed cluster needs a key');
  }
  if (key) {
    checkKey(name, key, recordSize.maximum);
  }
}

export function checkKey(name: string, { offset, length }: KeyField, recordLength: number): void {
  checkRange(name, 'the key length', length, 1, MAXIMUM_KEY_LENGTH);
  checkRange(name, 'the key offset', offset, 0, MAXIMUM_RECORD_LENGTH);
  if (offset + length > recordLength) {
    throw invalid(
      name,
      `a key of ${length} bytes at offset ${offset} does not fit a record of ${recordLength}`,
    );
  }
}

function checkRange(name: string, what: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw invalid(name, `${what} must be from ${least} to ${most}, not ${value}`);
  }
}

export function invalid(name: string, cause: string): VsamError {
  return new VsamError('invalidDefinition', name, cause);
}
