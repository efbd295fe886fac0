import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files in a folder and below it, sorted and with forward slashes. Hidden ones and packages are left out. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) {
    return [];
  }
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => {
      const path = join(folder, name);
      const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
      return isFolder ? listFiles(path).map((below) => `${name}/${below}`) : [name];
    })
    .sort();
}
