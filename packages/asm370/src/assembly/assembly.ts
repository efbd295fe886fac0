import type { CodePage } from '@complete370/ebcdic';
import type { Literal } from '../constants/constant.js';
import { LIMITS } from '../limits.js';
import type { AddressConstantType } from '../object/object-module.js';
import { fail, FatalError } from '../source/statement-error.js';
import type { Names } from './expression.js';
import { CountedSection, LocationCounter } from './location-counter.js';
import { Reporter } from './reporter.js';
import { Resolver } from './resolver.js';
import type { Location, Section, SectionKind } from './section.js';
import type { Place, PrintOptions, Statement } from './statement.js';
import { SymbolTable, type Attributes, type OrdinarySymbol } from './symbols.js';
import { UsingTable, type Using } from './usings.js';
import { settle, valueAt } from './value.js';

export interface Relocation {
  readonly type: AddressConstantType;
  readonly location: Location;
  readonly length: number;
  readonly target?: Section;
  readonly negative: boolean;
}

/**
 * The state of one assembly. In the first pass each statement takes its storage, defines its name, and
 * leaves the rest to `later`. The second pass runs that rest, when every value is known.
 */
export class Assembly {
  readonly statements: Statement[] = [];
  readonly reporter: Reporter;
  readonly resolver: Resolver;
  readonly symbols: SymbolTable;
  /** The literals since the last LTORG, by their text. */
  readonly literals: Map<string, Literal> = new Map();
  readonly usings: UsingTable = new UsingTable();
  /** The ordinary USINGs in force from each statement number that changed them. */
  readonly usingHistory: { readonly number: number; readonly usings: readonly Using[] }[] = [];
  /** Sections and external names, in the order of their first mention. */
  readonly sections: CountedSection[] = [];
  readonly relocations: Relocation[] = [];
  readonly entryLabels: Map<string, Location> = new Map();
  /** From ALIAS: the names that the linker is to see. */
  readonly externalNames: Map<string, string> = new Map();
  readonly punched: string[] = [];
  readonly printStack: PrintOptions[] = [];
  /** By name: each LOCTR, and the first counter of each named section. */
  readonly counters: Map<string, LocationCounter> = new Map();
  counter: LocationCounter;
  print: PrintOptions = { on: true, generated: true, data: false };
  /** The address from START. */
  origin: number = 0;
  entry?: Location;
  /** The END statement, once it is reached. */
  end?: Statement;
  readonly #externals: Map<string, CountedSection> = new Map();
  readonly #secondPass: { readonly statement: Statement; readonly action: () => void }[] = [];
  #emitted: number = 0;
  #repeatedAddresses: number = 0;

  constructor(
    fileName: string,
    readonly codePage: CodePage,
  ) {
    this.reporter = new Reporter(fileName, () => this.statements.length);
    this.resolver = new Resolver(this.reporter);
    this.symbols = new SymbolTable(this.resolver);
    this.counter = this.addSection('', 'CSECT');
  }

  addStatement(place: Place, name: string = '', operands: string = ''): Statement {
    const { source, call, field, generated } = place;
    const number = this.statements.length + 1;
    const statement = { source, call, field, generated, number, print: this.print, name, operands };
    this.statements.push(statement);
    return statement;
  }

  addSection(name: string, kind: SectionKind): LocationCounter {
    const section = new CountedSection(name, kind);
    this.sections.push(section);
    section.lastCounter = new LocationCounter(name, section, this.resolver);
    return section.lastCounter;
  }

  /** The external name that EXTRN or a V-type constant refers to. */
  external(name: string): Section {
    let section = this.#externals.get(name);
    if (section === undefined) {
      section = new CountedSection(name, 'EXTRN');
      this.#externals.set(name, section);
      this.sections.push(section);
    }
    return section;
  }

  namesFor(statement: Statement): Names {
    return {
      codePage: this.codePage,
      symbol: (name) => {
        const symbol = this.symbols.mention(name);
        if (symbol.references.at(-1) !== statement.number) {
          symbol.references.push(statement.number);
        }
        return symbol;
      },
    };
  }

  /** Gives the statement's name the current location. A bad name does not keep it from being assembled. */
  defineLabel(statement: Statement, attributes?: Attributes): OrdinarySymbol | undefined {
    statement.location = this.counter.here;
    if (statement.name === '') {
      return undefined;
    }
    try {
      const symbol = this.symbols.declare(statement.name, statement);
      this.symbols.assign(symbol, { value: valueAt(statement.location), attributes });
      return symbol;
    } catch (error) {
      this.reporter.reportThrown(statement, error);
      return undefined;
    }
  }

  /** Aligns the counter for code or a constant. The bytes that it skips become zeros. */
  alignWithZeros(statement: Statement, boundary: number): void {
    const from = this.counter.here;
    if (boundary > from.stretch.alignment || from.offset % boundary !== 0) {
      this.counter.align(statement, boundary);
      const to = this.counter.here;
      this.later(statement, () => this.emit(from, new Uint8Array(distance(from, to))));
    }
  }

  later(statement: Statement, action: () => void): void {
    this.#secondPass.push({ statement, action });
  }

  runSecondPass(): void {
    for (const { statement, action } of this.#secondPass) {
      try {
        action();
      } catch (error) {
        this.reporter.reportThrown(statement, error);
      }
    }
  }

  countRepeatedAddresses(count: number): void {
    if (this.#repeatedAddresses + count > LIMITS.repeatedAddresses) {
      fail(`Address constants are repeated more often than the limit of ${LIMITS.repeatedAddresses}`);
    }
    this.#repeatedAddresses += count;
  }

  /** Puts bytes into the object code. A dummy or common section takes none. */
  emit(location: Location, bytes: Uint8Array): void {
    const { stretch, offset } = settle(location);
    const { text } = stretch.section;
    this.#emitted += bytes.length;
    if (this.#emitted > LIMITS.constantBytes) {
      throw new FatalError(`The constants exceed the limit of ${LIMITS.constantBytes} bytes`);
    }
    if (text !== undefined) {
      if (offset < 0 || offset + bytes.length > text.bytes.length) {
        fail('The location lies outside the section');
      }
      text.bytes.set(bytes, offset);
      text.written.fill(1, offset, offset + bytes.length);
    }
  }
}

/** For the second pass, when both locations are known. */
export function distance(from: Location, to: Location): number {
  return Math.max(settle(to).offset - settle(from).offset, 0);
}
