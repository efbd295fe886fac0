import type { Assembly } from '../assembly/assembly.js';
import { evaluateInRange } from '../assembly/evaluate.js';
import { parseExpression } from '../assembly/expression.js';
import type { PrintOptions, Statement } from '../assembly/statement.js';
import { NOTE, WARNING } from '../diagnostic.js';
import { Scanner, undouble } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { changeUsings } from './addressing.js';
import { wordsOf, type Directive } from './directive.js';

const HIGHEST_SEVERITY = 255;
const PRINT_OPTIONS: Record<string, Partial<PrintOptions> | undefined> = {
  ON: { on: true },
  OFF: { on: false },
  GEN: { generated: true },
  NOGEN: { generated: false },
  DATA: { data: true },
  NODATA: { data: false },
};
const OTHER_PRINT_OPTIONS = /^(NO)?(MCALL|MSOURCE|UHEAD|PRINT)$/;

function print(assembly: Assembly, statement: Statement): void {
  for (const word of wordsOf(statement)) {
    assembly.print = { ...assembly.print, ...PRINT_OPTIONS[word] };
    if (PRINT_OPTIONS[word] === undefined && !OTHER_PRINT_OPTIONS.test(word)) {
      assembly.reporter.report(statement, `${word} is not an option of PRINT`, WARNING, 0);
    }
  }
}

function pushOrPop(assembly: Assembly, statement: Statement, pushing: boolean): void {
  for (const word of wordsOf(statement)) {
    if (word === 'USING') {
      changeUsings(assembly, statement, (table) => (pushing ? table.push() : table.pop()));
    } else if (word === 'PRINT' && pushing) {
      assembly.printStack.push(assembly.print);
    } else if (word === 'PRINT') {
      assembly.print = assembly.printStack.pop() ?? fail('POP PRINT has no PUSH PRINT before it');
    } else if (word !== 'ACONTROL' && word !== 'NOPRINT') {
      fail(`Expected PRINT, USING or ACONTROL, but found ${word}`, 0);
    }
  }
}

/** `MNOTE 'text'` and `MNOTE *,'text'` are comments in the listing; with a severity it is a diagnostic. */
function macroNote(assembly: Assembly, statement: Statement): void {
  const scanner = new Scanner(statement.operands);
  if (scanner.peek() === "'" || scanner.sees(/\*,/y)) {
    return;
  }
  let severity = 1;
  if (scanner.peek() !== ',') {
    const expression = parseExpression(scanner, assembly.namesFor(statement));
    severity = evaluateInRange(
      expression,
      { location: assembly.counter.here },
      'The severity',
      0,
      HIGHEST_SEVERITY,
    );
  }
  scanner.expect(',');
  statement.noteSeverity = severity;
  if (severity > NOTE) {
    assembly.reporter.report(statement, textOf(statement.operands.slice(scanner.position)).trim(), severity);
  }
}

/** Substitution may have put single quotes into the text, so it is not scanned as a string. */
function textOf(quoted: string): string {
  return undouble(quoted.replace(/^'|'$/g, ''));
}

const withoutEffect: Directive = () => undefined;

export const CONTROL_DIRECTIVES: Record<string, Directive> = {
  PRINT: print,
  PUSH: (assembly, statement) => pushOrPop(assembly, statement, true),
  POP: (assembly, statement) => pushOrPop(assembly, statement, false),
  MNOTE: macroNote,
  PUNCH: (assembly, { operands }) => assembly.punched.push(textOf(operands)),
  TITLE: (_, statement) => (statement.layout = { title: textOf(statement.operands) }),
  EJECT: (_, statement) => (statement.layout = 'eject'),
  CEJECT: (_, statement) => (statement.layout = 'eject'),
  SPACE: (_, statement) => (statement.layout = { space: parseInt(statement.operands, 10) || 1 }),
  ICTL: () => fail('ICTL must be the first line of the source, as in ICTL 1,71,16'),
  ISEQ: withoutEffect,
  ADATA: withoutEffect,
  EXITCTL: withoutEffect,
  XATTR: withoutEffect,
};
