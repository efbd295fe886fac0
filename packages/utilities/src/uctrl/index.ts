import type { Program } from '@complete370/complete-nucleus';
import { utility } from '../toolkit/index.js';
import { CONTROL_NOTICES, runControl } from './menu.js';

/** Live figures of the nucleus, and operator commands. UUTIL offers the same as its function MO. */
export const uctrl: Program = utility({
  name: 'UCTRL',
  menu: { text: 'Monitor and operate', forControlUsers: true },
  notices: CONTROL_NOTICES,
  run: async (dialog, operand) => dialog.say(await runControl(dialog, operand)),
});
