import { splitOperands } from '../source/operand-field.js';
import { fail } from '../source/statement-error.js';
import type { MacroValue } from './built-ins.js';

export type SetType = 'A' | 'B' | 'C';

/** A SET symbol. An array has no upper bound. */
export class SetSymbol {
  /** A scalar keeps its value at 0. */
  readonly #values: MacroValue[] = [];

  constructor(
    readonly name: string,
    readonly type: SetType,
    readonly isArray: boolean,
  ) {}

  /** The highest subscript that was set. */
  get count(): number {
    return Math.max(this.#values.length - 1, 0);
  }

  get(subscript: number | undefined): MacroValue {
    return this.#values[this.#indexOf(subscript)] ?? (this.type === 'C' ? '' : 0);
  }

  set(subscript: number | undefined, value: MacroValue): void {
    this.#values[this.#indexOf(subscript)] = value;
  }

  #indexOf(subscript: number | undefined): number {
    if (this.isArray && subscript === undefined) {
      fail(`&${this.name} is an array, and needs a subscript`);
    }
    if (!this.isArray && subscript !== undefined) {
      fail(`&${this.name} is not an array; write &${this.name}.( to put a parenthesis after it`);
    }
    return subscript === undefined ? 0 : checkedSubscript(subscript, this.name);
  }
}

export function checkedSubscript(subscript: number, name: string): number {
  return subscript >= 1
    ? subscript
    : fail(`The subscript of &${name} is ${subscript}, but must be 1 or more`);
}

/** An operand of a macro call. In parentheses it is a sublist; anything else is a list of just itself. */
export class Argument {
  static readonly OMITTED: Argument = new Argument('');
  #items?: readonly Argument[];

  constructor(
    readonly text: string,
    items?: readonly Argument[],
  ) {
    this.#items = items;
  }

  get items(): readonly Argument[] {
    if (this.#items === undefined) {
      const { text } = this;
      const sublist =
        text.startsWith('(') && text.endsWith(')') ? splitOperands(text.slice(1, -1)) : undefined;
      this.#items = sublist?.map((item) => new Argument(item)) ?? (text === '' ? [] : [this]);
    }
    return this.#items;
  }

  /** Counted from 1. */
  item(position: number): Argument {
    return this.items[position - 1] ?? Argument.OMITTED;
  }
}

export type Variable = SetSymbol | Argument;
