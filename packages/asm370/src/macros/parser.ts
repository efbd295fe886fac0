import type { CodePage } from '@complete370/ebcdic';
import { Scanner } from '../source/scanner.js';
import { takeSelfDefiningTerm } from '../source/self-defining.js';
import { fail } from '../source/statement-error.js';
import { BUILT_INS, type BuiltIn } from './built-ins.js';
import { isCharacter, type Formula, type Template, type VariableReference } from './syntax.js';

const VARIABLE = /&[A-Za-z$#@_(]/y;
/** Before HLASM an underscore ended a name, and old programs write `&SYSDATE_&SYSTIME`. */
const OLD_SYSTEM_NAME = /SYS(?:DATE|TIME|ECT|NDX|PARM)(?=_)/iy;
const ATTRIBUTE = /[TLSIKNDO]'/iy;
const LITERAL = /=[^'(]*(?:'(?:[^']|'')*'|\([^)]*\))/y;
const PLAIN_TEXT = /(?:&&|[^&]|&(?![A-Za-z$#@_(]))+/y;
const STRING_TEXT = /(?:&&|''|[^&']|&(?![A-Za-z$#@_(]))+/y;
const NAME_TEXT = /[\w$#@]+/y;
const STRING_START = /'|[A-Z][A-Z2]+\(/iy;

function words(alternatives: string): RegExp {
  return new RegExp(`(?:${alternatives})(?![\\w$#@])`, 'iy');
}

const NOT = words('NOT');
/** From the loosest binding to the tightest. NOT stands between AND and the relations. */
const LEVELS = [
  { kind: 'logical', operators: words('XOR') },
  { kind: 'logical', operators: words('OR') },
  { kind: 'logical', operators: words('AND') },
  { kind: 'relation', operators: words('EQ|NE|LT|LE|GT|GE') },
  { kind: 'arithmetic', operators: words('SLA|SLL|SRA|SRL') },
  { kind: 'call', operators: words('INDEX|FIND') },
  { kind: 'arithmetic', operators: /[+-]/y },
  { kind: 'arithmetic', operators: /[*/]/y },
] as const;
const RELATIONS = 3;

/** Reads the expressions of conditional assembly, and text with variable symbols. */
export class MacroParser extends Scanner {
  constructor(
    text: string,
    private readonly page: CodePage,
  ) {
    super(text);
  }

  /** The rest of the text. `&&` stays as it is until a constant is made of it. */
  template(): Template {
    return this.#template(PLAIN_TEXT);
  }

  variable(): VariableReference {
    const at = this.position;
    this.expect('&');
    let name: string | Template;
    if (this.accept('(')) {
      name = this.#template(NAME_TEXT);
      this.expect(')');
    } else {
      name = this.take(OLD_SYSTEM_NAME)?.toUpperCase() ?? this.expectName();
    }
    return { name, at, subscripts: this.peek() === '(' ? this.#operands() : [] };
  }

  formula(level: number = 0): Formula {
    this.skipBlanks();
    if (level === LEVELS.length) {
      return this.#signed();
    }
    if (level === RELATIONS && this.take(NOT) !== undefined) {
      return { kind: 'not', operand: this.formula(level) };
    }
    const { kind, operators } = LEVELS[level];
    let left = this.formula(level + 1);
    for (;;) {
      this.skipBlanks();
      const operator = this.take(operators)?.toUpperCase();
      if (operator === undefined) {
        return left;
      }
      const right = this.formula(level + 1);
      left = kind === 'call' ? this.#call(operator, [left, right]) : { kind, operator, left, right };
    }
  }

  parenthesized(): Formula {
    this.expect('(');
    const inner = this.formula();
    this.expect(')');
    return inner;
  }

  sequenceSymbol(): string {
    return this.accept('.') ? `.${this.expectName()}` : this.expected('a sequence symbol, such as .NEXT');
  }

  #template(text: RegExp): Template {
    const parts: Template[number][] = [];
    for (;;) {
      const plain = this.take(text);
      if (plain !== undefined) {
        parts.push(text === STRING_TEXT ? plain.replaceAll("''", "'") : plain);
      } else if (this.sees(VARIABLE)) {
        parts.push(this.variable());
        this.accept('.');
      } else {
        return parts;
      }
    }
  }

  #operands(): Formula[] {
    this.expect('(');
    const operands = this.list(() => this.formula());
    this.expect(')');
    return operands;
  }

  #signed(): Formula {
    const operator = this.take(/[+-]/y);
    if (operator !== undefined) {
      return {
        kind: 'arithmetic',
        operator,
        left: { kind: 'number', value: 0 },
        right: this.formula(LEVELS.length),
      };
    }
    let left = this.#term();
    while (isCharacter(left) && (this.accept('.') || this.peek() === "'")) {
      left = { kind: 'concatenation', operator: '.', left, right: this.#term() };
    }
    return left;
  }

  #term(): Formula {
    const at = this.position;
    if (this.peek() === "'") {
      return this.#string();
    }
    if (this.peek() === '&') {
      const reference = this.variable();
      this.accept('.');
      return { kind: 'variable', reference };
    }
    if (this.peek() === '(') {
      const inner = this.parenthesized();
      const repeats = this.sees(STRING_START) && !this.sees(/(?:AND|OR|XOR|EQ|NE|[LG][TE])\(/iy);
      return repeats ? { kind: 'repetition', count: inner, string: this.#term() } : inner;
    }
    const value = takeSelfDefiningTerm(this, this.page);
    if (value !== undefined) {
      return { kind: 'number', value };
    }
    const letter = this.take(ATTRIBUTE)?.[0].toUpperCase();
    if (letter !== undefined) {
      const literal = this.take(LITERAL);
      return { kind: 'attribute', letter, at, operand: literal ? [literal] : this.#template(NAME_TEXT) };
    }
    return this.#named(this.name() ?? this.expected('a value'), at);
  }

  #named(name: string, at: number): Formula {
    if (this.peek() === '(') {
      return this.#call(name, this.#operands(), at);
    }
    if (/^(UPPER|LOWER|DOUBLE|BYTE|SIGNED)$/.test(name) && this.sees(/ *['&\d-]| +[(A-Z]'?/iy)) {
      return this.#call(name, [this.formula(RELATIONS + 1)], at);
    }
    return { kind: 'symbol', name, at };
  }

  #call(name: string, operands: Formula[], at?: number): Formula {
    const builtIn: BuiltIn = BUILT_INS.get(name) ?? fail(`${name} is not a built-in function`, at);
    if (operands.length !== builtIn.takes.length) {
      fail(`${name} takes ${builtIn.takes.length === 1 ? 'one operand' : 'two operands'}`, at);
    }
    return { kind: 'call', builtIn, operands };
  }

  #string(): Formula {
    const opening = this.position++;
    const string: Formula = { kind: 'string', template: this.#template(STRING_TEXT) };
    if (!this.accept("'")) {
      fail('The closing quote is missing', opening);
    }
    if (!this.accept('(')) {
      return string;
    }
    const start = this.formula();
    this.expect(',');
    const count = this.take(/ *\*(?=\))/y) === undefined ? this.formula() : undefined;
    this.expect(')');
    return { kind: 'substring', string, start, count };
  }
}
