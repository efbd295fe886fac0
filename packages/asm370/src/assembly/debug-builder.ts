import type { DebugLine, DebugSymbol, DebugUnit, DebugUsing, SourceFile } from '../module/debug-data.js';
import { expandTabs } from '../source/reader.js';
import { distance, type Assembly } from './assembly.js';
import type { Section } from './section.js';
import { outermost } from './statement.js';
import type { Using } from './usings.js';
import { asLocation, settle, settleValue } from './value.js';

/** Sequence numbers are left out. */
const KEPT_COLUMNS = 72;

type Indexes = ReadonlyMap<Section, number>;

export function debugUnitOf(assembly: Assembly, indexes: Indexes): DebugUnit {
  const symbols = symbolsBySection(assembly);
  const files = new Map<SourceFile, number>();
  const lines = linesBySection(assembly, files);
  return {
    files: [...files.keys()].map(({ name, lines: texts }) => ({
      name,
      lines: texts.map((text) => expandTabs(text).slice(0, KEPT_COLUMNS).trimEnd()),
    })),
    sections: [...indexes]
      .filter(([section]) => section.holdsCode || section.kind === 'COM')
      .map(([section, index]) => ({
        section: index,
        symbols: symbols.get(section) ?? [],
        lines: lines.get(section) ?? [],
      })),
    dummySections: assembly.sections
      .filter(({ kind }) => kind === 'DSECT')
      .map((section) => ({
        name: section.name,
        length: section.length,
        fields: (symbols.get(section) ?? []).filter(({ name }) => name !== section.name),
      })),
    equates: symbols.get(undefined) ?? [],
    usings: [
      [],
      ...assembly.usingHistory.map(({ usings }) => usings.flatMap((using) => debugUsing(using, indexes))),
    ],
  };
}

function listOf<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

function symbolsBySection({ symbols }: Assembly): Map<Section | undefined, DebugSymbol[]> {
  const bySection = new Map<Section | undefined, DebugSymbol[]>();
  for (const { name, value, attributes } of symbols.defined) {
    const settled = value && settleValue(value);
    const section = settled && asLocation(settled)?.stretch.section;
    if (settled !== undefined && (section !== undefined || settled.terms.length === 0)) {
      const { length = 1, type = 'U' } = attributes ?? {};
      listOf(bySection, section).push({ name, offset: settled.offset, length, type });
    }
  }
  return bySection;
}

function linesBySection(assembly: Assembly, files: Map<SourceFile, number>): Map<Section, DebugLine[]> {
  const bySection = new Map<Section, DebugLine[]>();
  let usings = 0;
  for (const statement of assembly.statements) {
    while (assembly.usingHistory[usings]?.number < statement.number) {
      usings++;
    }
    const { location, end } = statement;
    const length = location && end ? distance(location, end) : 0;
    if (location === undefined || length === 0 || !location.stretch.section.holdsCode) {
      continue;
    }
    const { file, line } = outermost(statement).source;
    const fileIndex = files.get(file) ?? files.size;
    files.set(file, fileIndex);
    const { offset } = settle(location);
    const lines = listOf(bySection, location.stretch.section);
    const [start, before, lastFile, lastLine, lastUsings] = lines.at(-1) ?? [0, 0, -1, 0, 0];
    if (lastFile === fileIndex && lastLine === line && offset >= start && statement.call !== undefined) {
      lines[lines.length - 1] = [
        start,
        Math.max(before, offset + length - start),
        fileIndex,
        line,
        lastUsings,
      ];
    } else {
      lines.push([offset, length, fileIndex, line, usings]);
    }
  }
  return bySection;
}

function debugUsing({ register, section, base }: Using, indexes: Indexes): DebugUsing[] {
  const named = section?.kind === 'DSECT' ? section.name : section && indexes.get(section);
  return named === undefined ? [] : [{ register, section: named, offset: base }];
}
