import type { Cursor } from './cursor.js';

/** A value as it stands in the input, before its keyword gives it a type. */
export interface WrittenValue {
  readonly line: number;
  /** Without the apostrophes of a quoted value, and without the comments of a list. */
  readonly text: string;
  readonly quoted?: boolean;
  /** Present for a list. */
  readonly items?: readonly WrittenValue[];
}

/** In a file a blank starts a comment. On a command line, and in a spaced-out list, it does not. */
export type Blanks = 'start-comments' | 'are-spacing';

export class SyntaxFault extends Error {
  constructor(readonly expected: string) {
    super(`expected ${expected}`);
  }
}

export const COMMENT_LINE: RegExp = /\s*(?:\/?\*|$)/y;

const MAXIMUM_DEPTH: number = 8;
/** The Natural manual prints a blank between the "=" and a list. */
const OPEN: RegExp = / ?\(/y;
const CLOSE: RegExp = /\)/y;
const COMMA: RegExp = /,/y;
const SPACING: RegExp = /\s*/y;
const BLANK_OR_END: RegExp = /\s|$/y;
const QUOTE: RegExp = /'/y;
const QUOTED_TEXT: RegExp = /(?:[^']|'')*/y;
/** It may hold parentheses and apostrophes in pairs, as CONF=LIBRARY(MEMBER) does. */
const LIST_WORD: RegExp = /(?:[^\s,()']|\([^\s()]*\)|'[^']*')*/y;
/** It takes in a comma that no keyword follows, so that APPLYMOD=1,2 is one bad value. */
const WORD: Readonly<Record<Blanks, RegExp>> = {
  'start-comments': /(?:[^\s,]|,(?![\w-]+=|\s|$))*/y,
  'are-spacing': /(?:[^,]|,(?!\s*[\w-]+=|$))*/y,
};

/** Reads the value that follows `KEYWORD=`, over as many lines as it takes. */
export function scanValue(cursor: Cursor, blanks: Blanks): WrittenValue {
  if (cursor.sees(OPEN)) {
    return scanOutermostList(cursor, blanks);
  }
  if (cursor.sees(QUOTE)) {
    return scanQuoted(cursor);
  }
  return { line: cursor.line, text: cursor.take(WORD[blanks])?.trim() ?? '' };
}

/** A list that the vendor's rules refuse gets a second chance as one spaced-out line: `( A, B )`. */
function scanOutermostList(cursor: Cursor, blanks: Blanks): WrittenValue {
  const retry = cursor.copy();
  try {
    return scanList(cursor, blanks, 1);
  } catch (fault) {
    try {
      const list = scanList(retry, 'are-spacing', 1);
      cursor.goTo(retry);
      return list;
    } catch {
      throw fault;
    }
  }
}

function scanList(cursor: Cursor, blanks: Blanks, depth: number): WrittenValue {
  if (depth > MAXIMUM_DEPTH) {
    throw new SyntaxFault(`lists nested at most ${MAXIMUM_DEPTH} deep`);
  }
  const { line } = cursor;
  cursor.skip(OPEN);
  const items = [scanItem(cursor, blanks, depth)];
  while (cursor.skip(COMMA)) {
    if (blanks === 'start-comments' && cursor.sees(BLANK_OR_END)) {
      goToContinuation(cursor);
    }
    items.push(scanItem(cursor, blanks, depth));
  }
  if (!cursor.skip(CLOSE)) {
    throw new SyntaxFault('a list that ends with ")"; it can go on to the next line only after a comma');
  }
  return { line, items, text: `(${items.map(({ text }) => text).join(',')})` };
}

function goToContinuation(cursor: Cursor): void {
  do {
    cursor.goToLine(cursor.line + 1);
  } while (!cursor.isPastEnd && cursor.sees(COMMENT_LINE));
}

function scanItem(cursor: Cursor, blanks: Blanks, depth: number): WrittenValue {
  cursor.skip(SPACING);
  let item: WrittenValue;
  if (cursor.sees(OPEN)) {
    item = scanList(cursor, blanks, depth + 1);
  } else if (cursor.sees(QUOTE)) {
    item = scanQuoted(cursor);
  } else {
    item = { line: cursor.line, text: cursor.take(LIST_WORD) ?? '' };
  }
  cursor.skip(SPACING);
  return item;
}

function scanQuoted(cursor: Cursor): WrittenValue {
  const { line } = cursor;
  cursor.skip(QUOTE);
  let text = '';
  while (!cursor.isPastEnd) {
    const piece = cursor.take(QUOTED_TEXT)?.replaceAll("''", "'") ?? '';
    if (cursor.skip(QUOTE)) {
      return { line, text: text + piece, quoted: true };
    }
    // A line is a card: it ends in blanks unless it is full, even if an editor has dropped them.
    text += cursor.fillsCard ? piece : `${piece.trimEnd()} `;
    cursor.goToLine(cursor.line + 1);
  }
  throw new SyntaxFault('a closing apostrophe');
}
