import type { LoadModule } from '@complete370/asm370';
import { findTufilf } from '../datasets/tufilf-module.js';
import type { Home } from '../home/home.js';

/** The module that a batch run means by a name. */
export function findBatchModule(home: Pick<Home, 'library'>, name: string): LoadModule | undefined {
  return home.library.findModule(name) ?? findTufilf(name);
}
