import { hex } from '../storage-view/hex.js';

/** The characters of address expressions. An empty one is not in use. */
export interface ExpressionSyntax {
  readonly decimal: string;
  readonly hex: string;
  readonly relative: string;
  readonly qualifier: string;
  readonly pointerStart: string;
  readonly pointerEnd: string;
  readonly top: string;
  readonly add: string;
  readonly subtract: string;
}

/** What the parts of an expression stand for. */
export interface ExpressionScope {
  /** The address at the top of the screen. */
  readonly top: number;
  /** What relative values count from. */
  readonly base: number;
  /** For `NAME` or `QUALIFIER.NAME`; nothing if there is no such symbol. */
  symbol(name: string, qualifier?: string): number | undefined;
  /** Nothing if there is no such storage. */
  wordAt(address: number): number | undefined;
}

export class ExpressionError extends Error {
  override readonly name: string = 'ExpressionError';

  constructor(
    readonly kind: 'syntax' | 'tooDeep' | 'longName' | 'unknownSymbol' | 'noStorage',
    /** The expression, the symbol, or the address in hexadecimal. */
    readonly subject: string,
  ) {
    super(`${kind}: ${subject}`);
  }
}

export const USUAL_SYNTAX: ExpressionSyntax = {
  decimal: 'Z',
  hex: 'X',
  relative: '#',
  qualifier: '.',
  pointerStart: '(',
  pointerEnd: ')',
  top: '*',
  add: '+',
  subtract: '-',
};

const DEEPEST: number = 16;
const LONGEST_NAME: number = 63;
const LARGEST_VALUE: number = 0xffffffff;
const NAME: RegExp = /^[A-Z$#@_][\w$#@]*$/;

/** Gives an unsigned fullword. Numbers are hexadecimal, but a symbol such as `FACE` comes before a number. */
export function evaluate(
  text: string,
  scope: ExpressionScope,
  syntax: ExpressionSyntax = USUAL_SYNTAX,
): number {
  return new Evaluation(text.trim().toUpperCase(), scope, syntax).whole();
}

class Evaluation {
  readonly #text: string;
  readonly #scope: ExpressionScope;
  readonly #syntax: ExpressionSyntax;
  #position: number = 0;

  constructor(text: string, scope: ExpressionScope, syntax: ExpressionSyntax) {
    this.#text = text;
    this.#scope = scope;
    this.#syntax = syntax;
  }

  whole(): number {
    const value = this.#sum(0);
    return this.#position < this.#text.length ? this.#failSyntax() : value;
  }

  #sum(depth: number): number {
    const { add, subtract } = this.#syntax;
    if (depth > DEEPEST) {
      throw new ExpressionError('tooDeep', this.#text);
    }
    let value = this.#term(depth);
    for (;;) {
      if (this.#take(add)) {
        value += this.#term(depth);
      } else if (this.#take(subtract)) {
        value -= this.#term(depth);
      } else {
        return value >>> 0;
      }
    }
  }

  #term(depth: number): number {
    const { relative, top, pointerStart } = this.#syntax;
    const base = this.#take(relative) ? this.#scope.base : 0;
    if (this.#take(top)) {
      return base + this.#scope.top;
    }
    return base + (this.#take(pointerStart) ? this.#pointer(depth) : this.#nameOrNumber());
  }

  #pointer(depth: number): number {
    const address = this.#sum(depth + 1);
    if (!this.#take(this.#syntax.pointerEnd)) {
      this.#failSyntax();
    }
    const word = this.#scope.wordAt(address);
    if (word === undefined) {
      throw new ExpressionError('noStorage', hex(address));
    }
    return word;
  }

  #nameOrNumber(): number {
    const first = this.#word();
    const [name, qualifier] = this.#take(this.#syntax.qualifier) ? [this.#word(), first] : [first];
    const isName = NAME.test(name);
    if (isName && name.length > LONGEST_NAME) {
      throw new ExpressionError('longName', name);
    }
    const value =
      (isName ? this.#scope.symbol(name, qualifier) : undefined) ??
      (qualifier === undefined ? this.#number(name) : undefined);
    if (value === undefined && isName) {
      throw new ExpressionError('unknownSymbol', qualifier === undefined ? name : `${qualifier}.${name}`);
    }
    return value === undefined || value > LARGEST_VALUE ? this.#failSyntax() : value;
  }

  #number(word: string): number | undefined {
    const { decimal, hex: hexadecimal } = this.#syntax;
    if (word[0] === decimal) {
      return /^\d+$/.test(word.slice(1)) ? Number(word.slice(1)) : undefined;
    }
    const digits = word[0] === hexadecimal ? word.slice(1) : word;
    return /^[\dA-F]+$/.test(digits) ? parseInt(digits, 16) : undefined;
  }

  #word(): string {
    const { add, subtract, pointerStart, pointerEnd, qualifier } = this.#syntax;
    const ends = [add, subtract, pointerStart, pointerEnd, qualifier];
    const start = this.#position;
    while (this.#position < this.#text.length && !ends.includes(this.#text[this.#position])) {
      this.#position++;
    }
    return this.#text.slice(start, this.#position);
  }

  #take(character: string): boolean {
    const isNext = this.#text[this.#position] === character;
    this.#position += Number(isNext);
    return isNext;
  }

  #failSyntax(): never {
    throw new ExpressionError('syntax', this.#text);
  }
}
