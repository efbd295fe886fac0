import type { DataSet, Store, VsamError } from '@complete370/vsam';
import { CONTAINERS } from '../generated/system-data.js';
import { KEY_BYTES } from './record-key.js';
import type { ContainerName } from './views.js';

export type Containers = Readonly<Record<ContainerName, DataSet>>;

const CLUSTER_PREFIX: string = 'COM.COMSYS.';

export function isContainer(cluster: string): boolean {
  return CONTAINERS.some(({ name }) => CLUSTER_PREFIX + name === cluster);
}

/** They stay open as long as the store does, so nothing can delete or alter them meanwhile. */
export async function openContainers(store: Pick<Store, 'catalog' | 'open'>): Promise<Containers> {
  const opened = CONTAINERS.map(async ({ name, recordSize }) => {
    const cluster = CLUSTER_PREFIX + name;
    if ((await store.catalog.find(cluster)) === undefined) {
      await define(store, cluster, recordSize);
    }
    return [name, await store.open(cluster)] as const;
  });
  return Object.fromEntries(await Promise.all(opened)) as Containers;
}

async function define({ catalog }: Pick<Store, 'catalog'>, name: string, maximum: number): Promise<void> {
  try {
    await catalog.defineCluster({
      name,
      key: { offset: 0, length: KEY_BYTES },
      recordSize: maximum,
      shareOptions: [4, 3],
    });
  } catch (error) {
    // Another process may be creating the same home.
    if ((error as VsamError).condition !== 'duplicateName') {
      throw error;
    }
  }
}
