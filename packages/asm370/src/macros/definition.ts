import { splitOperands } from '../source/operand-field.js';
import { fail } from '../source/statement-error.js';
import { Body, nestingOf, type Model } from './body.js';
import { Argument } from './variables.js';

export interface MacroDefinition {
  readonly name: string;
  readonly fromLibrary: boolean;
  /** The names of the parameters, without `&`. */
  readonly labelParameter?: string;
  readonly positional: readonly string[];
  readonly keywordDefaults: ReadonlyMap<string, Argument>;
  readonly body: Body;
}

const PARAMETER = /^&([A-Z$#@_][\w$#@]*)(?:=(.*))?$/is;

/** Takes the statements that follow MACRO, up to and with its MEND. */
export function takeDefinition(next: () => Model | undefined): Model[] {
  const models: Model[] = [];
  for (let depth = 1; depth > 0;) {
    const model = next() ?? fail('The macro definition has no MEND');
    depth += nestingOf(model);
    models.push(model);
  }
  return models;
}

export function defineMacro(models: readonly Model[], fromLibrary: boolean): MacroDefinition {
  const start = models.findIndex(({ source }) => !source.comment);
  const prototype = models[start];
  if (start === models.length - 1 || prototype.operation === '') {
    fail('MACRO must be followed by a prototype, which names the macro and its parameters');
  }
  const { text } = prototype.field('ordinary');
  const failOn = (cause: string): never => fail(`The prototype of ${prototype.operation} ${cause}`);
  const positional: string[] = [];
  const keywordDefaults = new Map<string, Argument>();
  // Without an ampersand, what follows the macro's name is remarks.
  const operands = text.includes('&')
    ? (splitOperands(text) ?? failOn('has unpaired quotes or parentheses'))
    : [];
  for (const operand of operands.filter((written) => written !== '')) {
    const match = PARAMETER.exec(operand) ?? failOn(`has ${operand} in place of a parameter`);
    const name = match[1].toUpperCase();
    if (positional.includes(name) || keywordDefaults.has(name)) {
      failOn(`names &${name} twice`);
    }
    if (match[2] === undefined) {
      positional.push(name);
    } else {
      keywordDefaults.set(name, new Argument(match[2]));
    }
  }
  return {
    name: prototype.operation,
    fromLibrary,
    labelParameter: PARAMETER.exec(prototype.source.name)?.[1].toUpperCase(),
    positional,
    keywordDefaults,
    body: new Body(models.slice(start + 1)),
  };
}
