import type { SpecFile } from '../../catalogue.js';
import { templateOf } from './layout.js';
import type { AliasRow, FormatRow, InstructionRow, OpcodesSpec } from './schema.js';

export type OpcodeFiles = readonly SpecFile<OpcodesSpec>[];

export interface Entry {
  mnemonic: string;
  name: string;
  opcode: string;
  /** With the letter of its variant. */
  format: string;
  syntax: string;
  template: string;
  facility: string;
  attributes: string[];
  executed: boolean;
  withdrawn?: boolean;
  aliasOf?: string;
  mask?: number;
}

export function formatsOf(files: OpcodeFiles): Record<string, FormatRow> {
  return Object.fromEntries(files.flatMap(({ spec }) => Object.entries(spec.formats ?? {})));
}

export function attributesOf(files: OpcodeFiles): Record<string, string> {
  return Object.fromEntries(files.flatMap(({ spec }) => Object.entries(spec.attributes ?? {})));
}

export function aliasRows({ aliases = [], conditionalBranches }: OpcodesSpec): AliasRow[] {
  const { patterns = [], conditions = [] } = conditionalBranches ?? {};
  const branches = patterns.flatMap(({ pattern, of }) =>
    conditions.map(({ letters, mask, name }) => ({
      mnemonic: pattern.replace('*', letters),
      of,
      mask,
      name: `Branch on ${name}`,
    })),
  );
  return [...aliases, ...branches];
}

export function isPrivileged({ attributes = [] }: Pick<InstructionRow, 'attributes'>): boolean {
  return attributes.some((attribute) => attribute.endsWith('privileged'));
}

/** In the order of their opcodes. */
export function instructionEntries(files: OpcodeFiles): Entry[] {
  const formats = formatsOf(files);
  const entries = files.flatMap(({ spec: { facility = '', instructions = [] } }) =>
    instructions.map(({ operands, ...row }) => ({
      ...row,
      syntax: operands,
      template: templateOf(row.opcode, formats[row.format]),
      facility,
      attributes: row.attributes ?? [],
      executed: row.executed ?? !isPrivileged(row),
    })),
  );
  return entries.sort((a, b) => Number(a.opcode > b.opcode) - Number(a.opcode < b.opcode));
}

export function aliasEntries(files: OpcodeFiles): Entry[] {
  const formats = formatsOf(files);
  const instructions = instructionEntries(files);
  return files
    .flatMap(({ spec }) => aliasRows(spec))
    .flatMap(({ mnemonic, of, mask, name }) =>
      instructions
        .filter((instruction) => instruction.mnemonic === of)
        .map((instruction) => ({
          ...instruction,
          mnemonic,
          name: name ?? instruction.name,
          syntax: mask === undefined ? instruction.syntax : instruction.syntax.replace('M1,', ''),
          template: templateOf(instruction.opcode, formats[instruction.format], mask),
          aliasOf: of,
          mask,
        })),
    );
}
