import { StructureKind, type ClassDeclarationStructure, type StatementStructures } from 'ts-morph';
import type { GeneratedFile } from '../../catalogue.js';
import { exportedConstant, typescriptFile } from '../../writing/typescript-file.js';
import type { PlacedBlock, PlacedField } from './layout.js';

const ACCESS: Record<PlacedField['kind'], { type: string; method: string }> = {
  text: { type: 'string', method: 'Text' },
  bytes: { type: 'Uint8Array', method: 'Bytes' },
  signed: { type: 'number', method: 'Signed' },
  unsigned: { type: 'number', method: 'Unsigned' },
};

/** A class of accessors for each block, and its symbols for a debugger. */
export function typescript(blocks: PlacedBlock[]): GeneratedFile[] {
  const source = 'the control block specs';
  const symbols = blocks.map(({ symbol, length, fields }) => ({
    symbol,
    length,
    fields: fields.map(({ symbol, offset, size, type }) => ({ symbol, offset, size, type: type[0] })),
  }));
  return [
    typescriptFile('control-blocks.ts', source, [
      `import { ControlBlock } from '../programs/control-block.js';`,
      ...blocks.flatMap((block) => [accessorClass(block), ...valueTables(block)]),
    ]),
    typescriptFile('control-block-symbols.ts', source, [exportedConstant('CONTROL_BLOCK_SYMBOLS', symbols)]),
  ];
}

function accessorClass({ name, length, fields }: PlacedBlock): ClassDeclarationStructure {
  const named = fields.flatMap((field) =>
    field.name === undefined
      ? []
      : { name: field.name, place: `${field.offset}, ${field.size}`, ...ACCESS[field.kind] },
  );
  return {
    kind: StructureKind.Class,
    name,
    isExported: true,
    extends: 'ControlBlock',
    properties: [
      { name: 'SIZE', isStatic: true, isReadonly: true, type: 'number', initializer: `${length}` },
    ],
    getAccessors: named.map(({ name, type, method, place }) => ({
      name,
      returnType: type,
      statements: `return this.read${method}(${place});`,
    })),
    setAccessors: named.map(({ name, type, method, place }) => ({
      name,
      parameters: [{ name: 'value', type }],
      statements: `this.write${method}(${place}, value);`,
    })),
  };
}

/** The values of `flags` in `Acb` become the constant `AcbFlags`. */
function valueTables(block: PlacedBlock): StatementStructures[] {
  return block.fields.flatMap(({ name, values }) =>
    name === undefined || values === undefined
      ? []
      : exportedConstant(
          block.name + name[0].toUpperCase() + name.slice(1),
          Object.fromEntries(values.map((entry) => [entry.name, entry.value])),
        ),
  );
}
