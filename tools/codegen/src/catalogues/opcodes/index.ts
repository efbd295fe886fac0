import type { Catalogue, GeneratedFile } from '../../catalogue.js';
import { renderTemplate } from '../../writing/render-template.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';
import { check } from './check.js';
import { layOut } from './layout.js';
import { schema, type OpcodesSpec } from './schema.js';
import {
  aliasEntries,
  attributesOf,
  formatsOf,
  instructionEntries,
  isPrivileged,
  type Entry,
  type OpcodeFiles,
} from './table.js';

const SOURCE: string = 'opcodes/*.yaml';

function family(format: string): string {
  return format.replace(/-.*/, '');
}

function union(name: string, members: readonly string[]): string {
  const literals = [...new Set(members)].map((member) => JSON.stringify(member));
  return `export type ${name} = ${literals.join(' | ')};`;
}

function typescript(files: OpcodeFiles): GeneratedFile[] {
  const formats = formatsOf(files);
  const attributes = attributesOf(files);
  const instructions = instructionEntries(files);
  const aliases = aliasEntries(files);
  const mnemonics = (entries: Entry[]): string[] => entries.map(({ mnemonic }) => mnemonic);

  // Hundreds of instructions share a few dozen operand lists, so each list is written once.
  const layouts: string[] = [];
  const row = (entry: Entry): string => {
    const format = formats[entry.format];
    const layout = JSON.stringify(layOut(entry.syntax, format));
    if (!layouts.includes(layout)) {
      layouts.push(layout);
    }
    const data = JSON.stringify({ ...entry, format: family(entry.format), length: format.length });
    return `  ${data.slice(0, -1)},"operands":OPERANDS[${layouts.indexOf(layout)}]},`;
  };
  const rows = [...instructions, ...aliases].map(row);

  const types = [
    union('Mnemonic', mnemonics([...instructions, ...aliases])),
    union('ExecutedMnemonic', mnemonics(instructions.filter(({ executed }) => executed))),
    union('InstructionFormat', Object.keys(formats).map(family)),
    union('InstructionAttribute', Object.keys(attributes)),
    union(
      'Facility',
      instructions.map(({ facility }) => facility),
    ),
  ];
  const table = [
    "import type { Instruction, Operand } from '../instructions/instruction.js';",
    "import type { InstructionAttribute } from './names.js';",
    exportedConstant('ATTRIBUTE_TEXTS', attributes, 'Readonly<Record<InstructionAttribute, string>>'),
    `const OPERANDS: readonly (readonly Operand[])[] = [\n  ${layouts.join(',\n  ')},\n];`,
    `export const INSTRUCTIONS: readonly Instruction[] = [\n${rows.join('\n')}\n];`,
  ];
  return [typescriptFile('names.ts', SOURCE, types), typescriptFile('instructions.ts', SOURCE, table)];
}

function docs(files: OpcodeFiles): GeneratedFile[] {
  const texts = attributesOf(files);
  const rows = instructionEntries(files).map((entry) => ({
    ...entry,
    format: family(entry.format),
    attributes: entry.attributes.map((attribute) => texts[attribute]).join('; '),
    outcome: entry.executed ? 'yes' : isPrivileged(entry) ? 'S0C2' : 'S0C1',
  }));
  const facilities = [...new Set(rows.map(({ facility }) => facility))].map((name) => ({
    name,
    rows: rows.filter(({ facility }) => facility === name),
  }));
  const aliases = aliasEntries(files).map((alias) => ({ ...alias, mask: alias.mask ?? '' }));
  return [{ path: 'instructions.md', text: renderTemplate('instructions.md', { facilities, aliases }) }];
}

export const opcodes: Catalogue<OpcodesSpec> = {
  name: 'opcodes',
  schema,
  check,
  generators: { typescript, docs },
};
