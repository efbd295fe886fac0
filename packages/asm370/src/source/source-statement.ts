import type { SourceFile } from '../module/debug-data.js';

/** Offsets in a line, counted from 0. ICTL changes them. */
export interface Columns {
  readonly begin: number;
  /** The continuation mark stands here, just past the statement. */
  readonly end: number;
  /** Where continuation lines resume, if they are allowed. */
  readonly resume?: number;
}

export const STANDARD_COLUMNS: Columns = { begin: 0, end: 71, resume: 15 };

/** Something wrong with the way that a statement is laid out on its lines. */
export interface LayoutFault {
  readonly line: number;
  readonly column: number;
  readonly severity: number;
  readonly cause: string;
}

/** A statement as it was written, with its continuation lines joined. */
export interface SourceStatement {
  readonly file: SourceFile;
  readonly line: number;
  /** With tabs expanded. */
  readonly lines: readonly string[];
  readonly columns: Columns;
  /** The statement's part of each line, put end to end. */
  readonly text: string;
  /** Where each continuation line starts in `text`. */
  readonly breaks: readonly number[];
  readonly comment: boolean;
  readonly name: string;
  readonly operation: string;
  readonly operationStart: number;
  /** The last line has text in the continuation column, but nothing continues it. */
  readonly overrun: boolean;
  readonly faults: readonly LayoutFault[];
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The line and column, counted from 1, of an offset in a statement's text. */
export function positionOf({ line, columns, breaks }: SourceStatement, offset: number): Position {
  const index = breaks.findLastIndex((start) => start <= offset);
  if (index < 0) {
    return { line, column: columns.begin + offset + 1 };
  }
  return { line: line + index + 1, column: (columns.resume ?? 0) + offset - breaks[index] + 1 };
}
