import type { Assembly } from '../assembly/assembly.js';
import type { Here } from '../assembly/evaluate.js';
import { usesLocationCounter } from '../assembly/expression.js';
import { Unresolved } from '../assembly/resolver.js';
import type { Statement } from '../assembly/statement.js';
import type { OrdinarySymbol } from '../assembly/symbols.js';
import { valueAt } from '../assembly/value.js';
import { DOUBLEWORD } from '../bytes.js';
import type { Scanner } from '../source/scanner.js';
import { fail, StatementError } from '../source/statement-error.js';
import { alignmentOf, hasValues, parseConstant, type Constant } from './constant.js';
import { sizeOf } from './measure.js';
import { assignAttributes, defineConstants } from './storage.js';

interface Literal {
  readonly symbol: OrdinarySymbol;
  readonly constant: Constant;
  /** The first instruction that uses it, which is blamed for its faults. */
  readonly user: Statement;
  readonly instruction: Here;
}

/** A pool holds first the literals whose size is a multiple of 16, then of 8, 4 and 2, and then the rest. */
const SEGMENTS = [16, 8, 4, 2, 1];

/** The literals since the last LTORG. */
export class LiteralPool {
  #waiting: Map<string, Literal> = new Map();

  constructor(private readonly assembly: Assembly) {}

  /** Takes a literal whose `=` has been read. Equal texts share one constant, unless they hold `*`. */
  take(scanner: Scanner, user: Statement, instruction: Here): OrdinarySymbol {
    const start = scanner.position - 1;
    const constant = parseConstant(scanner, this.assembly.namesFor(user));
    const { duplication, addresses } = constant;
    if (!hasValues(constant) || (duplication?.kind === 'number' && duplication.value === 0)) {
      fail('A literal needs a value, and a duplication factor above zero', start);
    }
    const name = scanner.text.slice(start, scanner.position);
    const unique = addresses.some(({ address }) => usesLocationCounter(address));
    const key = foldCase(name) + (unique ? user.number : '');
    let literal = this.#waiting.get(key);
    if (literal === undefined) {
      literal = { symbol: { name, definition: user, references: [] }, constant, user, instruction };
      this.#waiting.set(key, literal);
      assignAttributes(this.assembly, user, literal.symbol, constant, instruction);
    }
    return literal.symbol;
  }

  /** Puts the waiting literals at the current location. Each gets a line in the listing. */
  place(ltorg: Statement): void {
    const literals = [...this.#waiting.values()].map((literal) => ({ literal, segment: segmentOf(literal) }));
    this.#waiting = new Map();
    if (literals.length > 0) {
      this.assembly.counter.align(ltorg, DOUBLEWORD);
    }
    for (const { literal } of literals.sort((first, second) => second.segment - first.segment)) {
      this.#placeLiteral(ltorg, literal);
    }
  }

  #placeLiteral(ltorg: Statement, { symbol, constant, user, instruction }: Literal): void {
    const { assembly } = this;
    const generated = { name: '', operation: '', operands: symbol.name, remarks: '' };
    const listed = assembly.addStatement({ source: ltorg.source, call: ltorg.call, generated });
    assembly.alignWithZeros(listed, alignmentOf(constant));
    listed.location = assembly.counter.here;
    listed.code = [];
    assembly.symbols.assign(symbol, { value: valueAt(listed.location) });
    defineConstants(assembly, { ...user, code: listed.code }, [constant], instruction);
    listed.end = assembly.counter.here;
  }
}

/** Case matters only from the first quote on. */
function foldCase(literal: string): string {
  return literal.replace(/^[^']*/, (head) => head.toUpperCase());
}

function segmentOf({ constant, instruction }: Literal): number {
  try {
    const size = sizeOf([constant], instruction);
    return SEGMENTS.find((multiple) => size % multiple === 0) ?? 1;
  } catch (error) {
    if (error instanceof Unresolved || error instanceof StatementError) {
      return 1;
    }
    throw error;
  }
}
