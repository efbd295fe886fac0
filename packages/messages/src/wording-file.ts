import { isMap, isNode, isSeq, LineCounter, parseDocument } from 'yaml';
import { findMessage } from './find-message.js';
import { DEFAULT_LANGUAGE } from './format.js';
import { cutText, renameOperands } from './wording-text.js';

const HIGHEST_LANGUAGE: number = 255;
const MESSAGE_ID: RegExp = /^[A-Z][A-Z0-9]{2}\d{4}$/;
const FILE_KEYS: readonly unknown[] = ['language', 'group', 'title', 'messages'];

export interface WordingEntry {
  readonly language: number;
  readonly id: string;
  /** With the catalogue's names for the operands. */
  readonly text: string;
  /** As `file:line`. */
  readonly place: string;
}

/** The good entries of one file. What is wrong with the rest is added to `faults`. */
export function readWordingFile(file: string, source: string, faults: string[]): WordingEntry[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const placeAt = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const placeOf = (node: unknown): string => placeAt((isNode(node) && node.range?.[0]) || 0);
  const refuse = (place: string, cause: string): [] => {
    faults.push(`${place}: ${cause}`);
    return [];
  };

  if (document.errors.length > 0) {
    return document.errors.flatMap(({ pos, message }) => refuse(placeAt(pos[0]), message));
  }
  const messages = document.get('messages');
  if (!isMap(document.contents) || !isSeq(messages)) {
    return refuse(placeAt(0), 'expected a list named messages');
  }
  // A misspelt "language" would otherwise turn a translation into everybody's default.
  for (const { key } of document.contents.items.filter((item) => !FILE_KEYS.includes(String(item.key)))) {
    refuse(placeOf(key), `unknown key ${String(key)}; expected ${FILE_KEYS.join(', ')}`);
  }
  const language = document.get('language') ?? DEFAULT_LANGUAGE;
  if (!isLanguage(language)) {
    const place = placeOf(document.get('language', true));
    return refuse(place, `language must be a number from 1 to ${HIGHEST_LANGUAGE}`);
  }
  return messages.items.flatMap((node) => {
    const place = placeOf(node);
    try {
      return [{ language, place, ...readEntry(isMap(node) ? (node.toJS(document) as object) : {}) }];
    } catch (error) {
      return refuse(place, (error as Error).message);
    }
  });
}

function isLanguage(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= HIGHEST_LANGUAGE;
}

function readEntry(entry: { id?: unknown; text?: unknown; operands?: unknown }): {
  id: string;
  text: string;
} {
  const { id, text, operands = [] } = entry;
  if (typeof id !== 'string' || !MESSAGE_ID.test(id)) {
    throw new Error('expected an id of a group and four digits, such as TAM0003');
  }
  if (typeof text !== 'string') {
    throw new Error(`${id} needs a text; put quotes around one that starts with a brace`);
  }
  if (!Array.isArray(operands)) {
    throw new Error(`the operands of ${id} must be a list of names`);
  }
  return { id, text: withCatalogueNames(id, text.trim(), operands) };
}

/** A file may name the operands as it likes, if it lists them in the order of `$1`, `$2` and so on. */
function withCatalogueNames(id: string, text: string, listed: readonly unknown[]): string {
  const known = findMessage(id)?.operands;
  if (known === undefined || cutText(text).operands.every((name) => known.includes(name))) {
    return text;
  }
  return renameOperands(text, (name) => {
    const renamed = listed.includes(name) ? known[listed.indexOf(name)] : known.find((own) => own === name);
    if (renamed === undefined) {
      throw new Error(`${id} has no operand {${name}}; it has ${known.join(', ') || 'none'}`);
    }
    return renamed;
  });
}
