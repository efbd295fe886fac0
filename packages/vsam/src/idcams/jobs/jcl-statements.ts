import { SyntaxFault } from '../messages.js';
import { withoutSequenceNumber, type Line } from '../syntax/lines.js';

export interface JclStatement {
  readonly line: number;
  readonly name: string;
  readonly operation: string;
  /** With its continuations joined, and without comments. */
  readonly operands: string;
  /** The in-stream data of a DD statement. */
  readonly cards?: Line[];
}

const STATEMENT = /^\/\/(\S*)\s+(\S+)\s*(.*)$/;
const CONTINUATION_COLUMN = 72;
const LONGEST_STATEMENT = 8192;

export function isJob(lines: readonly Line[]): boolean {
  return lines.find(({ text }) => text.trim() !== '')?.text.startsWith('//') ?? false;
}

export function readJclStatements(lines: readonly Line[]): JclStatement[] {
  const statements: JclStatement[] = [];
  let next = 0;

  const continuation = (line: number): string => {
    while (next < lines.length && /^(\/\/\*|\s*$)/.test(cardText(lines[next]))) {
      next++;
    }
    const text = next < lines.length ? cardText(lines[next++]) : '';
    if (!/^\/\/\s+\S/.test(text)) {
      throw new SyntaxFault(line, 'the statement is not finished, but no continuation follows');
    }
    return text.slice(2).trimStart();
  };
  const inStream = (operands: string): Line[] => {
    const delimiter = /\bDLM='?(..)/.exec(operands)?.[1];
    const start = next;
    while (next < lines.length && !endsData(lines[next].text, operands.startsWith('*'), delimiter)) {
      next++;
    }
    const cards = lines.slice(start, next);
    next += lines[next]?.text.startsWith(delimiter ?? '/*') ? 1 : 0;
    return cards;
  };

  while (next < lines.length) {
    const { number: line } = lines[next];
    const text = cardText(lines[next++]);
    if (/^(\/\/\*|\/\*|\/\/$|$)/.test(text)) {
      continue;
    }
    if (!text.startsWith('//')) {
      // Data with no DD statement before it is SYSIN.
      next--;
      statements.push({ line, name: 'SYSIN', operation: 'DD', operands: '*', cards: inStream('*') });
      continue;
    }
    const [, name, operation, rest] = STATEMENT.exec(text.toUpperCase()) ?? [];
    if (text.length > LONGEST_STATEMENT) {
      throw tooLong(line);
    }
    if (operation === undefined) {
      throw new SyntaxFault(line, 'a statement needs an operation, such as EXEC or DD');
    }
    let operands = operation === 'IF' ? rest : operandField(rest);
    while (operation === 'IF' ? !/\bTHEN\b/.test(operands) : isUnfinished(operation, operands)) {
      const more = continuation(line).toUpperCase();
      operands =
        operation === 'IF'
          ? `${operands} ${more}`
          : operandField(operands + more.slice(0, LONGEST_STATEMENT));
      if (operands.length > LONGEST_STATEMENT) {
        throw tooLong(line);
      }
    }
    const hasData = operation === 'DD' && /^(\*|DATA)(,|$)/.test(operands);
    statements.push({ line, name, operation, operands, cards: hasData ? inStream(operands) : undefined });
  }
  return statements;
}

function tooLong(line: number): SyntaxFault {
  return new SyntaxFault(line, `the statement is longer than ${LONGEST_STATEMENT} characters`);
}

function cardText({ text }: Line): string {
  const line = withoutSequenceNumber(text);
  // A mark in the continuation column is not part of the statement.
  return line.length === CONTINUATION_COLUMN && / \S$/.test(line) ? line.slice(0, -1).trimEnd() : line;
}

/** A line that holds a whole comment is taken for one, although on a mainframe it would end the data. */
function endsData(text: string, endsAtStatement: boolean, delimiter: string | undefined): boolean {
  if (delimiter !== undefined) {
    return text.startsWith(delimiter);
  }
  return (text.startsWith('/*') && !text.includes('*/', 2)) || (endsAtStatement && text.startsWith('//'));
}

/** The operands end at the first blank outside quotes. */
function operandField(text: string): string {
  return /^(?:[^\s']|'[^']*'?)*/.exec(text)?.[0] ?? '';
}

function isUnfinished(operation: string, operands: string): boolean {
  const hasOperands = !['ELSE', 'ENDIF', 'PEND'].includes(operation);
  return hasOperands && (operands.endsWith(',') || operands.split("'").length % 2 === 0);
}

/** Splits at the commas outside quotes and parentheses, having dropped one pair around the whole. */
export function splitList(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of text.replace(/^\((.*)\)$/, '$1').matchAll(/'[^']*'|./g)) {
    depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
    if (piece === ',' && depth === 0) {
      parts.push('');
    } else {
      parts[parts.length - 1] += piece;
    }
  }
  return parts;
}

/** Keywords by name, and positional operands under their own text with an empty value. */
export function parseOperands(text: string): Map<string, string> {
  return new Map(
    splitList(`(${text})`).map((operand) => {
      const [, keyword = operand, value = ''] = /^([\w.@#$]+)=(.*)$/.exec(operand) ?? [];
      return [keyword, value.replace(/^'(.*)'$/, '$1')];
    }),
  );
}
