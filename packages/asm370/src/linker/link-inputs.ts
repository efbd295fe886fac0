import { ERROR, WARNING, type Diagnostic } from '../diagnostic.js';
import type { LoadModule } from '../module/load-module.js';
import { isSection, type ObjectModule, type SectionDefinition } from '../object/object-module.js';
import {
  obeyControl,
  type ControlStatement,
  type ControlTarget,
  type LinkSettings,
  type ModuleEdits,
} from './control.js';
import { moduleAsObject } from './module-as-object.js';

export type Linkable = ObjectModule | LoadModule;
export type FindModule = (name: string, library?: string) => Linkable | undefined;

/** A section that becomes part of the module. */
export interface KeptSection {
  definition: SectionDefinition;
  readonly labels: { readonly name: string; readonly offset: number }[];
  /** Its place in the module's sections and text, once they are laid out. */
  index: number;
  offset: number;
}

export interface Input {
  readonly object: ObjectModule;
  /** By index into the object's symbols. */
  readonly kept: Map<number, KeptSection>;
  /** The names of the object's symbols, after CHANGE and REPLACE. */
  readonly names: readonly string[];
  readonly calledAutomatically: boolean;
}

/** Gathers the modules to link, and decides which of their sections stay. */
export class LinkInputs implements ControlTarget {
  readonly settings: LinkSettings;
  readonly diagnostics: Diagnostic[] = [];
  readonly inputs: Input[] = [];
  readonly sections: KeptSection[] = [];
  /** Each name that is referred to, and whether only weakly. */
  readonly references: Map<string, boolean> = new Map();
  edits: ModuleEdits = { deleted: new Set(), renamed: new Map() };
  readonly #defined: Map<string, KeptSection> = new Map();
  readonly #commons: Map<string, KeptSection> = new Map();
  readonly #included: Set<string> = new Set();

  constructor(
    name: string,
    private readonly findModule: FindModule,
  ) {
    this.settings = { name: name.toUpperCase(), aliases: [], order: [], neverCall: new Set() };
  }

  report(cause: string, severity: number = ERROR, statement?: ControlStatement): void {
    const sourceLine = statement?.text ?? '';
    this.diagnostics.push({
      file: statement === undefined ? this.settings.name : 'SYSLIN',
      line: statement?.line ?? 0,
      column: sourceLine.search(/\S/) + 1,
      severity,
      cause,
      sourceLine,
      macroChain: [],
    });
  }

  include(member: string, library: string | undefined, statement: ControlStatement): void {
    const fullName = library === undefined ? member : `${library}(${member})`;
    if (this.#included.has(fullName)) {
      return;
    }
    this.#included.add(fullName);
    const module = this.findModule(member, library);
    if (module === undefined) {
      this.report(`${fullName} was not found`, ERROR, statement);
    } else {
      this.add(module);
    }
  }

  add(module: Linkable, calledAutomatically: boolean = false): void {
    const object = 'entryOffset' in module ? moduleAsObject(module) : module;
    const { deleted, renamed } = this.edits;
    this.edits = { deleted: new Set(), renamed: new Map() };
    const names = object.symbols.map(({ name }) => renamed.get(name) ?? name);
    const kept = new Map<number, KeptSection>();
    object.symbols.forEach((symbol, index) => {
      const name = names[index];
      if (symbol.kind === 'common') {
        kept.set(index, this.#keepCommon({ ...symbol, name }));
      } else if (isSection(symbol) && !deleted.has(symbol.name) && !this.#defined.has(name)) {
        kept.set(index, this.#keep({ ...symbol, name }));
      }
    });
    for (const label of object.labels) {
      const section = kept.get(label.section);
      if (section !== undefined && !deleted.has(label.name)) {
        this.#defineLabel(section, renamed.get(label.name) ?? label.name, label.address);
      }
    }
    const input = { object, kept, names, calledAutomatically };
    this.inputs.push(input);
    this.#noteReferences(input);
    obeyControl(object.control ?? [], this);
  }

  /** Brings in a module for each name that is still undefined, and for the names that those need. */
  callLibraries(): void {
    const tried = new Set(this.settings.neverCall);
    // A further round catches a weak reference that a called module has made strong.
    for (let before = -1; before !== tried.size;) {
      before = tried.size;
      for (const [name, weak] of this.references) {
        if (!weak && !this.#defined.has(name) && !this.#commons.has(name) && !tried.has(name)) {
          tried.add(name);
          const module = this.findModule(name);
          if (module !== undefined) {
            this.add(module, true);
          }
        }
      }
    }
    this.#placeCommons();
  }

  /** What only dropped sections refer to is not needed; a dropped section that others refer to is. */
  #noteReferences({ object, kept, names }: Input): void {
    const targetsOf = (inKept: boolean): Set<number | undefined> =>
      new Set(
        object.relocations.filter(({ section }) => kept.has(section) === inKept).map(({ target }) => target),
      );
    const [used, usedByDropped] = [targetsOf(true), targetsOf(false)];
    object.symbols.forEach((symbol, index) => {
      const name = names[index];
      if (symbol.kind === 'reference' && (used.has(index) || !usedByDropped.has(index))) {
        this.references.set(name, symbol.weak && this.references.get(name) !== false);
      } else if (isSection(symbol) && used.has(index) && !kept.has(index)) {
        this.references.set(name, false);
      }
    });
  }

  #keep(definition: SectionDefinition): KeptSection {
    const section = { definition, labels: [], index: 0, offset: 0 };
    this.sections.push(section);
    if (definition.name !== '') {
      this.#defined.set(definition.name, section);
    }
    return section;
  }

  #keepCommon(definition: SectionDefinition): KeptSection {
    const common = this.#commons.get(definition.name) ?? { definition, labels: [], index: 0, offset: 0 };
    common.definition = { ...definition, length: Math.max(definition.length, common.definition.length) };
    this.#commons.set(definition.name, common);
    return common;
  }

  /** Common areas come last. A control section of the same name takes the place of one, and presets it. */
  #placeCommons(): void {
    for (const [name, common] of this.#commons) {
      const section = this.#defined.get(name);
      if (section === undefined) {
        this.sections.push(common);
      } else {
        const length = Math.max(section.definition.length, common.definition.length);
        section.definition = { ...section.definition, length };
        for (const { kept } of this.inputs) {
          kept.forEach((candidate, index) => candidate === common && kept.set(index, section));
        }
      }
    }
  }

  #defineLabel(section: KeptSection, name: string, address: number): void {
    if (this.#defined.has(name)) {
      this.report(`${name} is defined more than once; the first definition is used`, WARNING);
      return;
    }
    this.#defined.set(name, section);
    section.labels.push({ name, offset: address - section.definition.address });
  }
}
