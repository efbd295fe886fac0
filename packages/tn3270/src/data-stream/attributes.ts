import { COLORS, HIGHLIGHTS } from '../generated/terminals.js';
import { printable } from './address.js';
import { GRAPHIC_CHARACTER_SET } from './codes.js';
import type { ExtendedAttributes, FieldAttributes, FieldDisplay, WriteControl } from './types.js';

export const PROTECTED: number = 0x20;
export const NUMERIC: number = 0x10;
export const MODIFIED: number = 0x01;
const DISPLAY_SHIFT: number = 2;
const DISPLAYS: readonly FieldDisplay[] = ['normal', 'detectable', 'bright', 'hidden'];

/** The six bits that count. */
export function fieldAttributeBits(field: FieldAttributes): number {
  return (
    (field.protected ? PROTECTED : 0) |
    (field.numeric ? NUMERIC : 0) |
    (DISPLAYS.indexOf(field.display ?? 'normal') << DISPLAY_SHIFT) |
    (field.modified ? MODIFIED : 0)
  );
}

export function encodeFieldAttribute(field: FieldAttributes): number {
  return printable(fieldAttributeBits(field));
}

export function decodeFieldAttribute(byte: number): FieldAttributes {
  return {
    protected: (byte & PROTECTED) !== 0,
    numeric: (byte & NUMERIC) !== 0,
    display: DISPLAYS[(byte >> DISPLAY_SHIFT) % DISPLAYS.length],
    modified: (byte & MODIFIED) !== 0,
  };
}

/** The four share one byte, so a Modify Field order sets them all or leaves them all. */
export function setsFieldAttribute(field: FieldAttributes): boolean {
  return (field.protected ?? field.numeric ?? field.display ?? field.modified) !== undefined;
}

const LINE_LENGTH_SHIFT: number = 4;
const LINE_LENGTHS: readonly WriteControl['lineLength'][] = [undefined, 40, 64, 80];
const START_PRINTER: number = 0x08;
const ALARM: number = 0x04;
const RESTORE_KEYBOARD: number = 0x02;
const RESET_MODIFIED: number = 0x01;

export function encodeWriteControl(control: WriteControl): number {
  return printable(
    (LINE_LENGTHS.indexOf(control.lineLength) << LINE_LENGTH_SHIFT) |
      (control.startPrinter ? START_PRINTER : 0) |
      (control.alarm ? ALARM : 0) |
      (control.restoreKeyboard ? RESTORE_KEYBOARD : 0) |
      (control.resetModified ? RESET_MODIFIED : 0),
  );
}

export function decodeWriteControl(byte: number): WriteControl {
  return {
    alarm: (byte & ALARM) !== 0,
    restoreKeyboard: (byte & RESTORE_KEYBOARD) !== 0,
    resetModified: (byte & RESET_MODIFIED) !== 0,
    startPrinter: (byte & START_PRINTER) !== 0,
    lineLength: LINE_LENGTHS[(byte >> LINE_LENGTH_SHIFT) % LINE_LENGTHS.length],
  };
}

/** The attribute types that need more than their row in `EXTENDED_ATTRIBUTES`, or have none. */
export const ALL_ATTRIBUTES: number = 0x00;
export const FIELD_ATTRIBUTE: number = 0xc0;
export const TRANSPARENCY: number = 0x46;
export const CHARACTER_SET: number = 0x43;

export type AttributeValue = string | number;

export interface ExtendedAttribute {
  readonly name: keyof ExtendedAttributes;
  readonly type: number;
  /** The default comes first. */
  readonly values: readonly AttributeValue[];
  /** For each of the values. */
  readonly codes: readonly number[];
  readonly fieldsOnly?: boolean;
}

type Choices = Pick<ExtendedAttribute, 'values' | 'codes'>;

function named(table: Readonly<Record<string, number>>): Choices {
  return { values: Object.keys(table), codes: Object.values(table) };
}

function numbered(codes: readonly number[]): Choices {
  return { values: codes, codes };
}

function bitSets(bits: number): Choices {
  return numbered(Array.from({ length: 1 << bits }, (_, code) => code));
}

export const EXTENDED_ATTRIBUTES: readonly ExtendedAttribute[] = [
  { name: 'highlight', type: 0x41, ...named(HIGHLIGHTS) },
  { name: 'color', type: 0x42, ...named(COLORS) },
  { name: 'characterSet', type: CHARACTER_SET, ...numbered([0, GRAPHIC_CHARACTER_SET]) },
  { name: 'background', type: 0x45, ...named(COLORS) },
  { name: 'validation', type: 0xc1, ...bitSets(3), fieldsOnly: true },
  { name: 'outlining', type: 0xc2, ...bitSets(4), fieldsOnly: true },
];

export function indexOfValue(attribute: ExtendedAttribute, value: AttributeValue): number {
  const index = attribute.values.indexOf(value);
  if (index < 0) {
    throw new RangeError(`Unknown ${attribute.name} '${value}'; there are ${attribute.values.join(', ')}`);
  }
  return index;
}

export function hasExtendedAttributes(given: ExtendedAttributes): boolean {
  const look = given.color ?? given.highlight ?? given.background ?? given.characterSet;
  return (look ?? given.validation ?? given.outlining) !== undefined;
}
