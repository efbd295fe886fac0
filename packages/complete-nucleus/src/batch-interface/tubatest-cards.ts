import { decodeTextLines, type CodePage } from '@complete370/ebcdic';
import { BATCH_FUNCTIONS } from './batch-functions.js';

export interface Card {
  /** Counted from 1. */
  readonly line: number;
  /** The function, in upper case. */
  readonly verb: string;
  /** A destination, a file name or the option of RJE, in upper case. */
  readonly word: string;
  readonly text: string;
}

export interface CardError {
  readonly line: number;
  readonly cause: string;
}

export const CARD_COLUMNS: number = 80;

const LONGEST_WORD: number = 8;
const TAKES_WORD: readonly string[] = ['MESGSW', 'PSOPEN', 'RJE', 'SDOPEN'];
const TAKES_TEXT: readonly string[] = ['MESGSW', 'PSPUT', 'RJE', 'SDWRT', 'CAPTUR'];

const SEQUENCE_NUMBER: RegExp = /(?<=^.{72})[A-Z\d]{3}\d{5}$/i;
/** An empty line, a comment, or the job control around the cards. */
const NO_CARD: RegExp = /^(?:$|\*|\/[/*&])/;

/** Reads TUBATEST's control cards, and finds all that is wrong with them. */
export function readCards(input: Uint8Array, codePage: CodePage): { cards: Card[]; errors: CardError[] } {
  const cards: Card[] = [];
  const errors: CardError[] = [];
  for (const [index, raw] of decodeTextLines(input, codePage).entries()) {
    const image = raw.normalize().trimEnd().replace(SEQUENCE_NUMBER, '').replace(/\s/g, ' ').trimEnd();
    if (NO_CARD.test(image.trimStart())) {
      continue;
    }
    const [verb, rest] = splitWord(image.trimStart());
    const [word, text] = TAKES_WORD.includes(verb) ? splitWord(rest) : ['', rest];
    const card = { line: index + 1, verb, word, text };
    const cause = faultOf(card, image) ?? unwritable(image, codePage);
    if (cause === undefined) {
      cards.push(card);
    } else {
      errors.push({ line: card.line, cause });
    }
  }
  return { cards, errors };
}

function splitWord(text: string): [word: string, rest: string] {
  const [word] = text.split(' ', 1);
  return [word.toUpperCase(), text.slice(word.length).trimStart()];
}

function faultOf({ verb, word, text }: Card, image: string): string | undefined {
  if (image.length > CARD_COLUMNS) {
    return `a card has ${CARD_COLUMNS} columns, and this one ${image.length}`;
  }
  if (!BATCH_FUNCTIONS.includes(verb)) {
    return `${verb.replace(/\p{Cc}/gu, '?')} is not a function; there are ${BATCH_FUNCTIONS.join(', ')}`;
  }
  if (verb === 'RJE') {
    const hasOption = word !== '' && !word.startsWith('/');
    return hasOption
      ? undefined
      : 'RJE takes an option before its card: H to hold, or any other word to release';
  }
  if (word.length > LONGEST_WORD) {
    return `${word} has more than ${LONGEST_WORD} characters`;
  }
  const takes = TAKES_WORD.includes(verb) ? 'one operand' : 'no operand';
  return text === '' || TAKES_TEXT.includes(verb) ? undefined : `${verb} takes ${takes}`;
}

function unwritable(image: string, codePage: CodePage): string | undefined {
  try {
    codePage.encode(image);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
