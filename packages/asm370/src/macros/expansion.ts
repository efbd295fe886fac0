import type { Assembly } from '../assembly/assembly.js';
import type { Place } from '../assembly/statement.js';
import { LIMITS } from '../limits.js';
import type { Members } from '../source/copy-members.js';
import type { SourceStatement } from '../source/source-statement.js';
import { fail, FatalError } from '../source/statement-error.js';
import { Body, modelsOf, type Model } from './body.js';
import type { MacroDefinition } from './definition.js';
import { Evaluator, type Surroundings } from './evaluator.js';
import { Input } from './input.js';
import { LookAhead } from './look-ahead.js';
import { Operations } from './operations.js';
import { MacroParser } from './parser.js';
import { Scope } from './scope.js';
import type { SystemFacts } from './system-variables.js';
import type { Argument, SetSymbol } from './variables.js';

/** What a statement of conditional assembly does each time that it is reached. */
export type Step = (expansion: Expansion, place: Place) => void;

/** Reads the operands, and the name if it needs it, once. */
export type Conditional = (operands: MacroParser, name: MacroParser) => Step;

/** The state of the macro processor: where it is, in open code and in the macros that are being expanded. */
export class Expansion implements Surroundings {
  readonly openCode: Scope;
  readonly input: Input;
  readonly evaluator: Evaluator;
  readonly operations: Operations<Conditional>;
  scope: Scope;
  /** COMPAT(MACROCASE): every macro gets its operands in upper case. */
  foldsOperands: boolean = false;
  readonly #globals: Map<string, SetSymbol> = new Map();
  #calls: number = 0;

  constructor(
    readonly assembly: Assembly,
    readonly members: Members,
    readonly facts: SystemFacts,
    source: readonly SourceStatement[],
    conditionals: ReadonlyMap<string, Conditional>,
  ) {
    this.openCode = new Scope(new Body(modelsOf(members.withCopies(source))), this.#globals);
    this.scope = this.openCode;
    this.input = new Input(this.openCode);
    this.evaluator = new Evaluator(this, assembly.codePage);
    this.operations = new Operations(conditionals, members);
  }

  /** The next statement of the current macro, or of open code. */
  nextStatement(): Model | undefined {
    const { scope } = this;
    return scope === this.openCode ? this.input.nextStatement() : scope.body.models.at(scope.next++);
  }

  placeOf({ source }: Model): Place {
    return { source, call: this.scope.invocation?.call ?? this.input.origin };
  }

  enterMacro(from: Place, definition: MacroDefinition, label: Argument, operands: Argument): Scope {
    const { name, body } = definition;
    if (this.scope.depth >= LIMITS.macroDepth) {
      throw new FatalError(`Calls of ${name} are nested deeper than the limit of ${LIMITS.macroDepth}`);
    }
    const { section, name: counter, untouched } = this.assembly.counter;
    this.scope = new Scope(body, this.#globals, {
      definition,
      label,
      operands,
      call: { macro: name, from },
      caller: this.scope,
      serial: ++this.#calls,
      section: { name: section.name, kind: counter === '' && untouched ? '' : section.kind, counter },
    });
    return this.scope;
  }

  leaveMacro(): void {
    const { invocation, noteSeverity } = this.scope;
    this.scope = invocation?.caller ?? fail('This statement belongs inside a macro definition');
    this.scope.innerNoteSeverity = noteSeverity;
  }

  /** A name that stands more than once leads to the next of them, or else to the first. */
  branch(sequenceSymbol: string): void {
    const { scope } = this;
    if (--scope.branchesLeft < 0) {
      throw new FatalError(`AIF and AGO branch more often than the ACTR limit of ${scope.branchLimit}`);
    }
    let targets = scope.body.labeled(sequenceSymbol);
    while (targets.length === 0 && scope === this.openCode && this.input.leave()) {
      targets = scope.body.labeled(sequenceSymbol);
    }
    if (targets.length === 0) {
      fail(`The sequence symbol ${sequenceSymbol} is not defined`);
    }
    scope.next = targets.find((index) => index >= scope.next) ?? targets[0];
  }

  /** The name of an operation, which may be made by substitution. */
  operationName(written: string): string {
    if (!written.includes('&')) {
      return written;
    }
    const template = new MacroParser(written, this.assembly.codePage).template();
    return this.evaluator.substitute(template).trim().toUpperCase();
  }

  lookAhead(): LookAhead {
    return new LookAhead(this.assembly, this.openCode);
  }

  isDefined(name: string): boolean {
    return this.assembly.symbols.find(name)?.definition !== undefined;
  }

  operationType(name: string): string {
    return this.operations.typeOf(name);
  }
}
