// One position of the screen in 32 bits, because a server keeps a screen for each of thousands of terminals:
// a character or a field's attribute byte, a flag that tells which, and the extended attributes.
import {
  decodeFieldAttribute,
  EXTENDED_ATTRIBUTES,
  hasExtendedAttributes,
  indexOfValue,
  type ExtendedAttribute,
} from '../data-stream/attributes.js';
import { GRAPHIC_CHARACTER_SET } from '../data-stream/codes.js';
import type { ExtendedAttributes, FieldAttributes } from '../data-stream/types.js';

export type Cell = number;

export const BYTE: Cell = 0xff;
export const FIELD_START: Cell = 0x100;
export const STYLE: Cell = ~(BYTE | FIELD_START);
const FIRST_STYLE_BIT: number = 9;

interface Slot {
  readonly attribute: ExtendedAttribute;
  readonly shift: number;
  readonly mask: number;
}

function layOutSlots(): Slot[] {
  let shift = FIRST_STYLE_BIT;
  return EXTENDED_ATTRIBUTES.map((attribute) => {
    const bits = Math.ceil(Math.log2(attribute.values.length));
    const slot = { attribute, shift, mask: ((1 << bits) - 1) << shift };
    shift += bits;
    return slot;
  });
}

const SLOTS: readonly Slot[] = layOutSlots();

/** Sets the attributes that are given, and keeps the others. */
export function withStyle(cell: Cell, attributes: ExtendedAttributes): Cell {
  if (!hasExtendedAttributes(attributes)) {
    return cell;
  }
  let styled = cell;
  for (const { attribute, shift, mask } of SLOTS) {
    const value = attributes[attribute.name];
    if (value !== undefined) {
      styled = (styled & ~mask) | (indexOfValue(attribute, value) << shift);
    }
  }
  return styled;
}

/** The attributes that are not at their default. */
export function styleOf(cell: Cell): ExtendedAttributes {
  const style: Record<string, string | number> = {};
  for (const { attribute, shift, mask } of SLOTS) {
    if ((cell & mask) !== 0) {
      style[attribute.name] = attribute.values[(cell & mask) >> shift];
    }
  }
  return style;
}

export const GRAPHIC: Cell = withStyle(0, { characterSet: GRAPHIC_CHARACTER_SET });

export function isFieldStart(cell: Cell): boolean {
  return (cell & FIELD_START) !== 0;
}

export function fieldAttributesOf(cell: Cell): FieldAttributes {
  return { ...decodeFieldAttribute(cell & BYTE), ...styleOf(cell) };
}
