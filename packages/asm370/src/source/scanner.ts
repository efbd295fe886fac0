import { fail } from './statement-error.js';

const NAME = /[A-Za-z$#@_][\w$#@]*/y;
const WHOLE_NAME = /^[A-Za-z$#@_][\w$#@]{0,62}$/;
const SHOWN_CHARACTERS = 20;

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

/** A position in the operands of a statement. */
export class Scanner {
  position: number = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Gives '' past the end. */
  peek(ahead: number = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  accept(character: string): boolean {
    const found = this.text[this.position] === character;
    this.position += found ? 1 : 0;
    return found;
  }

  expect(character: string): void {
    if (!this.accept(character)) {
      this.expected(`'${character}'`);
    }
  }

  expectEnd(): void {
    if (!this.atEnd) {
      this.expected('the end of the operands');
    }
  }

  expected(what: string): never {
    const rest = this.text.slice(this.position, this.position + SHOWN_CHARACTERS);
    if (rest === '' && this.text.endsWith(',')) {
      fail(`Expected ${what} after the comma; a blank ends the operands`, this.position);
    }
    fail(`Expected ${what}, but found ${rest === '' ? 'nothing more' : rest}`, this.position);
  }

  /** The pattern must be sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    const start = this.position;
    if (!this.sees(pattern)) {
      return undefined;
    }
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** Takes a name, and gives it in upper case. */
  name(): string | undefined {
    return this.take(NAME)?.toUpperCase();
  }

  expectName(): string {
    return this.name() ?? this.expected('a name');
  }

  skipBlanks(): void {
    while (this.text[this.position] === ' ') {
      this.position++;
    }
  }

  /** Takes a string in quotes, and gives what is between them as it was written. */
  quoted(): string {
    const opening = this.position;
    this.expect("'");
    do {
      this.position = this.text.indexOf("'", this.position) + 1;
      if (this.position === 0) {
        fail('The closing quote is missing', opening);
      }
    } while (this.accept("'"));
    return this.text.slice(opening + 1, this.position - 1);
  }

  /** One or more items with commas between them. */
  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) {
      items.push(item());
    }
    return items;
  }
}

/** Quotes and ampersands are written twice. */
export function undouble(text: string): string {
  return text.replace(/(['&])\1/g, '$1');
}
