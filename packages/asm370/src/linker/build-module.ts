import { addToField, alignUp, DOUBLEWORD, writeNumber } from '../bytes.js';
import { ERROR, SEVERE, WARNING } from '../diagnostic.js';
import { LIMITS } from '../limits.js';
import { renumberSections } from '../module/debug-data.js';
import { packDebugData } from '../module/debug-lookup.js';
import {
  externalNames,
  type LoadModule,
  type ModuleRelocation,
  type ModuleSection,
} from '../module/load-module.js';
import { isSection, type ObjectRelocation } from '../object/object-module.js';
import type { Input, KeptSection, LinkInputs } from './link-inputs.js';

type PseudoRegisters = LoadModule['pseudoRegisters'];

export function buildModule(link: LinkInputs): LoadModule {
  return new ModuleBuilder(link).build();
}

class ModuleBuilder {
  readonly #sections: ModuleSection[];
  readonly #addresses: Map<string, number>;
  readonly #registers: PseudoRegisters;
  readonly #text: Uint8Array;

  constructor(private readonly link: LinkInputs) {
    this.#sections = layOutSections(link);
    this.#addresses = externalNames(this.#sections);
    this.#registers = layOutPseudoRegisters(link.inputs);
    const length = alignUp(endOf(this.#sections), DOUBLEWORD);
    const fits = endOf(this.#sections) <= LIMITS.programBytes;
    if (!fits) {
      link.report(`The module has ${length} bytes; the limit is ${LIMITS.programBytes}`, SEVERE);
    } else if (length === 0) {
      link.report('There is nothing to link: no section holds any code or data', SEVERE);
    }
    this.#text = new Uint8Array(fits ? length : 0);
  }

  build(): LoadModule {
    const { settings, inputs } = this.link;
    const sections = this.#sections;
    const relocations = this.#text.length === 0 ? [] : inputs.flatMap((input) => this.#load(input));
    const entryOffset = this.#entryOffset();
    const amode = settings.amode ?? sections.findLast(({ offset }) => offset <= entryOffset)?.amode ?? 24;
    const filled = sections.filter(({ length }) => length > 0);
    const anywhere = amode !== 24 && filled.every((section) => section.rmode === 'ANY');
    if (settings.rmode === 'ANY' && amode === 24) {
      this.link.report('RMODE(ANY) needs AMODE(31) or AMODE(ANY)');
    }
    const debug = inputs.flatMap(({ object, kept }) =>
      renumberSections(object.debug ?? [], (section) => kept.get(section)?.index),
    );
    return {
      name: settings.name,
      aliases: settings.aliases.map(({ name, symbol }) => ({
        name,
        offset: this.#addresses.get(symbol) ?? entryOffset,
      })),
      text: this.#text,
      entryOffset,
      amode,
      rmode: settings.rmode ?? (anywhere ? 'ANY' : 24),
      reentrant: settings.reentrant ?? filled.every(({ readOnly }) => readOnly),
      sections,
      relocations,
      pseudoRegisters: this.#registers,
      unresolved: this.#unresolved(),
      debugData: packDebugData(debug),
    };
  }

  #unresolved(): LoadModule['unresolved'] {
    const { references, settings } = this.link;
    const missing = [...references].filter(([name]) => !this.#addresses.has(name));
    for (const [name] of missing.filter(([, weak]) => !weak)) {
      const severity = settings.neverCall.has(name) ? WARNING : ERROR;
      this.link.report(`The external name ${name} is not defined in any module or library`, severity);
    }
    return missing.map(([name, weak]) => ({ name, weak }));
  }

  #load(input: Input): ModuleRelocation[] {
    const { object, kept } = input;
    for (const { section, address, bytes } of object.text) {
      if (kept.has(section)) {
        this.#text.set(bytes, address + this.#shiftOf(input, section));
      }
    }
    return object.relocations
      .filter(({ section }) => kept.has(section))
      .map((relocation) => this.#complete(input, relocation));
  }

  /** What turns an address as assembled into an offset in the module. */
  #shiftOf({ object, kept, names }: Input, index: number): number {
    const symbol = object.symbols[index];
    const offset = kept.get(index)?.offset ?? this.#addresses.get(names[index]) ?? 0;
    return offset - (isSection(symbol) ? symbol.address : 0);
  }

  #complete(input: Input, relocation: ObjectRelocation): ModuleRelocation {
    const { type, section, address, length, negative, target } = relocation;
    const offset = address + this.#shiftOf(input, section);
    if (target === undefined) {
      writeNumber(this.#text, offset, length, endOf(this.#registers));
      return { type, offset, length, negative };
    }
    const name = input.names[target];
    const register = type === 'Q' ? this.#registers.find((each) => each.name === name) : undefined;
    const amount = register?.offset ?? this.#shiftOf(input, target);
    addToField(this.#text, offset, length, negative ? -amount : amount);
    return { type, offset, length, negative, target: input.kept.get(target)?.index ?? name };
  }

  #entryOffset(): number {
    const { settings, inputs, sections } = this.link;
    if (settings.entry !== undefined) {
      const { name, statement } = settings.entry;
      if (!this.#addresses.has(name)) {
        this.link.report(`The entry point ${name} is not a section or an ENTRY name`, ERROR, statement);
      }
      return this.#addresses.get(name) ?? 0;
    }
    for (const input of inputs.filter(({ calledAutomatically }) => !calledAutomatically)) {
      const { entry } = input.object;
      if (entry !== undefined) {
        return entry.address + this.#shiftOf(input, entry.target);
      }
    }
    return sections[0]?.offset ?? 0;
  }
}

export function endOf(areas: readonly { offset: number; length: number }[]): number {
  const last = areas.at(-1);
  return last === undefined ? 0 : last.offset + last.length;
}

function layOutSections({ sections, settings: { order } }: LinkInputs): ModuleSection[] {
  const rank = ({ definition }: KeptSection): number =>
    order.includes(definition.name) ? order.indexOf(definition.name) : order.length;
  const placed: ModuleSection[] = [];
  for (const section of sections.toSorted((first, second) => rank(first) - rank(second))) {
    const { kind, name, length, amode, rmode, readOnly } = section.definition;
    const offset = alignUp(endOf(placed), DOUBLEWORD);
    const labels = section.labels.map((label) => ({ name: label.name, offset: offset + label.offset }));
    section.index = placed.length;
    section.offset = offset;
    placed.push({ kind, name, offset, length, amode, rmode, readOnly, labels });
  }
  return placed;
}

/** Definitions of one name share an area, with the greatest length and the strictest alignment. */
function layOutPseudoRegisters(inputs: readonly Input[]): PseudoRegisters {
  const needs = new Map<string, { length: number; alignment: number }>();
  for (const { object, names } of inputs) {
    object.symbols.forEach((symbol, index) => {
      if (symbol.kind === 'pseudo-register') {
        const other = needs.get(names[index]) ?? symbol;
        needs.set(names[index], {
          length: Math.max(symbol.length, other.length),
          alignment: Math.max(symbol.alignment, other.alignment),
        });
      }
    });
  }
  const registers: PseudoRegisters[number][] = [];
  for (const [name, need] of needs) {
    const offset = alignUp(endOf(registers), need.alignment);
    registers.push({ kind: 'pseudo-register', name, offset, ...need });
  }
  return registers;
}
