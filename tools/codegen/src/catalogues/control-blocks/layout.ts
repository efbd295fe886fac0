import type { BlockSpec, FieldSpec } from './schema.js';

export interface PlacedField extends FieldSpec {
  offset: number;
  size: number;
  kind: 'text' | 'bytes' | 'signed' | 'unsigned';
}

export interface PlacedBlock extends BlockSpec {
  fields: PlacedField[];
  length: number;
}

/** Fields follow each other without gaps. */
export function layOut(block: BlockSpec): PlacedBlock {
  let length = 0;
  const fields = block.fields.map((field) => {
    const placed = { ...field, offset: length, size: sizeOf(field.type), kind: kindOf(field.type) };
    length += field.overlay ? 0 : placed.size;
    return placed;
  });
  return { ...block, fields, length };
}

function sizeOf(type: string): number {
  if (type.length > 1) {
    return Number(type.slice(2));
  }
  return type === 'H' ? 2 : 4;
}

function kindOf(type: string): PlacedField['kind'] {
  const kinds: Record<string, PlacedField['kind']> = { C: 'text', X: 'bytes', A: 'unsigned' };
  return kinds[type[0]] ?? 'signed';
}
