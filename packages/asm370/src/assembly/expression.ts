import type { CodePage } from '@complete370/ebcdic';
import type { Scanner } from '../source/scanner.js';
import { takeSelfDefiningTerm } from '../source/self-defining.js';
import { fail } from '../source/statement-error.js';
import type { OrdinarySymbol } from './symbols.js';

/** `at` is an offset in the operands, for diagnostics. A literal is a symbol that its pool defines. */
export type Expression = { readonly at: number } & (
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'symbol'; readonly symbol: OrdinarySymbol; readonly qualifier?: string }
  | { readonly kind: 'here' }
  | { readonly kind: 'attribute'; readonly letter: string; readonly operand: Expression }
  | { readonly kind: 'negation'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
);

/** What the names in an expression refer to. */
export interface Names {
  readonly codePage: CodePage;
  readonly symbol: (name: string) => OrdinarySymbol;
  /** Takes what follows the `=`. Absent where literals are not allowed. */
  readonly literal?: (scanner: Scanner) => OrdinarySymbol;
}

const ATTRIBUTE = /[LSI]'/iy;
const QUALIFIED = /\.[A-Za-z$#@_]/y;

export function parseExpression(scanner: Scanner, names: Names): Expression {
  let left = parseProduct(scanner, names);
  for (let operator = scanner.peek(); operator === '+' || operator === '-'; operator = scanner.peek()) {
    scanner.position++;
    left = { kind: 'binary', at: left.at, operator, left, right: parseProduct(scanner, names) };
  }
  return left;
}

/** For an operand that may be left out. */
export function parseOptional(scanner: Scanner, names: Names): Expression | undefined {
  return scanner.atEnd || scanner.peek() === ',' ? undefined : parseExpression(scanner, names);
}

function parseProduct(scanner: Scanner, names: Names): Expression {
  let left = parseTerm(scanner, names);
  for (let operator = scanner.peek(); operator === '*' || operator === '/'; operator = scanner.peek()) {
    scanner.position++;
    left = { kind: 'binary', at: left.at, operator, left, right: parseTerm(scanner, names) };
  }
  return left;
}

export function parseTerm(scanner: Scanner, names: Names): Expression {
  const at = scanner.position;
  switch (scanner.text[scanner.position++]) {
    case '+':
      return parseTerm(scanner, names);
    case '-':
      return { kind: 'negation', at, operand: parseTerm(scanner, names) };
    case '*':
      return { kind: 'here', at };
    case '=':
      return {
        kind: 'symbol',
        at,
        symbol: names.literal?.(scanner) ?? fail('A literal is not allowed here', at),
      };
    case '(': {
      const inner = parseExpression(scanner, names);
      scanner.expect(')');
      return inner;
    }
    default:
      scanner.position = at;
      return parseWord(scanner, names);
  }
}

function parseWord(scanner: Scanner, names: Names): Expression {
  const at = scanner.position;
  const value = takeSelfDefiningTerm(scanner, names.codePage);
  if (value !== undefined) {
    return { kind: 'number', at, value };
  }
  const attribute = scanner.take(ATTRIBUTE);
  if (attribute !== undefined) {
    return { kind: 'attribute', at, letter: attribute[0].toUpperCase(), operand: parseTerm(scanner, names) };
  }
  const name = scanner.name() ?? scanner.expected('a symbol or a number');
  if (scanner.sees(QUALIFIED)) {
    scanner.position++;
    return { kind: 'symbol', at, qualifier: name, symbol: names.symbol(scanner.expectName()) };
  }
  return { kind: 'symbol', at, symbol: names.symbol(name) };
}

export function usesLocationCounter(expression: Expression | undefined): boolean {
  switch (expression?.kind) {
    case 'here':
      return true;
    case 'attribute':
    case 'negation':
      return usesLocationCounter(expression.operand);
    case 'binary':
      return usesLocationCounter(expression.left) || usesLocationCounter(expression.right);
    default:
      return false;
  }
}

/** The label of the USING that an address asks for, as in `OLD.FIELD`. */
export function qualifierOf(expression: Expression): string | undefined {
  if (expression.kind === 'binary') {
    return qualifierOf(expression.left) ?? qualifierOf(expression.right);
  }
  return expression.kind === 'symbol' ? expression.qualifier : undefined;
}
