import { ERROR, WARNING } from '../diagnostic.js';
import { positionOf, type LayoutFault, type SourceStatement } from './source-statement.js';

/** In the expressions of conditional assembly, blanks may stand inside parentheses. */
export type OperandSyntax = 'ordinary' | 'conditional';

export interface OperandField {
  readonly text: string;
  /** For each piece of `text`: where it starts there, and where in the statement. */
  readonly pieces: readonly (readonly [number, number])[];
  readonly remarksStart: number;
  readonly faults: readonly LayoutFault[];
}

/** A continuation that starts further to the right than this is taken for remarks. */
const TOLERATED_INDENT = 4;
const ATTRIBUTE_QUOTE: Record<OperandSyntax, RegExp> = {
  // D'&X' is a constant, so outside conditional assembly D is no attribute.
  ordinary: /(?<=(?:^|[^\w$#@&'])[LTSIKNO])'[A-Z$#@_&=*]/iy,
  conditional: /(?<=(?:^|[^\w$#@&'])[LTSIKNOD])'[A-Z$#@_&=*]/iy,
};

/** Tells the quote of `L'NAME` from one that opens a string. */
function isAttributeQuote(text: string, offset: number, syntax: OperandSyntax): boolean {
  const pattern = ATTRIBUTE_QUOTE[syntax];
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** Just past the quote at `offset` and the string that it may open; past the end if that is not closed. */
export function skipQuote(text: string, offset: number, syntax: OperandSyntax = 'ordinary'): number {
  if (isAttributeQuote(text, offset, syntax)) {
    return offset + 1;
  }
  let depth = 0;
  for (let index = offset + 1; index < text.length; index++) {
    const character = text[index];
    if (character === "'" && !(depth > 0 && isAttributeQuote(text, index, 'conditional'))) {
      return index + 1;
    }
    // A subscript inside a string may hold an attribute: '&LIST(N'&LIST)'.
    if (character === '(' && (depth > 0 || followsVariable(text, index))) {
      depth++;
    } else if (character === ')' && depth > 0) {
      depth--;
    }
  }
  return text.length + 1;
}

const AFTER_VARIABLE = /(?<=(?<!&)(?:&&)*&[\w$#@]*)\(/y;

function followsVariable(text: string, offset: number): boolean {
  AFTER_VARIABLE.lastIndex = offset;
  return AFTER_VARIABLE.test(text);
}

/** The offset of the blank that ends the operands; past the end if a string is not closed. */
export function endOfOperands(text: string, start: number = 0, syntax: OperandSyntax = 'ordinary'): number {
  let offset = start;
  while (offset < text.length && text[offset] !== ' ') {
    offset = text[offset] === "'" ? skipQuote(text, offset, syntax) : offset + 1;
  }
  return offset;
}

/** Splits at the commas that lie outside quotes and parentheses. Gives nothing if those do not pair up. */
export function splitOperands(text: string): string[] | undefined {
  const operands: string[] = [];
  let start = 0;
  let depth = 0;
  let offset = 0;
  while (offset < text.length && depth >= 0) {
    const character = text[offset];
    if (character === ',' && depth === 0) {
      operands.push(text.slice(start, offset));
      start = offset + 1;
    }
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    offset = character === "'" ? skipQuote(text, offset) : offset + 1;
  }
  return depth === 0 && offset === text.length ? [...operands, text.slice(start)] : undefined;
}

function skipBlanks(text: string, start: number): number {
  let offset = start;
  while (text[offset] === ' ') {
    offset++;
  }
  return offset;
}

function endOfCondition(text: string, start: number): number {
  let depth = 0;
  let offset = start;
  while (offset < text.length && (text[offset] !== ' ' || depth > 0)) {
    const character = text[offset];
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    offset = character === "'" ? skipQuote(text, offset, 'conditional') : offset + 1;
  }
  return offset;
}

/** The operands without remarks. After a comma and a blank, they go on in the next continuation line. */
export function operandFieldOf(statement: SourceStatement, syntax: OperandSyntax): OperandField {
  const { text, breaks } = statement;
  const pieces: [number, number][] = [];
  const faults: LayoutFault[] = [];
  let field = '';
  let start = skipBlanks(text, statement.operationStart + statement.operation.length);
  let nextBreak = 0;
  for (;;) {
    const end = syntax === 'conditional' ? endOfCondition(text, start) : endOfOperands(text, start);
    pieces.push([field.length, start]);
    field += text.slice(start, end);
    while (breaks[nextBreak] < end) {
      nextBreak++;
    }
    const resume = text[end - 1] === ',' ? breaks.at(nextBreak) : undefined;
    start = skipBlanks(text, resume ?? text.length);
    const indent = start - (resume ?? start);
    if (indent > 0 && start < text.length) {
      faults.push(indentFault(statement, start, indent));
    }
    if (start >= text.length || indent > TOLERATED_INDENT) {
      faults.push(...endFaults(statement, end, nextBreak));
      return { text: field, pieces, remarksStart: end, faults };
    }
  }
}

function indentFault(statement: SourceStatement, start: number, indent: number): LayoutFault {
  const position = positionOf(statement, start);
  const outcome = indent > TOLERATED_INDENT ? '; this is taken for remarks' : '';
  const cause = `Continued operands must start in column ${position.column - indent}${outcome}`;
  return { ...position, severity: WARNING, cause };
}

/** The ways in which operands are lost at the end of a line without the writer's knowing. */
function endFaults(statement: SourceStatement, end: number, nextBreak: number): LayoutFault[] {
  const { text, lines, columns, breaks } = statement;
  const last = lines[lines.length - 1];
  const mark = columns.end + 1;
  const at = { line: statement.line + lines.length - 1, column: mark, severity: ERROR };
  const unclosed = end > text.length && last.slice(columns.end).includes("'");
  if (unclosed || (statement.overrun && end >= text.length && !text.endsWith(' '))) {
    const cause = `The operands run into column ${mark}, where they are cut off; continue them on another line`;
    return [{ ...at, cause }];
  }
  if (text[end - 1] === ',' && text[end - 2] !== ' ' && nextBreak === breaks.length) {
    if (statement.overrun) {
      const cause = `Column ${mark} marks a continuation, but the next line does not start in column ${(columns.resume ?? 0) + 1}`;
      return [{ ...at, cause }];
    }
    const written = last.trimEnd();
    if (/, +[X*+\-C]$/i.test(written) && written.length > mark - TOLERATED_INDENT * 3) {
      const cause = `A continuation mark belongs in column ${mark}, not ${written.length}`;
      return [{ ...at, column: written.length, severity: WARNING, cause }];
    }
  }
  const swallowed = lines.at(nextBreak + 1)?.trim();
  if (swallowed !== undefined && /^\S\S/.test(lines[nextBreak].slice(columns.end - 1))) {
    const cause = `Text runs into column ${mark}, so the next line is taken for remarks`;
    return [{ line: statement.line + nextBreak, column: mark, severity: WARNING, cause }];
  }
  return [];
}
