import type { CodePage } from '@complete370/ebcdic';
import type { TerminalConnection } from '@complete370/tn3270';
import { Terminal } from './terminal.js';

/** The console is terminal 1. */
const FIRST_ID: number = 2;

/** The connected terminals, by number. Numbers are used again, so they stay small. */
export class TerminalTable implements Iterable<Terminal> {
  readonly #terminals: Map<number, Terminal> = new Map();
  readonly #freedIds: number[] = [];
  readonly #codePage: CodePage;

  constructor(
    readonly limit: number,
    codePage: CodePage,
  ) {
    this.#codePage = codePage;
  }

  /** Undefined when the table is full. */
  add(connection: TerminalConnection): Terminal | undefined {
    if (this.#terminals.size >= this.limit) {
      return undefined;
    }
    const id = this.#freedIds.pop() ?? FIRST_ID + this.#terminals.size;
    const name = connection.device.name ?? `T${String(id).padStart(7, '0')}`;
    const terminal = new Terminal(id, name, connection, this.#codePage);
    this.#terminals.set(id, terminal);
    return terminal;
  }

  remove({ id }: Terminal): void {
    if (this.#terminals.delete(id)) {
      this.#freedIds.push(id);
    }
  }

  [Symbol.iterator](): Iterator<Terminal> {
    return this.#terminals.values();
  }
}
