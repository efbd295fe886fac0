import { UTI } from '@complete370/messages/groups/uti';
import { CONTROL_NOTICES, runControl } from '../uctrl/menu.js';
import { problem } from '../toolkit/index.js';
import { accounting } from './accounting/index.js';
import { applymods } from './applymods/index.js';
import { defaults } from './defaults/index.js';
import { files } from './files/index.js';
import type { UutilFunction } from './function.js';
import { groups } from './groups/index.js';
import { help, helpMaintenance } from './help/index.js';
import { information } from './information/index.js';
import { keys } from './keys/index.js';
import { libraryIds } from './library-ids/index.js';
import { messages } from './messages/index.js';
import { password } from './password/index.js';
import { rules } from './rules/index.js';
import { sdFiles } from './sd-files/index.js';
import { terminals } from './terminals/index.js';
import { users } from './users/index.js';

const control: UutilFunction = {
  code: 'MO',
  text: 'Monitor and operate (UCTRL)',
  level: 'operator',
  notices: CONTROL_NOTICES,
  // A rule that keeps a user from UCTRL must hold for this way to it too.
  run: (dialog) =>
    dialog.api.security.permits('PROGRAM', 'UCTRL', 'READ') ? runControl(dialog) : problem(UTI.UTI0009()),
};

/** In the order of the menu. */
export const FUNCTIONS: readonly UutilFunction[] = [
  accounting,
  keys,
  help,
  password,
  information,
  defaults,
  libraryIds,
  control,
  users,
  rules,
  files,
  terminals,
  groups,
  sdFiles,
  messages,
  helpMaintenance,
  applymods,
];
