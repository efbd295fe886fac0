import type { Message } from '@complete370/messages/format';
import { TIB } from '@complete370/messages/groups/tib';
import type { TerminalConnection } from '@complete370/tn3270';
import type { CodePage } from '@complete370/ebcdic';
import type { RefusalLog } from '../operator/refusal-log.js';
import type { TerminalDefinitions } from '../operator/terminal-definitions.js';
import { writeHeader } from '../terminals/encoded-write.js';
import { lineScreen } from '../terminals/line-screen.js';
import { Lobby } from '../terminals/lobby.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import { DEFAULT_SIZE, type Terminal } from '../terminals/terminal.js';
import { displayBytes } from '../terminals/text-lines.js';
import { InputValve } from './input-valve.js';
import { Session, type SessionServices } from './session.js';

export interface SessionsServices extends SessionServices {
  readonly terminals: TerminalTable;
  readonly definitions: Pick<TerminalDefinitions, 'find' | 'refusal' | 'isOpen'>;
  readonly codePage: CodePage;
  readonly refusals: RefusalLog;
  /** LOGON-TIME, or undefined where terminals work without a logon. */
  readonly logonMinutes: number | undefined;
  readonly startsAtAlternateSize: () => boolean;
  readonly acceptPrinter: (connection: TerminalConnection) => void;
  readonly onFault: (error: unknown) => void;
}

/** A connected terminal, as the operator handles it. */
export interface Line {
  readonly session: Session;
  readonly valve: InputValve;
}

const UNLOCK: Uint8Array = writeHeader('write', { restoreKeyboard: true });

/** Gives each connection a terminal and a session, and takes them back when it closes. */
export class Sessions {
  /** The most terminals that were connected at once. */
  peak: number = 0;
  readonly #services: SessionsServices;
  readonly #lines: Map<Terminal, Line> = new Map();
  readonly #closing: Set<Promise<void>> = new Set();
  readonly #lobby: Lobby | undefined;

  constructor(services: SessionsServices) {
    const { logonMinutes } = services;
    this.#services = services;
    if (logonMinutes !== undefined) {
      this.#lobby = new Lobby(logonMinutes, (terminal, reason) => this.#dismiss(terminal, reason));
    }
  }

  get size(): number {
    return this.#lines.size;
  }

  get lines(): Iterable<Line> {
    return this.#lines.values();
  }

  /** None for the terminal of an attached program. */
  at(terminal: Terminal): Line | undefined {
    return this.#lines.get(terminal);
  }

  accept(connection: TerminalConnection): void {
    const { terminals, definitions, startsAtAlternateSize } = this.#services;
    if (connection.device.kind === 'printer') {
      return this.#services.acceptPrinter(connection);
    }
    const refusal = definitions.refusal(connection.device);
    if (refusal !== undefined) {
      return this.#refuse(connection, refusal);
    }
    const definition = definitions.find(connection.device.name);
    const makeRoom = (): boolean => this.#lobby?.makeRoomFor(connection.device.remoteAddress) ?? false;
    const terminal = terminals.add(connection, definition?.id, makeRoom);
    if (terminal === undefined) {
      return this.#refuse(connection, TIB.TIB0001({ limit: terminals.limit }));
    }
    terminal.alternateSize = definition?.alternateSize ?? startsAtAlternateSize();
    const session = new Session(terminal, this.#services);
    const unlock = (): void => (terminal.kind === 'screen' ? terminal.send(UNLOCK) : undefined);
    const valve = new InputValve((record) => session.receive(record), unlock);
    this.peak = Math.max(this.peak, this.#lines.set(terminal, { session, valve }).size);
    connection.onRecord = (record) => valve.receive(record);
    connection.onSignal = (signal) => {
      if (valve.service === 'active') {
        return signal === 'ATTN' ? session.attention() : session.repaint();
      }
    };
    connection.onClose = () => {
      this.#lines.delete(terminal);
      this.#lobby?.release(terminal);
      const closing = this.#close(session).finally(() => this.#closing.delete(closing));
      this.#closing.add(closing);
    };
    this.#lobby?.watch(terminal);
    session.open();
  }

  /** Cancels the program, logs the user off, and leaves the notice on the logon screen. It never rejects. */
  async logOff(terminal: Terminal, notice: Message): Promise<void> {
    await this.at(terminal)?.session.interrupt(async () => {
      await terminal.logOff().catch(this.#services.onFault);
      terminal.notice = notice;
      return undefined;
    });
  }

  /** For the shutdown: no input is taken, and no terminal is let in. */
  ignoreInput(): void {
    this.#services.definitions.isOpen = false;
    this.#lines.forEach(({ valve }) => (valve.service = 'ignored'));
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
    this.#services.refusals.log(message);
    this.#sendAway(connection, this.#services.console.format(message));
  }

  #dismiss({ connection }: Terminal, reason: string): void {
    this.#services.refusals.noteCutOff(connection.device.remoteAddress, reason);
    this.#sendAway(connection, `Connection closed: ${reason}.`);
  }

  #sendAway(connection: TerminalConnection, text: string): void {
    const line = displayBytes(text, this.#services.codePage);
    connection.send(
      connection.teletype ? line : lineScreen([line], { size: DEFAULT_SIZE, connection }, true).record(),
    );
    connection.close();
  }
}
