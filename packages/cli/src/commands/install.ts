import { installApplication } from '@complete370/complete-nucleus/install';
import { withHome, type HomeFlags } from '../with-home.js';

export default async function install(folder: string, flags: HomeFlags): Promise<number> {
  await withHome(flags, (home) => installApplication(home, folder, console.log));
  return 0;
}
