import { pageOf, type AssembleOptions } from './assemble.js';
import { Assembly } from './assembly/assembly.js';
import type { Section } from './assembly/section.js';
import { DISPLACEMENTS } from './assembly/usings.js';
import { absolute, settle, valueAt } from './assembly/value.js';
import { addToField } from './bytes.js';
import { ERROR, highestSeverity, type Diagnostic } from './diagnostic.js';
import type { DebugSymbol, DebugUnit } from './module/debug-data.js';
import { placedLineAt, unpackDebugData } from './module/debug-lookup.js';
import type { LoadModule } from './module/load-module.js';
import { runPasses } from './passes.js';
import { Members } from './source/copy-members.js';
import { readStatements } from './source/reader.js';

export interface PatchOptions extends Pick<AssembleOptions, 'codePage'> {
  /** Where the module is loaded; address constants need it. */
  readonly loadAddress?: number;
}

export interface PatchResult {
  /** Empty if `severity` is 8 or more. */
  readonly bytes: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
  readonly severity: number;
}

const FILE_NAME = 'PATCH';

/**
 * Assembles instructions and constants as if they stood at `offset` in a module, with the symbols and the
 * base registers that its source had there. Each line is an operation and its operands, without a name.
 */
export function assemblePatch(
  module: LoadModule,
  offset: number,
  text: string,
  options: PatchOptions = {},
): PatchResult {
  const assembly = new Assembly(FILE_NAME, pageOf(options));
  const { reporter, counter } = assembly;
  let bytes: Uint8Array = new Uint8Array();
  if (!Number.isInteger(offset) || offset < 0 || offset >= module.text.length) {
    reporter.reportOnFile(`The offset ${offset} lies outside the module`, ERROR);
  } else {
    counter.advance(offset);
    recallSource(assembly, module, offset);
    const lines = [...text.split('\n').map((line) => ` ${line.trim()}`), ' END'];
    const members = new Members([], assembly.codePage);
    runPasses(assembly, readStatements({ name: FILE_NAME, lines }), members, {
      fileName: FILE_NAME,
      sysparm: '',
    });
    bytes = relocated(assembly, counter.section, options.loadAddress ?? 0).slice(offset);
  }
  const diagnostics = reporter.reports.map(({ diagnostic }) => diagnostic);
  const severity = highestSeverity(diagnostics);
  return { bytes: severity < ERROR ? bytes : new Uint8Array(), diagnostics, severity };
}

/** The whole module is one section here. Of equal names, that of the patched source wins. */
function recallSource(assembly: Assembly, module: LoadModule, offset: number): void {
  const whole = assembly.counter.section;
  const dummies = new Map<string, Section>();
  const define = ({ name, offset: value, length, type }: DebugSymbol, section?: Section, start = 0): void =>
    assembly.symbols.assign(assembly.symbols.mention(name), {
      value: section ? valueAt({ stretch: section.start, offset: start + value }) : absolute(value),
      attributes: { type, length },
    });
  const defineUnit = ({ sections, dummySections, equates }: DebugUnit): void => {
    equates.forEach((symbol) => define(symbol));
    for (const { section, symbols } of sections) {
      symbols.forEach((symbol) => define(symbol, whole, module.sections[section].offset));
    }
    for (const { name, fields } of dummySections) {
      const { section } = assembly.addSection(name, 'DSECT');
      dummies.set(name, section);
      [{ name, offset: 0, length: 1, type: 'J' }, ...fields].forEach((symbol) => define(symbol, section));
    }
  };
  const line = placedLineAt(module, offset);
  unpackDebugData(module)
    .filter((unit) => unit !== line?.unit)
    .forEach(defineUnit);
  if (line === undefined) {
    return;
  }
  defineUnit(line.unit);
  const [, , , , usings] = line.entry;
  assembly.usings.current = line.unit.usings[usings].map(({ register, section, offset: inSection }) => {
    const isDummy = typeof section === 'string';
    const base = inSection + (isDummy ? 0 : module.sections[section].offset);
    const range = { base, first: base, limit: base + DISPLACEMENTS };
    return { register, section: isDummy ? dummies.get(section) : whole, ...range, dependent: false };
  });
}

function relocated(
  { relocations, statements, reporter }: Assembly,
  section: Section,
  address: number,
): Uint8Array {
  const bytes = section.text?.bytes ?? new Uint8Array();
  const hasLiterals = statements.some(({ layout }) => layout === 'literal');
  if (hasLiterals || relocations.some(({ target }) => target !== section)) {
    reporter.reportOnFile('A patch has no room for literals, and cannot refer to external names', ERROR);
  }
  for (const { location, length, negative } of relocations) {
    addToField(bytes, settle(location).offset, length, negative ? -address : address);
  }
  return bytes;
}
