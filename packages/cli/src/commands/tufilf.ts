import { resolve } from 'node:path';
import { runTufilf } from '@complete370/complete-nucleus/internal';
import { homeFolder, type HomeFlags } from '../with-home.js';

/** The shell splits a PARM that has blanks around its commas. */
export default function tufilf(parm: string[], flags: HomeFlags): Promise<number> {
  return runTufilf(resolve(homeFolder(flags)), parm.join(' '), console.log);
}
