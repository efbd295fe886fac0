import type { ExternalSymbol, ObjectModule, TextBlock } from '../object/object-module.js';
import type { Assembly } from './assembly.js';
import { debugUnitOf } from './debug-builder.js';
import type { Section, Location } from './section.js';
import { settle } from './value.js';

export function buildObject(assembly: Assembly): ObjectModule {
  const sections = visibleSections(assembly);
  const indexes = new Map(sections.map((section, index) => [section, index]));
  const nameOf = (name: string): string => assembly.externalNames.get(name) ?? name;
  const placeOf = (location: Location): { section: number; address: number } => {
    const { stretch, offset } = settle(location);
    return { section: indexes.get(stretch.section) ?? 0, address: stretch.section.address + offset };
  };
  const entry = assembly.entry && placeOf(assembly.entry);
  return {
    symbols: sections.map((section) => externalSymbolOf(section, nameOf(section.name))),
    labels: [...assembly.entryLabels].map(([name, location]) => ({
      name: nameOf(name),
      ...placeOf(location),
    })),
    text: sections.flatMap(textBlocksOf),
    relocations: assembly.relocations.map(({ location, target, ...field }) => ({
      ...field,
      ...placeOf(location),
      target: target && indexes.get(target),
    })),
    entry: entry && { target: entry.section, address: entry.address },
    control: assembly.punched,
    debug: [debugUnitOf(assembly, indexes)],
  };
}

/** What the linker sees: no plain DSECT, and no unnamed section that nothing uses. */
export function visibleSections({ sections, relocations, entry, entryLabels }: Assembly): Section[] {
  const locations = [...entryLabels.values(), ...(entry ? [entry] : [])];
  const used = new Set([
    ...relocations.map(({ target }) => target),
    ...locations.map(({ stretch }) => stretch.section),
  ]);
  return sections.filter((section) =>
    section.kind === 'DSECT'
      ? section.pseudoRegisterAlignment !== undefined
      : section.name !== '' || section.length > 0 || used.has(section),
  );
}

function externalSymbolOf(section: Section, name: string): ExternalSymbol {
  const { kind, address, length, pseudoRegisterAlignment: alignment } = section;
  if (section.external) {
    return { kind: 'reference', name, weak: kind === 'WXTRN' };
  }
  if (alignment !== undefined) {
    return { kind: 'pseudo-register', name, length, alignment };
  }
  const rmode = section.rmode ?? 24;
  const amode = section.amode ?? (rmode === 'ANY' ? 31 : 24);
  return {
    kind: kind === 'COM' ? 'common' : 'section',
    name,
    address,
    length,
    amode,
    rmode,
    readOnly: kind === 'RSECT',
  };
}

/** Storage that DS reserves has no text. */
function textBlocksOf({ text, address }: Section, section: number): TextBlock[] {
  const blocks: TextBlock[] = [];
  for (let start = text?.written.indexOf(1) ?? -1; text !== undefined && start >= 0;) {
    const gap = text.written.indexOf(0, start);
    const end = gap < 0 ? text.bytes.length : gap;
    blocks.push({ section, address: address + start, bytes: text.bytes.subarray(start, end) });
    start = text.written.indexOf(1, end);
  }
  return blocks;
}
