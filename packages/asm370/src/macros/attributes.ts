import type { Attributes } from '../assembly/symbols.js';
import { isSelfDefiningTerm } from '../source/self-defining.js';
import { fail } from '../source/statement-error.js';
import type { MacroValue } from './built-ins.js';
import type { LookAhead } from './look-ahead.js';
import { Argument } from './variables.js';

/** The symbol that an expression starts with, after any qualifier. `C'A'` and `L'X` start with none. */
const LEADING_SYMBOL = /^[(+-]*(?:[A-Z$#@_][\w$#@]*\.(?=[A-Z$#@_]))?([A-Z$#@_][\w$#@]*)(?=$|[-+*/(),])/i;

export function leadingSymbolOf(text: string): string | undefined {
  return LEADING_SYMBOL.exec(text)?.[1].toUpperCase();
}

/** The attributes of a macro operand: those of its first term, or for a sublist those of its first item. */
export function attributesOfOperand(text: string, lookAhead: LookAhead): Attributes | undefined {
  let operand = new Argument(text);
  while (operand.text.startsWith('(') && operand.item(1) !== operand) {
    operand = operand.item(1);
  }
  if (operand.text === '') {
    return { type: 'O', length: 0 };
  }
  if (isSelfDefiningTerm(operand.text)) {
    return { type: 'N', length: 1 };
  }
  if (operand.text.startsWith('=')) {
    return lookAhead.constantAttributes(operand.text.slice(1));
  }
  const name = leadingSymbolOf(operand.text);
  return name === undefined ? undefined : lookAhead.symbol(name).attributes;
}

/** T', L', S' and I'. */
export function dataAttribute(letter: string, text: string, lookAhead: LookAhead, at: number): MacroValue {
  const attributes = attributesOfOperand(text, lookAhead);
  if (letter === 'T') {
    return attributes?.type ?? 'U';
  }
  const value =
    attributes && { L: attributes.length, S: attributes.scale ?? 0, I: attributes.integer ?? 0 }[letter];
  if (value === undefined || Number.isNaN(value)) {
    fail(`The ${letter}' attribute of ${text} is not known at this point`, at);
  }
  return value;
}
