import type { Catalog } from '../../catalog/catalog.js';
import type { ClusterEntry, KeyField, Organization, RecordSize } from '../../catalog/entries.js';
import type { Context } from '../context.js';
import { Code, Failure, message } from '../messages.js';
import { Operands, type Item } from '../syntax/operands.js';
import { keyOperand, recordSizeOperand, shareOperand, TYPE_KEYWORDS } from './common-operands.js';

// IDCAMS's own defaults.
const DEFAULT_KEY: KeyField = { length: 64, offset: 0 };
const DEFAULT_SIZE: RecordSize = { average: 4089, maximum: 4089 };
const DEFAULT_SPANNED_SIZE: RecordSize = { average: 4086, maximum: 32_600 };

interface Parts {
  readonly name: string;
  readonly main: Operands;
  readonly data: Operands;
  readonly components: { readonly dataName?: string; readonly indexName?: string };
}

const DEFINERS = {
  CLUSTER: defineCluster,
  ALTERNATEINDEX: defineAlternateIndex,
  PATH: definePath,
  GENERATIONDATAGROUP: defineGenerationGroup,
} as const;

export async function define(
  { store, print }: Context,
  items: readonly Item[],
  line: number,
): Promise<number> {
  const operands = new Operands('DEFINE', items, line);
  const types = Object.values(TYPE_KEYWORDS);
  const type = operands.choice(...types) ?? operands.missing(...types);
  const main = operands.group(type, `DEFINE ${type}`);
  const data = operands.group('DATA', `DEFINE ${type}`);
  const name = main.name('NAME') ?? main.missing('NAME');
  const components = {
    dataName: data.name('NAME'),
    indexName: operands.group('INDEX', 'DEFINE INDEX').name('NAME'),
  };
  await DEFINERS[type](store.catalog, { name, main, data, components });
  print(message('defined', { type, name }));
  return Code.done;
}

async function defineCluster(catalog: Catalog, { name, main, data, components }: Parts): Promise<void> {
  const either = <T>(read: (operands: Operands) => T | undefined): T | undefined => read(data) ?? read(main);
  const model = await modelOf(catalog, main);
  const chosen = main.choice('INDEXED', 'NONINDEXED', 'NUMBERED')?.toLowerCase() as Organization | undefined;
  const organization = chosen ?? model?.organization ?? 'indexed';
  const spanned = either((operands) => operands.flag('SPANNED', 'NONSPANNED')) ?? model?.spanned;
  await catalog.defineCluster({
    name,
    ...components,
    organization,
    key: either(keyOperand) ?? (organization === 'indexed' ? (model?.key ?? DEFAULT_KEY) : undefined),
    recordSize:
      either(recordSizeOperand) ?? model?.recordSize ?? (spanned ? DEFAULT_SPANNED_SIZE : DEFAULT_SIZE),
    controlIntervalSize:
      either((operands) => operands.number('CONTROLINTERVALSIZE')) ?? model?.controlIntervalSize,
    spanned,
    reusable: either((operands) => operands.flag('REUSE', 'NOREUSE')) ?? model?.reusable,
    shareOptions: either(shareOperand) ?? model?.shareOptions,
  });
}

async function modelOf(catalog: Catalog, operands: Operands): Promise<ClusterEntry | undefined> {
  const name = operands.name('MODEL');
  if (name === undefined) {
    return undefined;
  }
  const model = await catalog.find(name);
  if (model?.type !== 'cluster') {
    throw new Failure(message('notFound', { name }));
  }
  return model;
}

function defineAlternateIndex(catalog: Catalog, { name, main, data, components }: Parts): Promise<void> {
  return catalog.defineAlternateIndex({
    name,
    ...components,
    cluster: main.name('RELATE') ?? main.missing('RELATE'),
    key: keyOperand(data) ?? keyOperand(main) ?? DEFAULT_KEY,
    unique: data.flag('UNIQUEKEY', 'NONUNIQUEKEY') ?? main.flag('UNIQUEKEY', 'NONUNIQUEKEY'),
    upgrade: main.flag('UPGRADE', 'NOUPGRADE'),
  });
}

function definePath(catalog: Catalog, { name, main }: Parts): Promise<void> {
  return catalog.definePath({ name, target: main.name('PATHENTRY') ?? main.missing('PATHENTRY') });
}

function defineGenerationGroup(catalog: Catalog, { name, main }: Parts): Promise<void> {
  return catalog.defineGenerationGroup({
    name,
    limit: main.number('LIMIT') ?? main.missing('LIMIT'),
    scratch: main.flag('SCRATCH', 'NOSCRATCH'),
    empty: main.flag('EMPTY', 'NOEMPTY'),
  });
}
