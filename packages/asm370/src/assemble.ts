import type { CodePage } from '@complete370/ebcdic';
import type { Diagnostic } from './diagnostic.js';
import type { MacroLibrary } from './libraries.js';
import type { ObjectModule } from './object/object-module.js';

export interface AssembleOptions {
  readonly fileName?: string;
  /** Searched in order for macros and COPY members. The default is `[standardMacros]`. */
  readonly libraries?: readonly MacroLibrary[];
  /** The value of &SYSPARM. */
  readonly sysparm?: string;
  /** For character constants, and for source in EBCDIC. The default is 037. */
  readonly codePage?: CodePage | number;
}

export interface AssembleResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly severity: number;
  /** Fit to link only if `severity` is below 8. */
  readonly object: ObjectModule;
  listing(): string;
}

export function assemble(_source: Uint8Array | string, _options: AssembleOptions = {}): AssembleResult {
  throw new Error('The assembler is not built yet');
}
