import type { Catalogue, GeneratedFile, SpecFile } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import { renderTemplate } from '../../writing/render-template.js';
import { layOut, type PlacedBlock, type PlacedField } from './layout.js';
import { schema, type ControlBlocksSpec } from './schema.js';
import { typescript } from './typescript.js';

type Files = readonly SpecFile<ControlBlocksSpec>[];

/** A statement ends before column 72, where a character would continue it. */
const LAST_COLUMN = 71;

function blocksOf(files: Files): PlacedBlock[] {
  return files.flatMap(({ spec }) => spec.blocks).map(layOut);
}

function check(files: Files): void {
  refuseDuplicates(files, 'symbol', ({ blocks }) =>
    blocks.flatMap((block, index) => [
      { key: block.symbol, path: ['blocks', index, 'symbol'] },
      ...block.fields.map(({ symbol }, field) => ({ key: symbol, path: ['blocks', index, 'fields', field] })),
    ]),
  );
  for (const { spec, report } of files) {
    spec.blocks.map(layOut).forEach(({ fields }, block) => {
      fields.forEach(({ symbol, type, offset, size, at = offset }, field) => {
        const path = ['blocks', block, 'fields', field];
        if (at !== offset) {
          report(path, `${symbol} lies at offset ${offset}, not ${at}`);
        }
        if (type.length === 1 && offset % size !== 0) {
          report(path, `${symbol} lies at offset ${offset}, which is not a multiple of ${size}`);
        }
      });
    });
  }
}

function statement(label: string, operation: string, operand: string, remark: string): string {
  const text = `${label.padEnd(8)} ${operation.padEnd(5)} ${operand.padEnd(11)} ${remark}`;
  const plain = text.replace(/[^ -~]|&/g, ' ');
  const fits = plain.length <= LAST_COLUMN;
  return fits ? plain.trimEnd() : plain.slice(0, plain.lastIndexOf(' ', LAST_COLUMN)).trimEnd();
}

function fieldStatements(block: PlacedBlock, field: PlacedField): string[] {
  const { symbol, type, kind, summary, values, overlay } = field;
  const initial = type[0] === 'A' ? '(0)' : kind === 'text' ? "' '" : "'0'";
  return [
    block.form === 'copy' && !overlay
      ? statement(symbol, 'DC', type + initial, summary)
      : statement(symbol, 'DS', overlay ? `0${type}` : type, summary),
    ...(values ?? []).map((entry) => statement(entry.symbol, 'EQU', `${entry.value}`, entry.summary)),
  ];
}

function macros(files: Files): GeneratedFile[] {
  return blocksOf(files).map((block) => ({
    path: `${block.member}.${block.form === 'copy' ? 'cpy' : 'mac'}`,
    text: renderTemplate(`control-block-${block.form}`, {
      ...block,
      statements: block.fields.flatMap((field) => fieldStatements(block, field)),
    }),
  }));
}

function docs(files: Files): GeneratedFile[] {
  const blocks = blocksOf(files).map((block) => ({ ...block, isCopy: block.form === 'copy' }));
  return [{ path: 'control-blocks.md', text: renderTemplate('control-blocks.md', { blocks }) }];
}

export const controlBlocks: Catalogue<ControlBlocksSpec> = {
  name: 'control-blocks',
  schema,
  check,
  generators: { typescript: (files) => typescript(blocksOf(files)), macros, docs },
};
