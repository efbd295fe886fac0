import { encodeCommand } from '@complete370/tn3270';
import { DEFAULT_SIZE, type Terminal } from './terminal.js';

const PATIENCE_MS: number = 2000;
/** The answer holds every position of the screen, which no key sends along with its addresses. */
const SHORTEST_ANSWER: number = 3 + DEFAULT_SIZE.rows * DEFAULT_SIZE.columns;

/** Asks a 3270 for its screen, since a PA key does not send what has been typed. */
export class BufferReader {
  readonly #terminal: Pick<Terminal, 'send'>;
  /** It stays set if the terminal does not answer, so that one is waited for only once. */
  #isOwed: boolean = false;
  #settle: (answer: Uint8Array | undefined) => void = () => {};

  constructor(terminal: Pick<Terminal, 'send'>) {
    this.#terminal = terminal;
  }

  async read(): Promise<Uint8Array | undefined> {
    if (this.#isOwed) {
      return undefined;
    }
    this.#isOwed = true;
    const answer = new Promise<Uint8Array | undefined>((resolve) => (this.#settle = resolve));
    const timer = setTimeout(() => this.giveUp(), PATIENCE_MS);
    this.#terminal.send(encodeCommand('readBuffer'));
    return answer.finally(() => clearTimeout(timer));
  }

  /** True if the record is the answer, even one that comes too late. */
  takes(record: Uint8Array): boolean {
    if (!this.#isOwed || record.length < SHORTEST_ANSWER) {
      return false;
    }
    this.#isOwed = false;
    this.#settle(record);
    return true;
  }

  giveUp(): void {
    this.#settle(undefined);
  }
}
