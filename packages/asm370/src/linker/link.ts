import { highestSeverity, type Diagnostic } from '../diagnostic.js';
import type { LoadModule } from '../module/load-module.js';
import { textLines } from '../source/text-lines.js';
import { buildModule } from './build-module.js';
import { obeyControl } from './control.js';
import { LinkInputs, type FindModule, type Linkable } from './link-inputs.js';
import { moduleMap } from './module-map.js';

export interface LinkOptions {
  /** The module's name, unless a NAME statement gives another. */
  readonly name: string;
  /** Linkage editor statements. They are read after the objects. */
  readonly control?: string | Uint8Array;
  /**
   * Finds the module for an undefined external name, or a member that INCLUDE asks for. `library` is the
   * DD name in `INCLUDE library(name)`.
   */
  readonly findModule?: FindModule;
  /** Without this, a module is reentrant if all its sections are RSECTs. */
  readonly reentrant?: boolean;
}

export interface LinkResult {
  /** Fit to run only if `severity` is below 8. */
  readonly module: LoadModule;
  readonly diagnostics: readonly Diagnostic[];
  readonly severity: number;
  map(): string;
}

/** The linkage editor. Of two sections with one name, the first is kept. */
export function link(objects: readonly Linkable[], options: LinkOptions): LinkResult {
  const inputs = new LinkInputs(options.name, options.findModule ?? (() => undefined));
  inputs.settings.reentrant = options.reentrant;
  objects.forEach((object) => inputs.add(object));
  obeyControl(textLines(options.control ?? ''), inputs);
  inputs.callLibraries();
  const module = buildModule(inputs);
  const { diagnostics } = inputs;
  return {
    module,
    diagnostics,
    severity: highestSeverity(diagnostics),
    map: () => moduleMap(module, diagnostics),
  };
}
