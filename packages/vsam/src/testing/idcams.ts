import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { runIdcams, type IdcamsOptions } from '../idcams/index.js';
import { temporaryStore, texts } from './fixtures.js';

/** IDCAMS on a new store, in a folder with the given files. Paths of DD names are relative to that folder. */
export async function utility(files: Record<string, string | Uint8Array> = {}) {
  const folder = temporaryFolder(files);
  const { store, folder: storeFolder } = await temporaryStore();
  async function run(
    input: string | Uint8Array,
    dd: Record<string, string> = {},
    more: Partial<IdcamsOptions> = {},
  ) {
    const lines: string[] = [];
    const dataDefinitions = new Map(Object.entries(dd).map(([name, path]) => [name, join(folder, path)]));
    const print = (line: string) => lines.push(line);
    const code = await runIdcams({ store, input, dataDefinitions, folders: [folder], print, ...more });
    return { code, listing: lines.join('\n').replaceAll(folder, '.') };
  }
  async function records(name: string) {
    const dataSet = await store.open(name, { access: 'read' });
    const found = await texts(dataSet.browse());
    await dataSet.close();
    return found;
  }
  return { store, storeFolder, folder, run, records };
}
