export { NEW_SYSPARM_FILE } from '../generated/new-sysparm-file.js';
export type * from '../generated/sysparms.js';
export { ApplymodError, Applymods } from './applymods.js';
export { SysparmError } from './diagnostics.js';
export type { SysparmFault, SysparmPlace, SysparmWarning } from './diagnostics.js';
export { readSysparms, SYSPARM_FILE_NAME } from './sysparms.js';
export type { SysparmFile, SysparmInput, SysparmResult } from './sysparms.js';
