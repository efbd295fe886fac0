import type { Assembly } from '../assembly/assembly.js';
import { evaluate, evaluateRegister, type Here } from '../assembly/evaluate.js';
import { parseExpression, qualifierOf, type Expression, type Names } from '../assembly/expression.js';
import type { Statement } from '../assembly/statement.js';
import { addressIn, DISPLACEMENTS, type Using, type UsingTable } from '../assembly/usings.js';
import { WARNING } from '../diagnostic.js';
import { splitOperands } from '../source/operand-field.js';
import { Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { optionalOperands, type Directive } from './directive.js';

const REGISTERS = 16;

interface WrittenUsing {
  readonly label?: string;
  readonly base: Expression;
  readonly end?: Expression;
  /** Registers, or the one address of a dependent USING. */
  readonly anchors: readonly Expression[];
}

/** Changes the USINGs in the second pass, and notes the result for the debugger. */
export function changeUsings(
  assembly: Assembly,
  statement: Statement,
  change: (table: UsingTable) => void,
): void {
  assembly.later(statement, () => {
    change(assembly.usings);
    const usings = assembly.usings.current.filter(
      ({ label, dependent }) => label === undefined && !dependent,
    );
    assembly.usingHistory.push({ number: statement.number, usings });
  });
}

function parseUsing({ operands, name }: Statement, names: Names): WrittenUsing {
  const scanner = new Scanner(operands);
  const [first = ''] = splitOperands(operands) ?? [];
  const ranged = first.startsWith('(') && (splitOperands(first.slice(1, -1))?.length ?? 0) > 1;
  scanner.position = ranged ? 1 : 0;
  const base = parseExpression(scanner, names);
  const end = ranged && scanner.accept(',') ? parseExpression(scanner, names) : undefined;
  if (ranged) {
    scanner.expect(')');
  }
  scanner.expect(',');
  const anchors = scanner.list(() => parseExpression(scanner, names));
  scanner.expectEnd();
  return { label: name || undefined, base, end, anchors };
}

function usingsOf({ label, base, end, anchors }: WrittenUsing, here: Here, table: UsingTable): Using[] {
  const { section, offset } = addressIn(evaluate(base, here), base.at);
  const last = end && addressIn(evaluate(end, here), end.at);
  if (last !== undefined && (last.section !== section || last.offset <= offset)) {
    fail('The end of a USING must lie after its base, in the same section', end?.at);
  }
  const cover = (register: number, first: number, start: number, dependent: boolean): Using => {
    const limit = Math.min(start + DISPLACEMENTS, last?.offset ?? Infinity);
    return { label, register, section, base: start, first, limit, dependent };
  };
  const [anchor] = anchors;
  const value = evaluate(anchor, here);
  if (anchors.length === 1 && (value.terms.length > 0 || value.offset >= REGISTERS)) {
    const address = addressIn(value, anchor.at);
    const qualifier = qualifierOf(anchor);
    const { base: register, displacement } = table.resolve(address, qualifier, anchor.at);
    // The further registers of the supporting USING carry the range on.
    const further = table.current
      .filter((using) => using.section === address.section && using.label === qualifier)
      .filter((using) => !using.dependent && using.base > address.offset)
      .map((using) => [using.register, offset + using.base - address.offset]);
    return [
      cover(register, offset, offset - displacement, true),
      ...further.map(([next, start]) => cover(next, start, start, true)),
    ];
  }
  return anchors.map((register, index) => {
    const start = offset + index * DISPLACEMENTS;
    return cover(evaluateRegister(register, here), start, start, false);
  });
}

function using(assembly: Assembly, statement: Statement): void {
  const here = { location: assembly.counter.here };
  const written = parseUsing(statement, assembly.namesFor(statement));
  changeUsings(assembly, statement, (table) => {
    table.add(usingsOf(written, here, table));
    statement.addresses = [undefined, evaluate(written.base, here)];
  });
}

function drop(assembly: Assembly, statement: Statement): void {
  const here = { location: assembly.counter.here };
  const operands = optionalOperands(assembly, statement, Infinity).filter((operand) => operand !== undefined);
  changeUsings(assembly, statement, (table) => {
    if (operands.length === 0) {
      table.current = [];
    }
    for (const operand of operands) {
      const name = operand.kind === 'symbol' ? operand.symbol.name : '';
      const dropped = table.hasLabel(name) ? name : evaluateRegister(operand, here);
      if (!table.drop(dropped)) {
        assembly.reporter.report(statement, `Register ${dropped} is in no USING`, WARNING, operand.at);
      }
    }
  });
}

export const ADDRESSING_DIRECTIVES: Record<string, Directive> = { USING: using, DROP: drop };
