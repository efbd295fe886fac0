import { statSync } from 'node:fs';
import { backUpHome } from '@complete370/complete-nucleus/maintenance';
import { homeFolder, withHome, type HomeFlags } from '../with-home.js';

export default async function backup(file: string, flags: HomeFlags): Promise<number> {
  const { files, bytes } = await withHome(flags, (home) => backUpHome(home, file));
  // The backup itself may be going to stdout.
  const print = statSync(file).isFile() ? console.log : console.error;
  print(`${file} holds ${homeFolder(flags)}: its store and ${files} files, in ${bytes} bytes`);
  return 0;
}
