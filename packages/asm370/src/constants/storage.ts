import { distance, type Assembly } from '../assembly/assembly.js';
import type { Here } from '../assembly/evaluate.js';
import type { Statement } from '../assembly/statement.js';
import type { OrdinarySymbol } from '../assembly/symbols.js';
import { typeAttributeOf, type Constant } from './constant.js';
import { generateConstants } from './generate.js';
import { constantAttributes, sizeOf } from './measure.js';

/** Gives a symbol the attributes of a constant, as soon as its modifiers are known. */
export function assignAttributes(
  { resolver, symbols }: Assembly,
  statement: Statement,
  symbol: OrdinarySymbol,
  constant: Constant,
  here: Here,
): void {
  resolver.attempt(
    statement,
    () => symbols.assign(symbol, { attributes: constantAttributes(constant, here) }),
    () => symbols.assign(symbol, { attributes: { type: typeAttributeOf(constant), length: 1 } }),
  );
}

/** Takes storage at the current location for constants that lie end to end, and fills it in the second pass. */
export function defineConstants(
  assembly: Assembly,
  statement: Statement,
  constants: readonly Constant[],
  instruction?: Here,
): void {
  const { counter } = assembly;
  const location = counter.here;
  counter.reserve(statement, () => sizeOf(constants, instruction ?? { location }));
  const end = counter.here;
  for (const { type, texts } of constants) {
    if (type.name.startsWith('V') && counter.section.holdsCode) {
      texts.forEach((name) => assembly.external(name));
    }
  }
  assembly.later(statement, () => {
    const size = distance(location, end);
    if (size > 0 && counter.section.holdsCode) {
      const bytes = generateConstants(assembly, { statement, constants, location, size, instruction });
      (statement.code ??= []).push(bytes);
      assembly.emit(location, bytes);
    }
  });
}
