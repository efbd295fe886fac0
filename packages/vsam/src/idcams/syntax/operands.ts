import type { CodePage } from '@complete370/ebcdic';
import { messageOf } from '../../errors.js';
import { OPERANDS } from '../../generated/idcams.js';
import { SyntaxFault } from '../messages.js';
import { fullForm, type Token } from './tokens.js';

/** A word or value, with the list in parentheses that follows it. A list alone has an empty word. */
export interface Item extends Token {
  list?: Item[];
}

export type Group = keyof typeof OPERANDS;
export type Keyword = (typeof OPERANDS)[Group]['used'][number];

const MAXIMUM_NESTING = 8;

export function parseItems(tokens: readonly Token[]): Item[] {
  const open: Item[][] = [[]];
  for (const token of tokens) {
    const items = open[open.length - 1];
    if (token.kind === 'fault') {
      throw new SyntaxFault(token.line, token.value);
    } else if (token.kind === ')' && open.length === 1) {
      throw new SyntaxFault(token.line, 'a parenthesis is closed that was not opened');
    } else if (token.kind === ')') {
      open.pop();
    } else if (token.kind !== '(') {
      items.push({ ...token });
    } else if (open.length > MAXIMUM_NESTING) {
      throw new SyntaxFault(token.line, `parentheses are nested more than ${MAXIMUM_NESTING} deep`);
    } else {
      if (items.length === 0 || items[items.length - 1].list) {
        items.push({ kind: 'word', value: '', line: token.line });
      }
      open.push((items[items.length - 1].list = []));
    }
  }
  if (open.length > 1) {
    const cause = 'a parenthesis is still open; a command goes on only if its line ends with a hyphen';
    throw new SyntaxFault(tokens[tokens.length - 1].line, cause);
  }
  return open[0];
}

/** The data set name in an item, with its member or generation but without a password. */
export function nameOf({ value, list }: Item): string {
  const name = value.split('/')[0].toUpperCase();
  return list?.length === 1 && !list[0].list && /^[+-]?\w+$/.test(list[0].value)
    ? `${name}(${list[0].value})`
    : name;
}

/** The keywords of one command or group, by their full names. */
export class Operands {
  readonly #items: Map<string, Item> = new Map();
  readonly #group: Group;
  readonly #line: number;

  constructor(group: Group, items: readonly Item[], line: number) {
    this.#group = group;
    this.#line = line;
    const { used, ignored }: Record<string, readonly string[]> = OPERANDS[group];
    for (const item of items) {
      const keyword = item.kind === 'word' ? fullForm(item.value) : '';
      if (!used.includes(keyword) && !ignored.includes(keyword)) {
        throw new SyntaxFault(item.line, `${item.value || 'a list alone'} is not an operand of ${group}`);
      }
      if (this.#items.has(keyword)) {
        throw new SyntaxFault(item.line, `${keyword} is given twice`);
      }
      this.#items.set(keyword, item);
    }
  }

  has(keyword: Keyword): boolean {
    return this.#items.has(keyword);
  }

  /** Which of some keywords that exclude each other is given. */
  choice<Choice extends Keyword>(...keywords: Choice[]): Choice | undefined {
    const given = keywords.filter((keyword) => this.has(keyword));
    if (given.length > 1) {
      throw this.fault(given[1], `${given[0]} and ${given[1]} exclude each other`);
    }
    return given.at(0);
  }

  flag(on: Keyword, off: Keyword): boolean | undefined {
    const given = this.choice(on, off);
    if (given && this.#items.get(given)?.list) {
      throw this.fault(given, `${given} takes no value`);
    }
    return given && given === on;
  }

  group(keyword: Keyword, group: Group): Operands {
    const { line = this.#line } = this.#items.get(keyword) ?? {};
    return new Operands(group, this.#values(keyword, 0, Infinity) ?? [], line);
  }

  names(keyword: Keyword): string[] | undefined {
    return this.#values(keyword, 1, Infinity)?.map(nameOf);
  }

  /** What follows the name, such as ENVIRONMENT or a catalog, is ignored. */
  name(keyword: Keyword): string | undefined {
    const [first, ...rest] = this.#values(keyword, 1, Infinity) ?? [];
    if (keyword !== 'MODEL' && rest.some(({ value }) => fullForm(value) !== 'ENVIRONMENT')) {
      throw this.fault(keyword, `${keyword} takes one name`);
    }
    return first && nameOf(first);
  }

  numbers(keyword: Keyword, least: number, most: number): number[] | undefined {
    return this.#values(keyword, least, most)?.map(({ kind, value, list }) => {
      if (list || (kind !== 'hex' && !/^\d{1,15}$/.test(value))) {
        throw this.fault(keyword, `${keyword} takes numbers, not ${value || 'a list'}`);
      }
      return parseInt(value, kind === 'hex' ? 16 : 10);
    });
  }

  number(keyword: Keyword): number | undefined {
    return this.numbers(keyword, 1, 1)?.[0];
  }

  /** A key may be cut short, with or without an asterisk. */
  key(keyword: Keyword, codePage: CodePage): Uint8Array | undefined {
    const item = this.#values(keyword, 1, 1)?.[0];
    if (item?.kind === 'hex') {
      return Buffer.from(item.value.length % 2 ? `0${item.value}` : item.value, 'hex');
    }
    try {
      return item && codePage.encode(item.kind === 'word' ? item.value.replace(/\*$/, '') : item.value);
    } catch (error) {
      throw this.fault(keyword, `in ${keyword}, ${messageOf(error)}`);
    }
  }

  missing(...keywords: Keyword[]): never {
    throw new SyntaxFault(this.#line, `${this.#group} needs ${keywords.join(' or ')}`);
  }

  fault(keyword: Keyword, cause: string): SyntaxFault {
    return new SyntaxFault(this.#items.get(keyword)?.line ?? this.#line, cause);
  }

  #values(keyword: Keyword, least: number, most: number): Item[] | undefined {
    const item = this.#items.get(keyword);
    if (item && (!item.list || item.list.length < least || item.list.length > most)) {
      const count = most === Infinity ? 'its' : least === most ? least : `${least} or ${most}`;
      throw this.fault(keyword, `${keyword} takes ${count} value${most > 1 ? 's' : ''} in parentheses`);
    }
    return item?.list;
  }
}

/** For DELETE and ALTER, which start with a name or a list of names. */
export function leadingNames(group: Group, items: readonly Item[], line: number): [string[], Operands] {
  const [first, ...rest] = items;
  const names = first?.value === '' ? first.list : items.slice(0, 1);
  if (!names?.length) {
    throw new SyntaxFault(line, `${group} needs the name of an entry`);
  }
  return [names.map(nameOf), new Operands(group, rest, line)];
}
