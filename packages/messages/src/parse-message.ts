import { findMessage } from './find-message.js';
import type { Translations } from './format.js';
import type { Message } from './generated/message-types.js';
import { cutText, type CutText } from './wording-text.js';

const HEADING: RegExp = /(?<![A-Z0-9])(?:COM)?([A-Z][A-Z0-9]{2}\d{4})(?:-(\S*))?(?:\s|$)/gi;

export interface ParsedMessage extends Message {
  readonly systemId?: string;
  readonly operands: Readonly<Record<string, string>>;
  /** False if the text fits no known wording of the message. There are then no operands. */
  readonly recognized: boolean;
}

export interface ParseOptions {
  /** Wordings to try beside the built-in one. */
  readonly translations?: Translations;
}

/** Reads the first known message in a line of a log or screen. A time stamp before it is skipped. */
export function parseMessage(line: string, options: ParseOptions = {}): ParsedMessage | undefined {
  for (const { 0: heading, 1: typedId, 2: systemId, index } of line.matchAll(HEADING)) {
    const id = typedId.toUpperCase();
    const wordings = wordingsOf(id, options.translations ?? {});
    if (wordings.length > 0) {
      const [text] = line.slice(index + heading.length).split(/[\r\n]/, 1);
      const operands = firstFit(wordings, text.trimEnd());
      return { id, systemId, text: text.trimEnd(), operands: operands ?? {}, recognized: !!operands };
    }
  }
  return undefined;
}

/** The most specific comes first, since a text that is nearly all operands fits nearly any line. */
function wordingsOf(id: string, translations: Translations): CutText[] {
  const texts = [findMessage(id)?.text, ...Object.values(translations).map((language) => language?.[id])];
  const literalLength = ({ literals }: CutText): number => literals.join('').length;
  return texts
    .filter((text) => text !== undefined)
    .map(cutText)
    .sort((first, second) => literalLength(second) - literalLength(first))
    .flatMap((cut) => [cut, { ...cut, literals: cut.literals.map((literal) => literal.toUpperCase()) }]);
}

function firstFit(wordings: readonly CutText[], text: string): Record<string, string> | undefined {
  for (const wording of wordings) {
    // Logs drop trailing blanks, and with them the blanks before empty operands at the end.
    const mostBlanksLost = wording.literals.join('').split(' ').length - 1;
    for (let blanks = 0; blanks <= mostBlanksLost; blanks++) {
      const operands = operandsIn(text + ' '.repeat(blanks), wording);
      if (operands !== undefined) {
        return operands;
      }
    }
  }
  return undefined;
}

/** Each operand ends where the next literal first appears. Unlike a regular expression, this never backtracks. */
function operandsIn(text: string, { literals, operands }: CutText): Record<string, string> | undefined {
  if (!text.startsWith(literals[0])) {
    return undefined;
  }
  const values = new Map<string, string>();
  let start = literals[0].length;
  for (const [index, name] of operands.entries()) {
    const next = literals[index + 1];
    const end = index === operands.length - 1 ? text.length - next.length : text.indexOf(next, start);
    if (end < start || !text.startsWith(next, end)) {
      return undefined;
    }
    values.set(name, values.get(name) ?? text.slice(start, end));
    start = end + next.length;
  }
  return start === text.length ? Object.fromEntries(values) : undefined;
}
