import { SyntaxFault } from '../messages.js';
import { fullForm, type Token } from './tokens.js';

export type Register = 'LASTCC' | 'MAXCC';

export type Statement =
  | { readonly kind: 'command'; readonly verb: Token; readonly tokens: readonly Token[] }
  | { readonly kind: 'set'; readonly register: Register; readonly value: number }
  | { readonly kind: 'cancel' }
  | {
      readonly kind: 'if';
      readonly register: Register;
      readonly holds: (value: number) => boolean;
      readonly then: readonly Statement[];
      readonly otherwise: readonly Statement[];
    };

const MAXIMUM_NESTING = 10;

/** Each comparison by the signs of the difference for which it holds. */
const COMPARISONS: readonly [RegExp, readonly number[]][] = [
  [/^(EQ|=)$/, [0]],
  [/^(NE|[¬^!]=|<>)$/, [-1, 1]],
  [/^(GT|>)$/, [1]],
  [/^(LT|<)$/, [-1]],
  [/^(GE|>=|NL|[¬^!]<)$/, [0, 1]],
  [/^(LE|<=|NG|[¬^!]>)$/, [-1, 0]],
];

export function comparison(word: string): ((left: number, right: number) => boolean) | undefined {
  const signs = COMPARISONS.find(([spelling]) => spelling.test(word))?.[1];
  return signs && ((left, right) => signs.includes(Math.sign(left - right)));
}

/** Reads IF, DO and SET, and leaves the operands of other commands for when they run. */
export class StatementReader {
  readonly #tokens: readonly Token[];
  #position: number = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** The line that the last statement ended on. */
  get line(): number {
    return this.#peek().line;
  }

  next(): Statement | undefined {
    return this.#skipEnds() ? this.#statement(0) : undefined;
  }

  #statement(depth: number): Statement {
    const verb = this.#take();
    const word = verb.kind === 'word' ? fullForm(verb.value) : '';
    if (['THEN', 'ELSE', 'DO', 'END'].includes(word)) {
      throw new SyntaxFault(verb.line, `this ${word} belongs to no IF`);
    }
    if (word === 'IF') {
      return this.#conditional(depth + 1);
    }
    if (word === 'SET') {
      const register = this.#register();
      this.#expect('= or EQ', (text) => /^(=|EQ)$/.test(text));
      const value = this.#number();
      this.#expectEnd();
      return { kind: 'set', register, value };
    }
    const tokens: Token[] = [];
    while (!this.#atEnd(depth)) {
      tokens.push(this.#take());
    }
    return word === 'CANCEL' ? { kind: 'cancel' } : { kind: 'command', verb, tokens };
  }

  #conditional(depth: number): Statement {
    if (depth > MAXIMUM_NESTING) {
      throw new SyntaxFault(this.line, `IF is nested more than ${MAXIMUM_NESTING} deep`);
    }
    const bracketed = this.#accept('(');
    const register = this.#register();
    const compare = this.#expect('a comparison such as = or GT', comparison);
    const number = this.#number();
    if (bracketed) {
      this.#expect(')', (text) => text === ')');
    }
    this.#acceptOnNextLine('THEN', true);
    const then = this.#clause(depth);
    const otherwise = this.#acceptOnNextLine('ELSE', false) ? this.#clause(depth) : [];
    return { kind: 'if', register, holds: (value) => compare(value, number), then, otherwise };
  }

  #clause(depth: number): Statement[] {
    const { line } = this.#peek();
    if (!this.#acceptOnNextLine('DO', false)) {
      return this.#atEnd(depth) ? [] : [this.#statement(depth)];
    }
    const statements: Statement[] = [];
    while (this.#skipEnds()) {
      if (this.#accept('END')) {
        return statements;
      }
      statements.push(this.#statement(depth));
    }
    throw new SyntaxFault(line, 'this DO has no END');
  }

  #register(): Register {
    return this.#expect('LASTCC or MAXCC', (text) => (text === 'LASTCC' || text === 'MAXCC') && text);
  }

  #number(): number {
    return Number(this.#expect('a number', (text) => /^\d+$/.test(text) && text));
  }

  #expect<T>(what: string, read: (text: string) => T | false | undefined): T {
    const { value, line } = this.#take();
    const result = read(value);
    if (!result) {
      throw new SyntaxFault(line, `expected ${what}, not ${value || 'the end of the command'}`);
    }
    return result;
  }

  #expectEnd(): void {
    if (!this.#atEnd(1)) {
      this.#expect('the end of the command', () => false);
    }
  }

  #atEnd(depth: number): boolean {
    const { kind, value } = this.#peek();
    return kind === 'end' || (depth > 0 && kind === 'word' && value === 'ELSE');
  }

  #acceptOnNextLine(word: string, required: boolean): boolean {
    const start = this.#position;
    if (this.#skipEnds() && this.#accept(word)) {
      return true;
    }
    this.#position = start;
    return required && this.#expect<boolean>(word, () => false);
  }

  #accept(word: string): boolean {
    const { kind, value } = this.#peek();
    const found = kind !== 'text' && value === word;
    this.#position += found ? 1 : 0;
    return found;
  }

  /** False at the end of the input. */
  #skipEnds(): boolean {
    while (this.#tokens.at(this.#position)?.kind === 'end') {
      this.#position++;
    }
    return this.#position < this.#tokens.length;
  }

  #peek(): Token {
    return this.#tokens[Math.min(this.#position, this.#tokens.length - 1)];
  }

  #take(): Token {
    const token = this.#peek();
    this.#position++;
    return token;
  }
}
