import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NewHomeOptions } from './fill-new-home.js';
import { isHome, migrateHome } from './home-format.js';
import { Home } from './home.js';
import { finishSwap } from './swap-home.js';

export interface HomeOptions extends NewHomeOptions {
  /** Each is `KEYWORD=value`, and wins over the sysparm file. */
  readonly sysparms?: readonly string[];
}

const OWNER_ONLY: number = 0o700;

/** Opens a home, and creates it if the folder is not one yet. */
export async function openHome(path: string, options: HomeOptions = {}): Promise<Home> {
  const folder = resolve(path);
  finishSwap(folder);
  await migrateHome(folder);
  const exists = isHome(folder);
  const home = new Home(folder, options.sysparms ?? []);
  if (!exists) {
    mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
    const { fillNewHome } = await import('./fill-new-home.js');
    await fillNewHome(home, options).catch(async (error: unknown) => {
      await home.close();
      throw error;
    });
  }
  return home;
}
