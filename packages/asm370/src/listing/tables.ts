import type { Assembly } from '../assembly/assembly.js';
import { visibleSections } from '../assembly/object-builder.js';
import type { OrdinarySymbol } from '../assembly/symbols.js';
import { addressOf, valueAt } from '../assembly/value.js';
import { hex } from '../hex.js';

const NAME_WIDTH = 16;
const REFERENCES_PER_LINE = 10;
const REFERENCES_COLUMN = 45;

function table(title: string, heading: string, rows: string[]): string[] {
  return rows.length === 0 ? [] : [title, heading, ...rows];
}

function nameColumn(name: string): string {
  return (name || '(unnamed)').padEnd(NAME_WIDTH);
}

export function externalSymbols(assembly: Assembly): string[] {
  const sections = visibleSections(assembly).map(({ name, kind, address, length, external }) => {
    const extent = external ? '' : `${hex(address, 6)}  ${hex(length, 6)}`;
    return `${nameColumn(name)} ${kind.padEnd(5)} ${extent}`;
  });
  const labels = [...assembly.entryLabels].map(
    ([name, location]) => `${nameColumn(name)} ENTRY ${hex(addressOf(valueAt(location)), 6)}`,
  );
  return table('External symbols', `${nameColumn('Name')} Type  Address Length`, [...sections, ...labels]);
}

export function relocationDictionary({ relocations }: Assembly): string[] {
  const rows = relocations.map(({ location, type, length, negative, target }) => {
    const added = target === undefined ? '' : (negative ? '-' : '+') + nameColumn(target.name);
    return `${hex(addressOf(valueAt(location)), 6)}  ${type.padEnd(4)} ${String(length).padStart(6)} ${added}`;
  });
  return table('Relocation dictionary', 'Address Type Length Target', rows);
}

export function crossReference({ symbols }: Assembly): string[] {
  const sorted = symbols.defined.toSorted((first, second) => (first.name < second.name ? -1 : 1));
  const heading = `${nameColumn('Symbol')} Type Length Value      Stmt References`;
  return table('Cross-reference', heading, sorted.flatMap(symbolRows));
}

function symbolRows({ name, value, attributes, definition, references }: OrdinarySymbol): string[] {
  const { type = 'U', length = 1 } = attributes ?? {};
  const address = hex(value ? addressOf(value) : 0, 8);
  const start = `${nameColumn(name)} ${type.padEnd(4)} ${String(length).padStart(6)} ${address} ${String(definition?.number).padStart(6)} `;
  const count = Math.max(Math.ceil(references.length / REFERENCES_PER_LINE), 1);
  return Array.from({ length: count }, (_, row) => {
    const numbers = references.slice(row * REFERENCES_PER_LINE, (row + 1) * REFERENCES_PER_LINE);
    return (row === 0 ? start : ' '.repeat(REFERENCES_COLUMN)) + numbers.join(' ');
  });
}
