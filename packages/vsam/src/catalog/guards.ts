import { VsamError } from '../errors.js';
import { internalLock } from '../locks/names.js';
import type { Unit } from '../store/unit-of-work.js';

/** Updaters queue behind a change of definition, so it does not wait for long. */
const PATIENCE_SECONDS = 10;

export const CATALOG_LOCK: string = internalLock('the catalog');

/** Shared by every unit of work that changes the cluster; exclusive for whoever changes its definition. */
export function clusterLock(name: string): string {
  return internalLock(`cluster ${name}`);
}

/** Shared by everybody who has the entry open, directly or through a path. */
export function openLock(name: string): string {
  return internalLock(`the opening of ${name}`);
}

export async function requireClosed(unit: Unit, name: string): Promise<void> {
  if (!(await unit.tryLock(openLock(name), 'exclusive'))) {
    throw new VsamError('inUse', name, 'it is open, in this process or another; close it first');
  }
}

export async function excludeUpdaters(unit: Unit, cluster: string): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
  try {
    await unit.lock(clusterLock(cluster), 'exclusive', signal);
  } catch (error) {
    const cause = `a unit of work that changes it has not ended in ${PATIENCE_SECONDS} seconds`;
    throw signal.aborted ? new VsamError('inUse', cluster, cause) : error;
  }
}
