import type { Place } from '../assembly/statement.js';
import { WARNING } from '../diagnostic.js';
import { skipQuote, splitOperands } from '../source/operand-field.js';
import { fail } from '../source/statement-error.js';
import type { Model } from './body.js';
import type { MacroDefinition } from './definition.js';
import type { Expansion } from './expansion.js';
import { MacroParser } from './parser.js';
import type { Template } from './syntax.js';
import { Argument } from './variables.js';

/** Commas and keywords count as they are written: substitution makes neither. */
interface WrittenOperand {
  readonly keyword?: Template;
  readonly value: Template;
  readonly at: number;
}

const KEYWORD = /^([A-Z$#@_&][\w$#@&.]*)=/i;

function parseCall(text: string, definition: MacroDefinition, { assembly }: Expansion): WrittenOperand[] {
  const takesOperands = definition.positional.length + definition.keywordDefaults.size > 0;
  const unpaired = (): string[] =>
    takesOperands ? fail('The operands have unpaired quotes or parentheses', 0) : [];
  let next = 0;
  return (text === '' ? [] : (splitOperands(text) ?? unpaired())).map((operand) => {
    const at = next;
    next += operand.length + 1;
    const templateOf = (start: number, end: number): Template => {
      const parser = new MacroParser(text.slice(0, at + end), assembly.codePage);
      parser.position = at + start;
      return parser.template();
    };
    const keyword = KEYWORD.exec(operand)?.[1];
    return keyword === undefined
      ? { at, value: templateOf(0, operand.length) }
      : { at, keyword: templateOf(0, keyword.length), value: templateOf(keyword.length + 1, operand.length) };
  });
}

function upperCaseOutsideQuotes(text: string): string {
  let result = '';
  for (let offset = 0; offset < text.length;) {
    const end = text[offset] === "'" ? skipQuote(text, offset) : offset + 1;
    result += end === offset + 1 ? text[offset].toUpperCase() : text.slice(offset, end);
    offset = end;
  }
  return result;
}

/** Binds the operands of a call to the macro's parameters, and starts the expansion. */
export function callMacro(
  expansion: Expansion,
  model: Model,
  place: Place,
  definition: MacroDefinition,
): void {
  const { evaluator, assembly } = expansion;
  const { name, operation } = model.source;
  const written = model.compiled(definition, () => ({
    label: new MacroParser(name.startsWith('.') ? '' : name, assembly.codePage).template(),
    operands: parseCall(model.field('ordinary').text, definition, expansion),
  }));
  // Library macros compare with upper case, so a program that is written in lower case needs this.
  const folds = expansion.foldsOperands || (definition.fromLibrary && /^[^&]*[a-z]/.test(operation));
  const positional: Argument[] = [];
  const keywords = new Map<string, Argument>();
  for (const { keyword, value, at } of written.operands) {
    const substituted = evaluator.substitute(value);
    const text = folds ? upperCaseOutsideQuotes(substituted) : substituted;
    const key = keyword && evaluator.substitute(keyword);
    if (key === undefined) {
      positional.push(new Argument(text));
    } else if (definition.keywordDefaults.has(key.toUpperCase())) {
      if (keywords.has(key.toUpperCase())) {
        assembly.reporter.report(
          place,
          `The keyword ${key} is given twice; the last value is used`,
          WARNING,
          at,
        );
      }
      keywords.set(key.toUpperCase(), new Argument(text));
    } else {
      const cause = `${definition.name} has no keyword ${key}, so the operand is taken as positional`;
      assembly.reporter.report(place, cause, WARNING, at);
      positional.push(new Argument(`${key}=${text}`));
    }
  }
  const label = new Argument(evaluator.substitute(written.label));
  const operands = new Argument('', positional);
  const { variables } = expansion.enterMacro(place, definition, label, operands);
  keywords.forEach((value, key) => variables.set(key, value));
  definition.positional.forEach((parameter, index) => variables.set(parameter, operands.item(index + 1)));
  if (definition.labelParameter !== undefined) {
    variables.set(definition.labelParameter, label);
  }
}
