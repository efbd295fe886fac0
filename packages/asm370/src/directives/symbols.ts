import type { Assembly } from '../assembly/assembly.js';
import { attributesOf, evaluate, evaluateInRange, evaluateNumber, type Here } from '../assembly/evaluate.js';
import { parseOptional, type Expression, type Names } from '../assembly/expression.js';
import type { Statement } from '../assembly/statement.js';
import type { Attributes } from '../assembly/symbols.js';
import { absolute, locationOf, valueAt } from '../assembly/value.js';
import { Scanner, undouble } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { requireName, type Directive } from './directive.js';

const LONGEST_LENGTH = 65_535;

/** The operands of EQU. */
export interface Equate {
  readonly value: Expression;
  readonly length?: Expression;
  readonly type?: Expression;
  readonly programType?: Expression;
  readonly assemblerType?: string;
}

export function parseEquate(operands: string, names: Names): Equate {
  const scanner = new Scanner(operands);
  const next = (): Expression | undefined =>
    scanner.accept(',') ? parseOptional(scanner, names) : undefined;
  const value = parseOptional(scanner, names) ?? scanner.expected('a value');
  const equate = { value, length: next(), type: next(), programType: next() };
  const assemblerType = scanner.accept(',') ? scanner.name() : undefined;
  scanner.expectEnd();
  return { ...equate, assemblerType };
}

export function equateType({ type }: Equate, here: Here, { codePage }: Pick<Names, 'codePage'>): string {
  return type ? codePage.decode(Uint8Array.of(evaluateInRange(type, here, 'The type', 0, 255))) : 'U';
}

export function equateAttributes(equate: Equate, here: Here, names: Pick<Names, 'codePage'>): Attributes {
  const { value, length, programType, assemblerType } = equate;
  return {
    type: equateType(equate, here, names),
    length: length
      ? evaluateInRange(length, here, 'The length', 0, LONGEST_LENGTH)
      : attributesOf(value, here).length,
    programType: programType && evaluateNumber(programType, here),
    assemblerType,
  };
}

function defineEquate(assembly: Assembly, statement: Statement): void {
  const { symbols, resolver } = assembly;
  const symbol = symbols.declare(requireName(statement), statement);
  const here = { location: assembly.counter.here };
  const attributes = { type: 'U', length: 1 };
  const giveUp = (): void => symbols.assign(symbol, { value: absolute(0), attributes });
  let equate: Equate;
  try {
    equate = parseEquate(statement.operands, assembly.namesFor(statement));
  } catch (error) {
    giveUp();
    throw error;
  }
  const assignValue = (): void => {
    const value = evaluate(equate.value, here);
    statement.addresses = [undefined, value];
    symbols.assign(symbol, { value });
  };
  resolver.attempt(statement, assignValue, giveUp);
  resolver.attempt(
    statement,
    () => symbols.assign(symbol, { attributes: equateAttributes(equate, here, assembly) }),
    () => symbols.assign(symbol, { attributes }),
  );
}

function eachName(statement: Statement, action: (name: string, at: number) => void): void {
  const scanner = new Scanner(statement.operands);
  scanner.list(() => {
    const at = scanner.position;
    action(scanner.expectName(), at);
  });
  scanner.expectEnd();
}

function declareExternals(assembly: Assembly, statement: Statement, kind: 'EXTRN' | 'WXTRN'): void {
  eachName(statement, (name, at) => {
    const section = assembly.external(name);
    const repeated = assembly.symbols.find(name)?.value?.terms[0]?.stretch === section.start;
    if (!repeated) {
      section.kind = kind;
      assembly.symbols.assign(assembly.symbols.declare(name, statement, at), {
        value: valueAt({ stretch: section.start, offset: 0 }),
        attributes: { type: kind === 'EXTRN' ? 'T' : '$', length: 1 },
      });
    }
  });
}

function declareEntries(assembly: Assembly, statement: Statement): void {
  eachName(statement, (name, at) => {
    const symbol = assembly.namesFor(statement).symbol(name);
    const here = { location: assembly.counter.here };
    assembly.later(statement, () => {
      const location = locationOf(evaluate({ kind: 'symbol', at, symbol }, here), at);
      const { section } = location.stretch;
      if (!section.holdsCode) {
        fail(`${name} is not in a control section`, at);
      }
      if (section.name !== name) {
        assembly.entryLabels.set(name, location);
      }
    });
  });
}

function alias(assembly: Assembly, statement: Statement): void {
  const scanner = new Scanner(statement.operands);
  const type = scanner.take(/[CX]/iy)?.toUpperCase() ?? scanner.expected("a name in the form C'name'");
  const text = scanner.quoted();
  const name = type === 'C' ? undouble(text) : assembly.codePage.decode(Buffer.from(text, 'hex'));
  assembly.externalNames.set(requireName(statement), name);
}

function end(assembly: Assembly, statement: Statement): void {
  assembly.end = statement;
  const scanner = new Scanner(statement.operands);
  const entry = parseOptional(scanner, assembly.namesFor(statement));
  if (!scanner.accept(',')) {
    scanner.expectEnd();
  }
  const here = { location: assembly.counter.here };
  if (entry !== undefined) {
    assembly.later(statement, () => {
      const location = locationOf(evaluate(entry, here), entry.at);
      const { holdsCode, external } = location.stretch.section;
      assembly.entry =
        holdsCode || external ? location : fail('The entry point is not in a control section', 0);
    });
  }
}

export const SYMBOL_DIRECTIVES: Record<string, Directive> = {
  EQU: defineEquate,
  EXTRN: (assembly, statement) => declareExternals(assembly, statement, 'EXTRN'),
  WXTRN: (assembly, statement) => declareExternals(assembly, statement, 'WXTRN'),
  ENTRY: declareEntries,
  ALIAS: alias,
  END: end,
};
