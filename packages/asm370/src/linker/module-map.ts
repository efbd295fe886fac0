import { formatDiagnostic, type Diagnostic } from '../diagnostic.js';
import { hex } from '../hex.js';
import type { LoadModule, ModuleSection } from '../module/load-module.js';

export function moduleMap(module: LoadModule, diagnostics: readonly Diagnostic[]): string {
  const attributes = [`AMODE ${module.amode}`, `RMODE ${module.rmode}`];
  const lines = [
    `Module ${module.name}`,
    '',
    'Offset  Length  Type     Name',
    ...module.sections.flatMap(sectionRows),
    ...module.pseudoRegisters.map(({ name, offset, length }) => row(offset, length, 'DXD', name)),
    ...module.aliases.map(({ name, offset }) => row(offset, undefined, 'ALIAS', name)),
    ...module.unresolved.map(({ name, weak }) =>
      row(undefined, undefined, weak ? 'WXTRN' : 'EXTRN', `${name} (unresolved)`),
    ),
    '',
    `Entry offset  ${hex(module.entryOffset, 6)}`,
    `Total length  ${hex(module.text.length, 6)}`,
    `Attributes    ${attributes.concat(module.reentrant ? 'reentrant' : []).join(', ')}`,
    ...diagnostics.map(formatDiagnostic),
  ];
  return lines.join('\n') + '\n';
}

function sectionRows({ kind, name, offset, length, readOnly, labels }: ModuleSection): string[] {
  const type = readOnly ? 'RSECT' : 'CSECT';
  return [
    row(offset, length, kind === 'common' ? 'COM' : type, name || '(unnamed)'),
    ...labels.map((label) => row(label.offset, undefined, '  ENTRY', label.name)),
  ];
}

function row(offset: number | undefined, length: number | undefined, type: string, name: string): string {
  const numbers = [offset, length].map((value) => (value === undefined ? '' : hex(value, 6)).padEnd(8));
  return numbers.join('') + type.padEnd(9) + name;
}
