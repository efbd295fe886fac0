import { COMMANDS, FULL_FORMS } from '../../generated/idcams.js';
import { withoutSequenceNumber, type Line } from './lines.js';

export interface Token {
  /** `end` closes a command. `fault` stands for text that cannot be read, and says why. */
  readonly kind: 'word' | 'text' | 'hex' | '(' | ')' | 'end' | 'fault';
  /** A word is in upper case. */
  readonly value: string;
  readonly line: number;
}

const VERBS: readonly string[] = [...COMMANDS, 'IF', 'SET', 'END', 'CANCEL', 'PARM'];
const TOKEN = /([()])|x'([^']*)'|'((?:[^']|'')*)'|(x?')|([<>=¬^!]+|[^\s,()'<>=¬^!]+)/gi;

export function fullForm(word: string): string {
  return FULL_FORMS[word] ?? word;
}

export function tokenize(lines: readonly Line[]): Token[] {
  const tokens: Token[] = [];
  const { bare, openComment } = withoutComments(lines);
  let continued = false;
  let afterGap = false;
  let joined = '';
  for (const { number: line, text } of bare) {
    if (text === '') {
      afterGap = true;
      continue;
    }
    // A blank line may lie within a command, but it also ends one that has a hyphen too many.
    if (continued && afterGap && VERBS.includes(fullForm(text.split(/[\s(]/)[0].toUpperCase()))) {
      tokens.push({ kind: 'end', value: '', line: tokens.at(-1)?.line ?? line });
    }
    afterGap = false;
    continued = /[-+]$/.test(text);
    joined += continued ? text.slice(0, -1) : text;
    if (!text.endsWith('+')) {
      for (const match of joined.matchAll(TOKEN)) {
        tokens.push(tokenOf(match, line));
      }
      joined = '';
    }
    if (!continued) {
      tokens.push({ kind: 'end', value: '', line });
    }
  }
  const line = lines.at(-1)?.number ?? 1;
  if (joined !== '') {
    tokens.push({ kind: 'fault', value: "nothing follows the '+'", line });
  }
  if (openComment !== undefined) {
    tokens.push({ kind: 'fault', value: 'the comment that starts here has no */', line: openComment });
  }
  return [...tokens, { kind: 'end', value: '', line }];
}

function tokenOf([, bracket, hex, text, loneQuote, word]: RegExpMatchArray, line: number): Token {
  if (bracket) {
    return { kind: bracket as '(' | ')', value: bracket, line };
  }
  if (loneQuote || (hex !== undefined && !/^[\da-f]+$/i.test(hex))) {
    return {
      kind: 'fault',
      value: loneQuote ? 'a quote is not closed' : `X'${hex}' is not hexadecimal`,
      line,
    };
  }
  if (word) {
    return { kind: 'word', value: word.toUpperCase(), line };
  }
  return hex ? { kind: 'hex', value: hex, line } : { kind: 'text', value: text.replaceAll("''", "'"), line };
}

/** Comments may span lines. A semicolon makes one of the rest of its line. */
function withoutComments(lines: readonly Line[]): { bare: Line[]; openComment: number | undefined } {
  let openComment: number | undefined;
  let inQuotes = false;
  const lastCloser = lines.findLastIndex(({ text }) => text.includes('*/'));
  const bare = lines.map(({ number, text: whole }, index) => {
    const line = withoutSequenceNumber(whole);
    // The delimiter that ends SYSIN in a job often comes along with the statements.
    if (line === '/*' && index > lastCloser) {
      return { number, text: '' };
    }
    let text = '';
    for (const [piece] of line.matchAll(/\/\*|\*\/|./gs)) {
      if (openComment !== undefined) {
        openComment = piece === '*/' ? undefined : openComment;
      } else if (!inQuotes && piece === ';') {
        break;
      } else if (!inQuotes && piece === '/*') {
        openComment = number;
        text += ' ';
      } else {
        inQuotes = inQuotes !== (piece === "'");
        text += piece;
      }
    }
    inQuotes &&= text.endsWith('+');
    return { number, text: text.trim() };
  });
  return { bare, openComment };
}
