import { WARNING } from '../diagnostic.js';
import type { SourceFile } from '../module/debug-data.js';
import {
  STANDARD_COLUMNS,
  type Columns,
  type LayoutFault,
  type SourceStatement,
} from './source-statement.js';

const LINE_LENGTH = 80;
const TAB_WIDTH = 8;
const NONE: readonly never[] = [];
const FIELDS = /^([^ ]*) *([^ ]*)/;
const COMMENT = /^\.?\*/;
const SEQUENCE_NUMBER = /^ ?\w{0,5}\d{3} *$/;
/** A line that ends in a comma, and one that starts with what cannot be an operation: a continuation. */
const OPEN_OPERANDS = /\S,(?: .*)?$/;
const MORE_OPERANDS = /^ +(?![&*])[^ ]*[=,(']/;
const INPUT_CONTROL = /^ +ICTL +(\d+)(?:,(\d*)(?:,(\d+))?)?(?: |$)/i;

/** Splits a file into statements. */
export function readStatements(file: SourceFile, columns: Columns = STANDARD_COLUMNS): SourceStatement[] {
  const statements: SourceStatement[] = [];
  for (let index = 0; index < file.lines.length;) {
    const statement = readStatement(file, index, columns);
    statements.push(statement);
    index += statement.lines.length;
  }
  return statements;
}

/** The main file may begin with ICTL, which moves the columns for the rest of it. */
export function readMainFile(file: SourceFile): SourceStatement[] {
  const match = INPUT_CONTROL.exec(file.lines[0] ?? '');
  if (match === null) {
    return readStatements(file);
  }
  const [, begin, end, resume] = match.map(Number);
  const columns = {
    begin: Math.max(begin - 1, 0),
    end: end || STANDARD_COLUMNS.end,
    resume: resume && end !== LINE_LENGTH ? resume - 1 : undefined,
  };
  return readStatements({ name: file.name, lines: file.lines }, columns).slice(1);
}

export function expandTabs(line: string): string {
  if (!line.includes('\t')) {
    return line;
  }
  const [first, ...rest] = line.split('\t');
  return rest.reduce(
    (done, piece) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + piece,
    first,
  );
}

function isMarked(line: string, { end }: Columns): boolean {
  return line.length > end && line[end] !== ' ';
}

/** The line that continues a statement, if `next` is one. */
function continuationOf(
  line: string,
  next: string,
  columns: Columns,
): { text: string; proper: boolean } | undefined {
  const { begin, end, resume } = columns;
  if (resume === undefined) {
    return undefined;
  }
  // A line that does not look like a continuation is a statement of its own, whatever precedes it.
  if (isMarked(line, columns) && begin + next.slice(begin).search(/\S/) >= resume) {
    return { text: next, proper: true };
  }
  const meant = MORE_OPERANDS.test(next) && OPEN_OPERANDS.test(line.slice(0, end)) && !COMMENT.test(line);
  return meant ? { text: next.replace(/^ +/, (blanks) => blanks.padEnd(resume)), proper: false } : undefined;
}

function gatherLines(
  file: SourceFile,
  index: number,
  columns: Columns,
): { lines: string[]; faults: LayoutFault[] } {
  const lines = [expandTabs(file.lines[index])];
  const faults: LayoutFault[] = [];
  for (let next = index + 1; next < file.lines.length; next++) {
    const continuation = continuationOf(lines[lines.length - 1], expandTabs(file.lines[next]), columns);
    if (continuation === undefined) {
      break;
    }
    lines.push(continuation.text);
    if (!continuation.proper) {
      const cause =
        `The next line is taken as a continuation, but that needs a mark in column ${columns.end + 1} ` +
        `and must start in column ${(columns.resume ?? 0) + 1}`;
      faults.push({ line: next, column: columns.end + 1, severity: WARNING, cause });
    }
  }
  return { lines, faults };
}

function readStatement(file: SourceFile, index: number, columns: Columns): SourceStatement {
  const { begin, end, resume } = columns;
  const { lines, faults } = gatherLines(file, index, columns);
  const last = lines[lines.length - 1];
  const lastAsWritten = file.lines[index + lines.length - 1];
  // Tabs have no sure width, so a line that only they push past the end is taken whole.
  const stretched = lastAsWritten.includes('\t') && lastAsWritten.trimEnd().length <= end;
  const free = stretched && !SEQUENCE_NUMBER.test(last.slice(end));

  const breaks: number[] = [];
  let text = '';
  lines.forEach((line, part) => {
    const whole = part < lines.length - 1 ? line.padEnd(end) : line;
    text += whole.slice(part === 0 ? begin : resume, free && part === lines.length - 1 ? undefined : end);
    breaks.push(text.length);
  });
  breaks.pop();
  if (!free && (last.length > end || lines.length > 1)) {
    lengthFaults(lines, index, columns).forEach((fault) => faults.push(fault));
  }

  const [fields, name, operation] = FIELDS.exec(text) ?? ['', '', ''];
  return {
    file,
    line: index + 1,
    lines,
    columns,
    text,
    breaks: breaks.length === 0 ? NONE : breaks,
    comment: COMMENT.test(name) || fields.trim() === '',
    name,
    operation,
    operationStart: fields.length - operation.length,
    overrun: !free && isMarked(last, columns),
    faults: faults.length === 0 ? NONE : faults,
  };
}

function lengthFaults(lines: readonly string[], index: number, columns: Columns): LayoutFault[] {
  const { end } = columns;
  return lines.flatMap((text, part) => {
    const fault = { line: index + part + 1, column: end + 1, severity: WARNING };
    const length = text.trimEnd().length;
    if (length > LINE_LENGTH) {
      const cause =
        `The line has ${length} columns, more than ${LINE_LENGTH}; ` +
        `a statement ends in column ${end}, and column ${end + 1} marks a continuation`;
      return [{ ...fault, cause }];
    }
    if (part === lines.length - 1 && isMarked(text, columns)) {
      const cause = `Text runs into column ${end + 1}, which marks a continuation, but none follows`;
      return [{ ...fault, cause }];
    }
    return [];
  });
}
