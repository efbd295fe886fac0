import { Cursor } from './cursor.js';
import { COMMENT_LINE, scanValue, SyntaxFault, type Blanks, type WrittenValue } from './written-value.js';

/** One `KEYWORD=value`. */
export interface Statement {
  /** As written, but in upper case. */
  readonly keyword: string;
  readonly line: number;
  readonly value: WrittenValue;
  /** What should have stood there, if the syntax is wrong. The value is then the rest of the line. */
  readonly expected?: string;
}

const SPACING: RegExp = /\s*/y;
const KEYWORD: RegExp = /[^\s=]*/y;
const EQUALS: RegExp = /=/y;
const ASSIGNMENT: RegExp = /[\w-]+=/y;
/** The tail of a comment that began beside a statement. */
const INDENTED_REMARK: RegExp = /\s+(?!\s|[\w-]+\s*=)/y;
const SEPARATOR: RegExp = /, ?(?=[\w-]+=)/y;
const STATEMENT_END: Readonly<Record<Blanks, RegExp>> = {
  'start-comments': /,?(?:\s|$)/y,
  'are-spacing': /,?\s*$/y,
};

/** The statements of a sysparm file. A faulty one does not hide those after it. */
export function* fileStatements(lines: readonly string[]): Generator<Statement> {
  const cursor = new Cursor(lines);
  while (!cursor.isPastEnd) {
    const first = cursor.line;
    let isFaulty = false;
    if (!cursor.sees(COMMENT_LINE) && !cursor.sees(INDENTED_REMARK)) {
      const statements = scanLine(cursor, 'start-comments');
      isFaulty = statements.at(-1)?.expected !== undefined;
      yield* statements;
    }
    cursor.goToLine(cursor.line);
    // An unclosed list runs into the next statement, which is then still to be read.
    const ranIntoStatement = isFaulty && cursor.line > first && cursor.sees(ASSIGNMENT);
    cursor.goToLine(ranIntoStatement ? cursor.line : cursor.line + 1);
  }
}

/** The statements of one `--sysparm`. The shell has taken its quotes off, so a blank is no comment. */
export function overrideStatements(text: string): Statement[] {
  return scanLine(new Cursor([text]), 'are-spacing');
}

function scanLine(cursor: Cursor, blanks: Blanks): Statement[] {
  const statements: Statement[] = [];
  cursor.skip(SPACING);
  do {
    statements.push(scanStatement(cursor, blanks));
  } while (statements.at(-1)?.expected === undefined && cursor.skip(SEPARATOR));
  return statements;
}

function scanStatement(cursor: Cursor, blanks: Blanks): Statement {
  const { line } = cursor;
  const keyword = cursor.take(KEYWORD)?.toUpperCase() ?? '';
  const hasEquals = cursor.skip(EQUALS);
  const { rest } = cursor;
  try {
    if (!hasEquals || keyword === '') {
      throw new SyntaxFault('KEYWORD=value, with no blank around the "="');
    }
    const value = scanValue(cursor, blanks);
    if (!cursor.sees(SEPARATOR) && !cursor.sees(STATEMENT_END[blanks])) {
      throw new SyntaxFault('the value to end at its closing parenthesis or apostrophe');
    }
    return { keyword, line, value };
  } catch (error) {
    if (error instanceof SyntaxFault) {
      return { keyword, line, value: { line, text: rest.trim() }, expected: error.expected };
    }
    throw error;
  }
}
