import type { Assembly } from '../assembly/assembly.js';
import type { Here } from '../assembly/evaluate.js';
import { usesLocationCounter, type Names } from '../assembly/expression.js';
import type { Statement } from '../assembly/statement.js';
import type { OrdinarySymbol } from '../assembly/symbols.js';
import { valueAt } from '../assembly/value.js';
import { DOUBLEWORD } from '../bytes.js';
import type { Scanner } from '../source/scanner.js';
import { fail, orNothing } from '../source/statement-error.js';
import { alignmentOf, hasValues, parseConstant, type Literal } from './constant.js';
import { sizeOf } from './measure.js';
import { assignAttributes, defineConstants } from './storage.js';

/** A pool holds first the literals whose size is a multiple of 16, then of 8, 4 and 2, and then the rest. */
const SEGMENTS = [16, 8, 4, 2, 1];

/** The names for a statement whose operands may hold literals. */
export function namesWithLiterals(
  assembly: Assembly,
  user: Statement,
  instruction: Here,
  boundary: number = 1,
): Names {
  const { codePage, symbol } = assembly.namesFor(user);
  const literal = (scanner: Scanner): OrdinarySymbol => {
    const taken = takeLiteral(assembly, scanner, user, instruction);
    taken.boundary = Math.max(taken.boundary, boundary);
    return taken.symbol;
  };
  return { codePage, symbol, literal };
}

/** Takes a literal whose `=` has been read. Equal texts share one constant, unless they hold `*`. */
function takeLiteral(assembly: Assembly, scanner: Scanner, user: Statement, instruction: Here): Literal {
  const start = scanner.position - 1;
  const constant = parseConstant(scanner, assembly.namesFor(user));
  const { duplication, addresses } = constant;
  if (!hasValues(constant) || (duplication?.kind === 'number' && duplication.value === 0)) {
    fail('A literal needs a value, and a duplication factor above zero', start);
  }
  const name = scanner.text.slice(start, scanner.position);
  const unique = addresses.some(({ address }) => usesLocationCounter(address));
  const key = foldCase(name) + (unique ? user.number : '');
  let literal = assembly.literals.get(key);
  if (literal === undefined) {
    literal = {
      symbol: { name, definition: user, references: [] },
      constant,
      user,
      instruction,
      boundary: 1,
    };
    assembly.literals.set(key, literal);
    assignAttributes(assembly, user, literal.symbol, constant, instruction);
  }
  return literal;
}

/** Puts the waiting literals at the current location. Each gets a line in the listing. */
export function placeLiterals(assembly: Assembly, ltorg: Statement): void {
  const literals = [...assembly.literals.values()].map((literal) => ({
    literal,
    segment: segmentOf(literal),
  }));
  assembly.literals.clear();
  if (literals.length > 0) {
    assembly.counter.align(ltorg, DOUBLEWORD);
  }
  for (const { literal } of literals.sort((first, second) => second.segment - first.segment)) {
    placeLiteral(assembly, ltorg, literal);
  }
}

function placeLiteral(
  assembly: Assembly,
  ltorg: Statement,
  { symbol, constant, user, instruction, boundary }: Literal,
): void {
  const generated = { name: '', operation: '', operands: symbol.name, remarks: '' };
  const listed = assembly.addStatement({ source: ltorg.source, call: ltorg.call, generated });
  assembly.alignWithZeros(listed, Math.max(alignmentOf(constant), boundary));
  listed.layout = 'literal';
  listed.location = assembly.counter.here;
  listed.code = [];
  assembly.symbols.assign(symbol, { value: valueAt(listed.location) });
  // Its faults belong to the instruction, and its bytes to its own line.
  defineConstants(assembly, { ...user, code: listed.code }, [constant], instruction);
  listed.end = assembly.counter.here;
}

/** Case matters only from the first quote on. */
function foldCase(literal: string): string {
  return literal.replace(/^[^']*/, (head) => head.toUpperCase());
}

function segmentOf({ constant, instruction }: Literal): number {
  const size = orNothing(() => sizeOf([constant], instruction)) ?? 1;
  return SEGMENTS.find((multiple) => size % multiple === 0) ?? 1;
}
