import type { Program } from '@complete370/complete-nucleus';
import { ustack } from './com-pass/index.js';
import { uctrl } from './uctrl/index.js';
import { udebug } from './udebug/index.js';
import { ulib } from './ulib/index.js';
import { ulog } from './ulog/index.js';
import { up } from './up/index.js';
import { uprof, uutil } from './uutil/index.js';

/** Every utility, for `startNucleus`. */
export const utilities: readonly Program[] = [uctrl, udebug, ulib, ulog, up, uprof, ustack, uutil];
