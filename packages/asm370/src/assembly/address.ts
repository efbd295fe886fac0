import type { Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { checkRange, evaluate, evaluateRegister, type Here } from './evaluate.js';
import { parseExpression, parseOptional, qualifierOf, type Expression, type Names } from './expression.js';
import { addressIn, DISPLACEMENTS, type BaseAndDisplacement, type UsingTable } from './usings.js';
import type { Value } from './value.js';

/** `address`, `address(first)`, `address(first,second)` or `address(,second)`. */
export interface WrittenOperand {
  readonly address: Expression;
  readonly first?: Expression;
  readonly second?: Expression;
}

export function parseAddress(scanner: Scanner, names: Names): WrittenOperand {
  const address = parseExpression(scanner, names);
  if (!scanner.accept('(')) {
    return { address };
  }
  const first = parseOptional(scanner, names);
  const second = scanner.accept(',') && scanner.peek() !== ')' ? parseExpression(scanner, names) : undefined;
  scanner.expect(')');
  return { address, first, second };
}

/** Takes an explicit base register as it is, and finds an implicit one among the USINGs. */
export function resolveAddress(
  address: Expression,
  base: Expression | undefined,
  here: Here,
  usings: UsingTable,
): BaseAndDisplacement & { value?: Value } {
  const value = evaluate(address, here);
  if (base === undefined) {
    return { ...usings.resolve(addressIn(value, address.at), qualifierOf(address), address.at), value };
  }
  if (value.terms.length > 0) {
    fail('With an explicit base register, the displacement must be absolute', address.at);
  }
  const displacement = checkRange(value.offset, 'A displacement', 0, DISPLACEMENTS - 1, address.at);
  return { base: evaluateRegister(base, here), displacement };
}
