import type { Assembly } from '../assembly/assembly.js';
import { parseOptional, type Expression } from '../assembly/expression.js';
import type { Statement } from '../assembly/statement.js';
import { Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';

/** An assembler instruction: what it does in the first pass. */
export type Directive = (assembly: Assembly, statement: Statement) => void;

/** Operands that are all expressions, any of which may be left out. */
export function optionalOperands(
  assembly: Assembly,
  statement: Statement,
  most: number,
): (Expression | undefined)[] {
  const scanner = new Scanner(statement.operands);
  const names = assembly.namesFor(statement);
  const operands = scanner.list(() => parseOptional(scanner, names));
  scanner.expectEnd();
  const extra = operands.slice(most).find((operand) => operand !== undefined);
  if (extra !== undefined) {
    fail(`At most ${most} operands are allowed`, extra.at);
  }
  return operands;
}

/** Operands that are all words, in upper case. */
export function wordsOf({ operands }: Statement): string[] {
  return operands
    .toUpperCase()
    .split(',')
    .filter((word) => word !== '');
}

export function requireName({ name }: Statement): string {
  return name || fail('This statement needs a name, starting in column 1');
}
