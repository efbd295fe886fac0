import { formatMessage, type FormatOptions, type Message } from '@complete370/messages/format';
import { clockTime } from './clock-text.js';

export type LineWriter = (line: string) => void;

export interface LogOrigin {
  readonly id: number;
  readonly logon?: { readonly user: { readonly id: string } };
}

/** Words messages as the site wants them, and writes the console log. */
export class ConsoleLog {
  readonly #write: LineWriter;
  readonly #formatOptions: () => FormatOptions;

  /** The options are asked for each time, because applymods change while the system runs. */
  constructor(write: LineWriter, formatOptions: () => FormatOptions) {
    this.#write = write;
    this.#formatOptions = formatOptions;
  }

  format(message: Message): string {
    return formatMessage(message, this.#formatOptions());
  }

  /** The message stands alone at the end of its line, so that it can be parsed back. */
  log(message: Message, origin?: LogOrigin, detail?: string): void {
    const source = origin === undefined ? '' : `TID ${origin.id} ${origin.logon?.user.id ?? '-'} `;
    this.note(source + this.format(message));
    if (detail !== undefined) {
      this.note(`  ${detail}`);
    }
  }

  /** A line that has no message id. */
  note(text: string): void {
    this.#write(`${clockTime(new Date())} ${text.replace(/\p{Cc}/gu, ' ')}`);
  }
}
