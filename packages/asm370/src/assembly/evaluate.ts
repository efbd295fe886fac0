import { fail } from '../source/statement-error.js';
import type { Expression } from './expression.js';
import { awaitSymbol, type Attributes } from './symbols.js';
import type { Location } from './section.js';
import { absolute, combine, numberOf, settleValue, valueAt, type Value } from './value.js';

/** What `*` stands for. */
export interface Here {
  readonly location: Location;
  /** In an instruction, its length. */
  readonly length?: number;
}

const LOWEST = -0x80000000;
const HIGHEST = 0x7fffffff;

/** Throws `Unresolved` if a value is not known yet. */
export function evaluate(expression: Expression, here: Here): Value {
  switch (expression.kind) {
    case 'number':
      return absolute(expression.value);
    case 'symbol':
      return settleValue(expression.symbol.value ?? awaitSymbol(expression.symbol, expression.at));
    case 'here':
      return valueAt(here.location);
    case 'attribute': {
      const { length, scale = 0, integer = 0 } = attributesOf(expression.operand, here);
      return absolute({ L: length, S: scale, I: integer }[expression.letter] ?? 0);
    }
    case 'negation':
      return combine(absolute(0), evaluate(expression.operand, here), -1);
    case 'binary': {
      const result = calculate(expression, here);
      if (result.offset < LOWEST || result.offset > HIGHEST) {
        fail('The value does not fit in 32 bits', expression.at);
      }
      return result;
    }
  }
}

function calculate({ operator, left, right }: Expression & { kind: 'binary' }, here: Here): Value {
  if (operator === '+' || operator === '-') {
    return combine(evaluate(left, here), evaluate(right, here), operator === '+' ? 1 : -1);
  }
  const first = evaluateNumber(left, here);
  const second = evaluateNumber(right, here);
  if (operator === '*') {
    return absolute(first * second);
  }
  // The language defines division by zero, to give zero.
  return absolute(second === 0 ? 0 : Math.trunc(first / second));
}

export function evaluateNumber(expression: Expression, here: Here): number {
  return numberOf(evaluate(expression, here), expression.at);
}

export function checkRange(value: number, what: string, low: number, high: number, at?: number): number {
  if (value < low || value > high) {
    fail(`${what} must be from ${low} to ${high}, not ${value}`, at);
  }
  return value;
}

export function evaluateInRange(
  expression: Expression,
  here: Here,
  what: string,
  low: number,
  high: number = HIGHEST,
): number {
  return checkRange(evaluateNumber(expression, here), what, low, high, expression.at);
}

export function evaluateRegister(expression: Expression, here: Here): number {
  return evaluateInRange(expression, here, 'A register', 0, 15);
}

/** An expression has the attributes of its leftmost term. */
export function attributesOf(expression: Expression, here: Here): Attributes {
  switch (expression.kind) {
    case 'symbol':
      return expression.symbol.attributes ?? awaitSymbol(expression.symbol, expression.at);
    case 'here':
      return { type: 'U', length: here.length ?? 1 };
    case 'negation':
      return attributesOf(expression.operand, here);
    case 'binary':
      return attributesOf(expression.left, here);
    default:
      return { type: 'U', length: 1 };
  }
}
