import { fail } from '../source/statement-error.js';
import type { MacroValue } from './built-ins.js';
import type { Evaluator } from './evaluator.js';
import type { Conditional } from './expansion.js';
import type { MacroParser } from './parser.js';
import type { Formula, VariableReference } from './syntax.js';
import type { SetType } from './variables.js';

const VALUE_OF: Record<SetType, (evaluator: Evaluator, formula: Formula) => MacroValue> = {
  A: (evaluator, formula) => evaluator.number(formula),
  B: (evaluator, formula) => Number(evaluator.truth(formula)),
  C: (evaluator, formula) => evaluator.string(formula),
};

/** A declaration may leave out the ampersand. */
function declaredVariable(operands: MacroParser): VariableReference {
  if (operands.peek() === '&') {
    return operands.variable();
  }
  const at = operands.position;
  const name = operands.expectName();
  return { name, at, subscripts: operands.peek() === '(' ? [operands.parenthesized()] : [] };
}

function declaration(type: SetType, global: boolean): Conditional {
  return (operands) => {
    const references = operands.list(() => (operands.atEnd ? undefined : declaredVariable(operands)));
    operands.expectEnd();
    return ({ scope, evaluator }) => {
      for (const reference of references.filter((written) => written !== undefined)) {
        scope.declare(evaluator.nameOf(reference), {
          type,
          global,
          isArray: reference.subscripts.length > 0,
        });
      }
    };
  };
}

/** The symbol that a SET statement or AREAD names. */
export function targetOf(name: MacroParser): VariableReference {
  const target = name.peek() === '&' ? name.variable() : undefined;
  return target && name.atEnd ? target : fail('This statement needs a variable symbol as its name', 'name');
}

/** Several operands go to consecutive elements of an array. */
function assignment(type: SetType): Conditional {
  return (operands, name) => {
    const target = targetOf(name);
    const formulas = operands.list(() => (operands.sees(/,|(?<=,)$/y) ? undefined : operands.formula()));
    operands.expectEnd();
    const [subscript] = target.subscripts;
    const implicit = { type, global: false, isArray: subscript !== undefined };
    if (formulas.length > 1 && formulas.at(-1) !== undefined && subscript === undefined) {
      fail('Only an array takes several values', 0);
    }
    return ({ scope, evaluator }) => {
      const symbol = scope.declare(evaluator.nameOf(target), implicit);
      const first = subscript && evaluator.number(subscript);
      const values = formulas.map((formula) => formula && VALUE_OF[type](evaluator, formula));
      values.forEach((value, index) => value !== undefined && symbol.set(first && first + index, value));
    };
  };
}

export const SET_INSTRUCTIONS: Record<string, Conditional> = Object.fromEntries(
  (['A', 'B', 'C'] as const).flatMap((type) => [
    [`LCL${type}`, declaration(type, false)],
    [`GBL${type}`, declaration(type, true)],
    [`SET${type}`, assignment(type)],
  ]),
);
