import { isName } from '../source/scanner.js';
import { fail, type Spot } from '../source/statement-error.js';
import type { Resolver } from './resolver.js';
import { outermost, type Statement } from './statement.js';
import { Unresolved, type Awaitable } from './unresolved.js';
import type { Value } from './value.js';

/** What T', L', S' and I' give, and what SYSATTRA and SYSATTRP do. */
export interface Attributes {
  readonly type: string;
  readonly length: number;
  readonly scale?: number;
  readonly integer?: number;
  readonly assemblerType?: string;
  readonly programType?: number;
}

/** An ordinary symbol. It exists from its first mention, so that expressions can point at it. */
export interface OrdinarySymbol extends Awaitable {
  readonly name: string;
  definition?: Statement;
  value?: Value;
  attributes?: Attributes;
  /** Statement numbers, for the cross-reference. */
  readonly references: number[];
}

export class SymbolTable {
  readonly #symbols: Map<string, OrdinarySymbol> = new Map();
  /** In the order of the source. */
  readonly defined: OrdinarySymbol[] = [];

  constructor(private readonly resolver: Resolver) {}

  find(name: string): OrdinarySymbol | undefined {
    return this.#symbols.get(name);
  }

  mention(name: string): OrdinarySymbol {
    let symbol = this.#symbols.get(name);
    if (symbol === undefined) {
      symbol = { name, definition: undefined, value: undefined, attributes: undefined, references: [] };
      this.#symbols.set(name, symbol);
    }
    return symbol;
  }

  /** Claims a name for a statement. Its value and attributes may follow later. */
  declare(name: string, statement: Statement, spot: Spot = 'name'): OrdinarySymbol {
    if (!isName(name)) {
      fail(`${name} is not a valid name: one has up to 63 letters, digits or $#@_, and no digit first`, spot);
    }
    const symbol = this.mention(name);
    if (symbol.definition !== undefined) {
      const { file, line } = outermost(symbol.definition).source;
      const where = file === outermost(statement).source.file ? 'line ' : `${file.name}:`;
      fail(`${name} is already defined, at ${where}${line}`, spot);
    }
    symbol.definition = statement;
    this.defined.push(symbol);
    return symbol;
  }

  assign(symbol: OrdinarySymbol, known: { value?: Value; attributes?: Attributes }): void {
    symbol.value = known.value ?? symbol.value;
    symbol.attributes = known.attributes ?? symbol.attributes;
    this.resolver.wake(symbol);
  }
}

export function awaitSymbol(symbol: OrdinarySymbol, spot?: Spot): never {
  const describe = (): { cause: string; undefinedName: boolean } => {
    const undefinedName = symbol.definition === undefined;
    const hint = /^R(\d|1[0-5])$/.test(symbol.name) ? '; YREGS defines the register names' : '';
    const cause = undefinedName
      ? `Undefined symbol ${symbol.name}${hint}`
      : `${symbol.name} has a circular definition`;
    return { cause, undefinedName };
  };
  throw new Unresolved([symbol], describe, spot);
}
