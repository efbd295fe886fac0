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
  return readStatements({ name: file.name, lines: file.lines.with(0, '') }, columns);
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

/** A line that does not look like a continuation is a statement of its own, whatever precedes it. */
function continues(line: string | undefined, { begin, resume }: Columns): boolean {
  return (
    resume !== undefined && line !== undefined && expandTabs(line).slice(begin).search(/\S/) + begin >= resume
  );
}

function readStatement(file: SourceFile, index: number, columns: Columns): SourceStatement {
  const lines = [expandTabs(file.lines[index])];
  while (isMarked(lines[lines.length - 1], columns) && continues(file.lines[index + lines.length], columns)) {
    lines.push(expandTabs(file.lines[index + lines.length]));
  }
  const last = lines[lines.length - 1];
  const lastAsWritten = file.lines[index + lines.length - 1];
  // Tabs have no sure width, so a line that only they push past the end is taken whole.
  const stretched = last !== lastAsWritten && lastAsWritten.trimEnd().length <= columns.end;
  const free = stretched && !/^ ?\w{0,5}\d{3} *$/.test(last.slice(columns.end));

  const breaks: number[] = [];
  let text = '';
  lines.forEach((line, part) => {
    let start = columns.begin;
    if (part > 0) {
      breaks.push(text.length);
      start = resumeColumn(file.lines[index + part], columns);
    }
    text += line.slice(start, free && part === lines.length - 1 ? undefined : columns.end);
  });

  const [fields, name, operation] = FIELDS.exec(text) ?? ['', '', ''];
  const comment = name.startsWith('*') || name.startsWith('.*') || fields.trim() === '';
  const overrun = !free && isMarked(last, columns);
  return {
    file,
    line: index + 1,
    lines,
    columns,
    text,
    breaks: breaks.length === 0 ? NONE : breaks,
    comment,
    name,
    operation,
    operationStart: fields.length - operation.length,
    overrun,
    faults:
      free || (last.length <= columns.end && lines.length === 1) ? NONE : layoutFaults(lines, index, columns),
  };
}

/** Two tabs reach column 17, and stand for the 15 blanks before a continuation. */
function resumeColumn(line: string, { resume = 0 }: Columns): number {
  return /^\t\t\S/.test(line) && resume === STANDARD_COLUMNS.resume ? resume + 1 : resume;
}

function layoutFaults(lines: readonly string[], index: number, columns: Columns): LayoutFault[] {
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
