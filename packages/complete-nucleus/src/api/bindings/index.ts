import type { ApiArguments } from '../../generated/api.js';
import type { Bindings } from './binding.js';
import { fileBindings } from './files.js';
import { mappingBindings } from './mapping.js';
import { programControlBindings } from './program-control.js';
import { storageBindings } from './storage.js';
import { systemDataBindings } from './system-data.js';
import { terminalBindings } from './terminal.js';

/** The type makes sure that each function in specs/api has a binding. */
export const BINDINGS: Bindings<keyof ApiArguments> = {
  ...fileBindings,
  ...mappingBindings,
  ...programControlBindings,
  ...storageBindings,
  ...systemDataBindings,
  ...terminalBindings,
};
