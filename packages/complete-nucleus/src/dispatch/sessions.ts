import type { Message } from '@complete370/messages/format';
import { TIB } from '@complete370/messages/groups/tib';
import { encodeWrite, type TerminalConnection } from '@complete370/tn3270';
import type { CodePage } from '@complete370/ebcdic';
import { lineScreen } from '../terminals/line-screen.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import { DEFAULT_SIZE } from '../terminals/terminal.js';
import { displayBytes } from '../terminals/text-lines.js';
import { Session, type SessionServices } from './session.js';

export interface SessionsServices extends SessionServices {
  readonly terminals: TerminalTable;
  readonly codePage: CodePage;
  readonly startsAtAlternateSize: () => boolean;
  readonly onFault: (error: unknown) => void;
}

/** Gives each connection a terminal and a session, and takes them back when it closes. */
export class Sessions {
  readonly #services: SessionsServices;
  readonly #closing: Set<Promise<void>> = new Set();

  constructor(services: SessionsServices) {
    this.#services = services;
  }

  accept(connection: TerminalConnection): void {
    const { terminals, startsAtAlternateSize } = this.#services;
    if (connection.device.kind !== 'display') {
      return connection.close();
    }
    const terminal = terminals.add(connection);
    if (terminal === undefined) {
      return this.#refuse(connection, TIB.TIB0001({ limit: terminals.limit }));
    }
    terminal.alternateSize = startsAtAlternateSize();
    const session = new Session(terminal, this.#services);
    connection.onRecord = (record) => session.receive(record);
    connection.onClose = () => {
      const closing = this.#close(session).finally(() => this.#closing.delete(closing));
      this.#closing.add(closing);
    };
    session.open();
  }

  /** Resolves when the programs of all closed connections have ended. */
  async settle(): Promise<void> {
    await Promise.all(this.#closing);
  }

  async #close(session: Session): Promise<void> {
    const { terminals, onFault } = this.#services;
    try {
      await session.close();
      await session.terminal.logOff();
    } catch (error) {
      onFault(error);
    } finally {
      terminals.remove(session.terminal);
    }
  }

  #refuse(connection: TerminalConnection, message: Message): void {
    const { console, codePage } = this.#services;
    console.log(message);
    const screen = lineScreen([displayBytes(console.format(message), codePage)], DEFAULT_SIZE, true);
    connection.send(encodeWrite(screen, connection.device));
    connection.close();
  }
}
