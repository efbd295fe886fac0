import type { OperandField } from '../source/operand-field.js';
import type { SourceStatement } from '../source/source-statement.js';
import type { Location } from './section.js';
import type { Value } from './value.js';

/** A statement of the source or of a macro definition, and how the assembler came to it. */
export interface Place {
  readonly source: SourceStatement;
  /** The macro that holds the statement, and the place that called it. */
  readonly call?: { readonly macro: string; readonly from: Place };
  /** Present when offsets in the operands are offsets in the source: nothing was substituted. */
  readonly field?: OperandField;
  /** The statement after substitution. */
  readonly generated?: Fields;
}

export interface Fields {
  readonly name: string;
  readonly operation: string;
  readonly operands: string;
  readonly remarks: string;
}

export interface PrintOptions {
  readonly on: boolean;
  readonly generated: boolean;
  readonly data: boolean;
}

/** A line of the listing, and what was assembled for it. */
export interface Statement extends Place {
  readonly number: number;
  readonly print: PrintOptions;
  /** In upper case; empty for a sequence symbol. */
  readonly name: string;
  readonly operands: string;
  /** The storage that it takes. */
  location?: Location;
  end?: Location;
  code?: Uint8Array[];
  /** What the listing shows in its two address columns. */
  addresses?: (Value | undefined)[];
  /** For MNOTE. */
  noteSeverity?: number;
  layout?: 'instruction' | 'literal' | { readonly title: string } | { readonly space: number } | 'eject';
}

/** The user's own statement: the outermost macro call, for a statement in a macro. */
export function outermost(place: Place): Place {
  let outer = place;
  while (outer.call !== undefined) {
    outer = outer.call.from;
  }
  return outer;
}

export function formatFields({ name, operation, operands, remarks }: Fields): string {
  const start = `${name.padEnd(8)} ${operation.padEnd(5)} ${operands}`;
  return `${start.padEnd(34)} ${remarks.trim()}`.trimEnd();
}
