import { ADDRESSING_DIRECTIVES } from './addressing.js';
import { CONTROL_DIRECTIVES } from './controls.js';
import { DATA_DIRECTIVES } from './data.js';
import type { Directive } from './directive.js';
import { SECTION_DIRECTIVES } from './sections.js';
import { SYMBOL_DIRECTIVES } from './symbols.js';

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  Object.entries({
    ...ADDRESSING_DIRECTIVES,
    ...CONTROL_DIRECTIVES,
    ...DATA_DIRECTIVES,
    ...SECTION_DIRECTIVES,
    ...SYMBOL_DIRECTIVES,
  }),
);
