import type { Program } from '@complete370/complete-nucleus';
import { ustack } from './com-pass/index.js';
import { ulib } from './ulib/index.js';
import { ulog } from './ulog/index.js';
import { up } from './up/index.js';

/** Every utility, for `startNucleus`. */
export const utilities: readonly Program[] = [ulib, ulog, up, ustack];
