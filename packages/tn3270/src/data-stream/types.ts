import type { ATTENTION_KEYS, COLORS, HIGHLIGHTS } from '../generated/terminals.js';

export type AttentionKey = keyof typeof ATTENTION_KEYS;
export type Color = keyof typeof COLORS;
export type Highlight = keyof typeof HIGHLIGHTS;

export interface ScreenSize {
  readonly rows: number;
  readonly columns: number;
}

/** What only a terminal with the extended data stream understands. */
export interface ExtendedAttributes {
  readonly color?: Color;
  readonly background?: Color;
  readonly highlight?: Highlight;
  /** 0 is the terminal's own; X'F1' has the APL and line-drawing characters. */
  readonly characterSet?: number;
  /** Fields only. The sum of 1 (below), 2 (right), 4 (above) and 8 (left). */
  readonly outlining?: number;
  /** Fields only. The sum of 1 (trigger), 2 (mandatory entry) and 4 (mandatory fill). */
  readonly validation?: number;
}

export type FieldDisplay = 'normal' | 'detectable' | 'bright' | 'hidden';

/** The cursor skips a field that is both protected and numeric. */
export interface FieldAttributes extends ExtendedAttributes {
  readonly protected?: boolean;
  readonly numeric?: boolean;
  readonly display?: FieldDisplay;
  /** A modified field is sent back with the next attention key. */
  readonly modified?: boolean;
}

/** An address counts positions from 0, row by row. An order stops before `stop`, or goes all the way round. */
export type Order =
  | { readonly kind: 'setAddress'; readonly address: number }
  | ({ readonly kind: 'startField' } & FieldAttributes)
  | ({ readonly kind: 'modifyField' } & FieldAttributes)
  /** Applies to the text that follows. With `reset`, that text first goes back to its field's attributes. */
  | ({ readonly kind: 'setAttribute'; readonly reset?: boolean } & ExtendedAttributes)
  | { readonly kind: 'text'; readonly text: Uint8Array }
  /** One character of the APL and line-drawing set. */
  | { readonly kind: 'graphic'; readonly byte: number }
  | { readonly kind: 'insertCursor' }
  | { readonly kind: 'programTab' }
  | { readonly kind: 'repeat'; readonly stop: number; readonly byte: number; readonly graphic?: boolean }
  | { readonly kind: 'eraseUnprotected'; readonly stop: number };

export interface WriteControl {
  readonly alarm?: boolean;
  readonly restoreKeyboard?: boolean;
  readonly resetModified?: boolean;
  readonly startPrinter?: boolean;
  /** For a printer. Without it, new-line characters in the text end the lines. */
  readonly lineLength?: 40 | 64 | 80;
}

export type WriteCommand = 'write' | 'eraseWrite' | 'eraseWriteAlternate';
export type ReadCommand = 'readBuffer' | 'readModified' | 'readModifiedAll';

export interface Write {
  readonly command: WriteCommand;
  readonly control: WriteControl;
  readonly orders: readonly Order[];
}

export interface StructuredField {
  readonly id: number;
  readonly data: Uint8Array;
}

/** Anything that a host can send to a terminal. */
export type Outbound =
  | Write
  | { readonly command: ReadCommand }
  | { readonly command: 'eraseAllUnprotected' }
  | { readonly command: 'writeStructuredField'; readonly fields: readonly StructuredField[] };

export interface InputField {
  /** Of the first character, one past the field's attribute. A screen without fields gives none. */
  readonly address?: number;
  /** Without the nulls, which the terminal leaves out. An APL character is X'08' and its byte. */
  readonly data: Uint8Array;
}

export interface Input {
  readonly key: AttentionKey;
  /** Clear and the PA keys do not send it. */
  readonly cursor?: number;
  readonly fields: readonly InputField[];
}
