import type { CodePage } from '@complete370/ebcdic';
import { BLANK } from '../../programs/bytes.js';
import { withDescriptor, type RecordLayout } from './records.js';

/** What a printer does before the line, by ASA control character. Overprinting becomes a line of its own. */
const CARRIAGE_MOVES: Readonly<Record<string, string | undefined>> = {
  ' ': '',
  '+': '',
  '0': '\n',
  '-': '\n\n',
  '1': '\f',
};

const LAST_CONTROL: number = 0xff;

/** In every EBCDIC code page, the control characters are those below the blank, and the last. */
export function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= BLANK && byte !== LAST_CONTROL);
}

/** As a printer or a console shows them: what is no character becomes a blank. */
export function printable(bytes: Uint8Array, codePage: CodePage): string {
  return codePage.decode(bytes).replace(/\p{Cc}/gu, ' ');
}

export function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') {
    end--;
  }
  return text.slice(0, end);
}

/** Gives each record as it is stored in a file of the layout's format. */
export function recordEncoder(layout: RecordLayout): (record: Uint8Array) => Uint8Array | string {
  if (layout.format === 'binary') {
    return layout.kind === 'fixed' ? (record) => record : withDescriptor;
  }
  if (layout.format === 'print') {
    return printEncoder(layout);
  }
  return (record) => {
    const end = layout.kind === 'fixed' ? record.findLastIndex((byte) => byte !== BLANK) + 1 : record.length;
    const text = layout.codePage.decode(record.subarray(0, end));
    if (isText(record)) {
      return `${text}\n`;
    }
    const shown = text.replace(/[^\P{Cc}\t]/gu, ' ');
    return `${layout.kind === 'fixed' ? withoutTrailingBlanks(shown) : shown}\n`;
  };
}

function printEncoder({ codePage, hasControl }: RecordLayout): (record: Uint8Array) => string {
  let isAtTop = true;
  return (record) => {
    const text = printable(record, codePage);
    // A first character that is no control was meant to be seen.
    const move = hasControl ? CARRIAGE_MOVES[text[0]] : undefined;
    const line = withoutTrailingBlanks(move === undefined ? text : text.slice(1));
    const before = move === undefined || (isAtTop && move === '\f') ? '' : move;
    isAtTop = false;
    return `${before}${line}\n`;
  };
}
