import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { fieldNames } from './layout.js';
import type { FormatRow, InstructionRow } from './schema.js';
import { aliasRows, attributesOf, formatsOf, type OpcodeFiles } from './table.js';

export function check(files: OpcodeFiles): void {
  refuseDuplicates(files, 'mnemonic', (spec) => [
    ...(spec.instructions ?? []).map((row, index) => ({ key: row.mnemonic, path: ['instructions', index] })),
    ...aliasRows(spec).map((row, index) => ({ key: row.mnemonic, path: ['aliases', index] })),
  ]);
  refuseDuplicates(files, 'opcode', ({ instructions = [] }) =>
    instructions.flatMap((row, index) =>
      row.withdrawn ? [] : { key: row.opcode, path: ['instructions', index] },
    ),
  );
  checkInstructions(files);
  checkAliases(files);
}

function checkInstructions(files: OpcodeFiles): void {
  const formats = formatsOf(files);
  const attributes = attributesOf(files);
  for (const { spec, report } of files) {
    if (spec.instructions && spec.facility === undefined) {
      report(['instructions'], 'a file of instructions needs a facility');
    }
    spec.instructions?.forEach((row, index) => {
      const unknown = (row.attributes ?? []).filter((attribute) => !(attribute in attributes));
      const faults = [
        ...unknown.map((attribute) => `there is no attribute ${attribute}`),
        ...formatFaults(row, formats[row.format]),
      ];
      faults.forEach((fault) => report(['instructions', index], `${row.mnemonic}: ${fault}`));
    });
  }
}

function formatFaults({ opcode, operands, format }: InstructionRow, layout?: FormatRow): string[] {
  if (layout === undefined) {
    return [`there is no format ${format}`];
  }
  const needed = [...fieldNames(operands), ...(opcode.length > 2 ? ['OP'] : [])];
  const faults = needed
    .filter((name) => !(name in layout.fields))
    .map((name) => `format ${format} has no field ${name}`);
  // The first two bits of an opcode give the length of the instruction.
  const length = [2, 4, 4, 6][parseInt(opcode[0], 16) >> 2];
  if (length !== layout.length) {
    faults.push(`opcode ${opcode} is for ${length} bytes, but format ${format} has ${layout.length}`);
  }
  return faults;
}

function checkAliases(files: OpcodeFiles): void {
  const rows = files.flatMap(({ spec }) => spec.instructions ?? []);
  for (const { spec, report } of files) {
    aliasRows(spec).forEach(({ mnemonic, of, mask }, index) => {
      const instruction = rows.find((row) => row.mnemonic === of);
      if (instruction === undefined) {
        report(['aliases', index], `${mnemonic}: there is no instruction ${of}`);
      } else if (mask !== undefined && !instruction.operands.startsWith('M1,')) {
        report(['aliases', index], `${mnemonic}: ${of} does not begin with a mask`);
      }
    });
  }
}
