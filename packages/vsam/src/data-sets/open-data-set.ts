import { codePage } from '@complete370/ebcdic';
import type { CatalogEntry, ClusterEntry } from '../catalog/entries.js';
import { openLock } from '../catalog/guards.js';
import { requireEntry } from '../catalog/stored-entries.js';
import { VsamError } from '../errors.js';
import { Owner } from '../locks/lock-owner.js';
import { internalLock } from '../locks/names.js';
import type { Engine } from '../store/unit-of-work.js';
import { AccessPath } from './access-path.js';
import { Cluster } from './cluster.js';
import type { DataSet, OpenOptions } from './data-set.js';
import { OpenedDataSet } from './opened-data-set.js';

interface Use {
  readonly updates: boolean;
  readonly recordLevel: boolean;
}

const USES: readonly Use[] = [true, false].flatMap((updates) =>
  [true, false].map((recordLevel) => ({ updates, recordLevel })),
);

export async function openDataSet(engine: Engine, given: string, options: OpenOptions): Promise<DataSet> {
  const name = given.toUpperCase();
  const use = { updates: options.access !== 'read', recordLevel: options.recordLevelSharing ?? false };
  const owner = new Owner(engine.locks, (lock) => lock);
  // Each entry is locked before it is read, and cannot be deleted or altered from then on.
  const hold = async <Type extends 'path' | 'alternateIndex' | 'cluster'>(
    entry: string,
    ...types: Type[]
  ): Promise<Extract<CatalogEntry, { type: Type }>> => {
    await requireEntry(engine.backend, entry, ...types);
    await owner.lock(openLock(entry), { shared: true });
    return requireEntry(engine.backend, entry, ...types);
  };
  try {
    const first = await hold(name, 'cluster', 'path');
    const target = first.type === 'path' ? await hold(first.target, 'cluster', 'alternateIndex') : first;
    const index = target.type === 'alternateIndex' ? target : undefined;
    const cluster = target.type === 'cluster' ? target : await hold(target.cluster, 'cluster');
    if (index && !index.built) {
      throw new VsamError('indexNotBuilt', name, `its alternate index ${index.name} has not been built`);
    }
    if (use.updates && cluster.readOnly) {
      throw new VsamError('inUse', name, 'it has been made read-only');
    }
    await claimUse(engine, owner, cluster, use);
    const path = new AccessPath(name, new Cluster(cluster), index, use.updates);
    return new OpenedDataSet(engine, path, options.codePage ?? codePage(37), () => owner.unlockAll());
  } catch (error) {
    await owner.unlockAll();
    throw error;
  }
}

/** Share option 1 allows readers or one updating process, 2 readers and one such, 3 and 4 anything. */
async function claimUse(engine: Engine, owner: Owner, cluster: ClusterEntry, use: Use): Promise<void> {
  const [option] = cluster.shareOptions;
  if (option > 2) {
    return;
  }
  const lockOf = ({ updates, recordLevel }: Use): string =>
    internalLock(`${updates ? 'updating' : 'reading'} ${cluster.name}${recordLevel ? ' by record' : ''}`);
  const excludes = (other: Use): boolean =>
    !(use.recordLevel && other.recordLevel) &&
    (option === 1 ? use.updates || other.updates : use.updates && other.updates);
  const turn = internalLock(`the sharing of ${cluster.name}`);
  await owner.lock(turn);
  for (const other of USES.filter(excludes)) {
    if (await engine.backend.locks.isHeldElsewhere(lockOf(other))) {
      const cause = `another process has it open for ${other.updates ? 'update' : 'reading'}`;
      throw new VsamError('inUse', cluster.name, `${cause}, and it has SHAREOPTIONS(${option})`);
    }
  }
  await owner.lock(lockOf(use), { shared: true });
  await owner.unlock(turn);
}
