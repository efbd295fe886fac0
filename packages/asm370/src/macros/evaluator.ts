import type { CodePage } from '@complete370/ebcdic';
import type { Attributes } from '../assembly/symbols.js';
import { LIMITS } from '../limits.js';
import { isName, Scanner } from '../source/scanner.js';
import { isSelfDefiningTerm, takeSelfDefiningTerm } from '../source/self-defining.js';
import { fail, FatalError } from '../source/statement-error.js';
import { attributesOfOperand, dataAttribute, leadingSymbolOf } from './attributes.js';
import type { BuiltInContext, MacroValue } from './built-ins.js';
import type { LookAhead } from './look-ahead.js';
import { calculate, compareStrings, holds } from './operators.js';
import type { Scope } from './scope.js';
import {
  isCharacter,
  type Formula,
  type Operation,
  type Template,
  type VariableReference,
} from './syntax.js';
import { DATA_SET_VARIABLE, macroNameAt, SYSTEM_VARIABLES, type SystemFacts } from './system-variables.js';
import { Argument, checkedSubscript, SetSymbol } from './variables.js';

/** What expressions can ask about the assembly. */
export interface Surroundings {
  readonly scope: Scope;
  readonly facts: SystemFacts;
  lookAhead(): LookAhead;
  isDefined(name: string): boolean;
  operationType(name: string): string;
}

/** Evaluates the expressions of conditional assembly, and substitutes variable symbols. */
export class Evaluator implements BuiltInContext {
  #characters: number = 0;

  constructor(
    private readonly surroundings: Surroundings,
    readonly codePage: CodePage,
  ) {}

  substitute(template: Template): string {
    let text = '';
    for (const part of template) {
      text += typeof part === 'string' ? part : asText(this.#read(part));
    }
    return this.#counted(text, LIMITS.fieldLength);
  }

  number(formula: Formula): number {
    const value = this.#value(formula);
    return typeof value === 'number' ? value : this.#numberIn(value);
  }

  string(formula: Formula): string {
    return this.#counted(asText(this.#value(formula)), LIMITS.stringLength);
  }

  /** AND, OR, XOR and NOT are logical here, and work bit by bit where a number is wanted. */
  truth(formula: Formula): boolean {
    switch (formula.kind) {
      case 'relation':
        return this.#compare(formula);
      case 'not':
        return !this.truth(formula.operand);
      case 'logical': {
        const left = this.truth(formula.left);
        if (formula.operator === 'XOR') {
          return left !== this.truth(formula.right);
        }
        return left === (formula.operator === 'OR') ? left : this.truth(formula.right);
      }
      default:
        return this.number(formula) !== 0;
    }
  }

  nameOf({ name, at }: VariableReference): string {
    if (typeof name === 'string') {
      return name;
    }
    const created = this.substitute(name).toUpperCase();
    return isName(created) ? created : fail(`'${created}' cannot be the name of a variable symbol`, at);
  }

  attributesOf(name: string): Attributes | undefined {
    return attributesOfOperand(name, this.surroundings.lookAhead());
  }

  #value(formula: Formula): MacroValue {
    switch (formula.kind) {
      case 'number':
        return formula.value;
      case 'variable':
        return this.#read(formula.reference);
      case 'symbol':
        return this.#numberIn(formula.name, formula.at);
      case 'attribute':
        return this.#attribute(formula);
      case 'string':
        return this.substitute(formula.template);
      case 'substring': {
        const text = this.string(formula.string);
        const start = this.number(formula.start) - 1;
        const count = formula.count === undefined ? text.length : this.number(formula.count);
        return start < 0 || count < 0 ? '' : text.slice(start, start + count);
      }
      case 'repetition': {
        const count = Math.min(Math.max(this.number(formula.count), 0), LIMITS.stringLength + 1);
        return this.string(formula.string).repeat(count);
      }
      case 'concatenation':
        return this.string(formula.left) + this.string(formula.right);
      case 'call': {
        const { builtIn, operands } = formula;
        const values = operands.map((operand, index) => this[builtIn.takes[index]](operand));
        return builtIn.apply(values, this);
      }
      case 'relation':
        return Number(this.#compare(formula));
      case 'not':
        return formula.operand.kind === 'relation'
          ? Number(this.truth(formula))
          : ~this.number(formula.operand);
      default:
        return calculate(formula.operator, this.number(formula.left), this.number(formula.right));
    }
  }

  #compare({ operator, left, right }: Operation<'relation'>): boolean {
    if (isCharacter(left) || isCharacter(right)) {
      return holds(
        operator,
        compareStrings(asText(this.#value(left)), asText(this.#value(right)), this.codePage),
      );
    }
    return holds(operator, this.number(left) - this.number(right));
  }

  /** Text serves as a number if it is a self-defining term, or the name of an absolute symbol. */
  #numberIn(text: string, at?: number): number {
    let value: number | undefined;
    if (/^(?:[+-]?\d{1,9})?$/.test(text)) {
      value = Number(text);
    } else if (isSelfDefiningTerm(text)) {
      value = takeSelfDefiningTerm(new Scanner(text), this.codePage);
    } else if (isName(text)) {
      value = this.surroundings.lookAhead().numberOf(text.toUpperCase());
    }
    return value ?? fail(`Expected a number or an absolute symbol, but found ${text}`, at);
  }

  #attribute({ letter, operand, at }: Formula & { kind: 'attribute' }): MacroValue {
    if (letter === 'N') {
      const [reference] = operand;
      return typeof reference === 'object'
        ? this.#countOf(reference)
        : fail("N' needs a variable symbol", at);
    }
    const text = this.substitute(operand);
    switch (letter) {
      case 'K':
        return text.length;
      case 'O':
        return this.surroundings.operationType(text.toUpperCase());
      case 'D':
        return Number(this.surroundings.isDefined(leadingSymbolOf(text) ?? ''));
      default:
        return text === '' && letter === 'T'
          ? 'O'
          : dataAttribute(letter, text, this.surroundings.lookAhead(), at);
    }
  }

  #countOf(reference: VariableReference): number {
    const found = this.#find(reference);
    if (found instanceof Argument) {
      return found.items.length;
    }
    return found instanceof SetSymbol ? found.count : 0;
  }

  #read(reference: VariableReference): MacroValue {
    const found = this.#find(reference);
    if (found instanceof SetSymbol) {
      const [subscript] = reference.subscripts;
      return found.get(subscript && this.number(subscript));
    }
    return found instanceof Argument ? found.text : found;
  }

  /** Subscripts are applied to an argument, but not to a SET symbol. */
  #find(reference: VariableReference): SetSymbol | Argument | MacroValue {
    const { scope } = this.surroundings;
    const name = this.nameOf(reference);
    const { subscripts } = reference;
    const variable = scope.find(name);
    if (variable instanceof SetSymbol) {
      return variable;
    }
    if (variable !== undefined) {
      return this.#select(variable, subscripts, name);
    }
    if (name === 'SYSLIST' && scope.invocation !== undefined) {
      const { label, operands } = scope.invocation;
      const wantsLabel = subscripts.length > 0 && this.number(subscripts[0]) === 0;
      return wantsLabel
        ? this.#select(label, subscripts.slice(1), name)
        : this.#select(operands, subscripts, name);
    }
    return (
      this.#systemValue(name, subscripts) ??
      scope.declareLate(name) ??
      fail(`Undeclared variable symbol &${name}; a plain ampersand is written &&`, reference.at)
    );
  }

  #select(whole: Argument, subscripts: readonly Formula[], name: string): Argument {
    return subscripts.reduce(
      (list, subscript) => list.item(checkedSubscript(this.number(subscript), name)),
      whole,
    );
  }

  #systemValue(name: string, [subscript]: readonly Formula[]): MacroValue | undefined {
    const { scope, facts } = this.surroundings;
    if (name === 'SYSMAC') {
      return macroNameAt(scope, subscript ? this.number(subscript) : 0);
    }
    return SYSTEM_VARIABLES.get(name)?.(scope, facts) ?? (DATA_SET_VARIABLE.test(name) ? '' : undefined);
  }

  #counted(text: string, limit: number): string {
    this.#characters += text.length;
    if (text.length > limit) {
      throw new FatalError(`A string grows past the limit of ${limit} characters`);
    }
    if (this.#characters > LIMITS.substitutedCharacters) {
      throw new FatalError(
        `Macros reach the limit of ${LIMITS.substitutedCharacters} substituted characters`,
      );
    }
    return text;
  }
}

/** A number is substituted without its sign. */
function asText(value: MacroValue): string {
  return typeof value === 'string' ? value : String(Math.abs(value));
}
