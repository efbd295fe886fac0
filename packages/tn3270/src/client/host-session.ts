import { connect, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { chosenCodePage, type CodePageChoice } from '../code-page-choice.js';
import { MODELS, type Model } from '../generated/terminals.js';
import { visibleLines } from '../screen/appearance.js';
import { Emulator } from '../screen/emulator.js';
import { ClientLink } from './client-link.js';

export interface TerminalOptions {
  /** Loopback by default. */
  readonly host?: string;
  readonly port: number;
  /** 2 by default. */
  readonly model?: Model;
  /** 37 by default. */
  readonly codePage?: CodePageChoice;
  /** The LU name to ask for. */
  readonly name?: string;
  readonly tls?: ConnectionOptions;
  /** With false it is a terminal without colour or query, for which extended orders are errors. */
  readonly extended?: boolean;
  /** With false it speaks only plain TN3270. */
  readonly tn3270e?: boolean;
  /** For each wait; 10 seconds by default. */
  readonly timeoutMs?: number;
}

/** Its message ends with the screen. */
export class TerminalError extends Error {
  override readonly name: string = 'TerminalError';

  constructor(
    readonly reason: string,
    readonly screen: string,
    options?: ErrorOptions,
  ) {
    super(screen.trim() === '' ? reason : `${reason}. The screen shows:\n${framed(screen)}`, options);
  }
}

function framed(screen: string): string {
  const rows = screen.trimEnd().split('\n');
  return rows.map((row, index) => `${String(index + 1).padStart(2)} |${row}`).join('\n');
}

const DEFAULT_TIMEOUT_MS: number = 10_000;

/** An emulator on a socket, and the means to wait for it to reach a state. */
export class HostSession {
  readonly emulator: Emulator;
  readonly link: ClientLink;
  alarms: number = 0;
  /** Why the connection is over. */
  ending: string | undefined;
  /** Set when that was a fault, such as bad data from the host. */
  fault: Error | undefined;
  readonly #socket: Socket;
  readonly #closed: Promise<unknown>;
  readonly #timeoutMs: number;
  readonly #watchers: Set<() => void> = new Set();

  constructor(options: TerminalOptions) {
    const { host = '127.0.0.1', port, model = 2, name, tls, extended = true, tn3270e = true } = options;
    if (!Object.hasOwn(MODELS, model)) {
      throw new RangeError(`Unknown model ${model}; there are ${Object.keys(MODELS).join(', ')}`);
    }
    this.#timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.emulator = new Emulator({
      size: MODELS[model],
      page: chosenCodePage(options.codePage),
      extended,
      // So that a test can see what a program makes of letters in a number.
      numericLock: false,
      send: (record) => this.link.send(record),
      alarm: () => this.alarms++,
    });
    const socket = tls === undefined ? connect({ host, port }) : connectTls({ host, port, ...tls });
    const type = extended ? `IBM-3279-${model}-E` : `IBM-3278-${model}`;
    this.link = new ClientLink(socket, {
      type,
      name,
      tn3270e,
      onRecord: (record) => this.emulator.receive(record),
    });
    this.#socket = socket.setNoDelay(true);
    this.#closed = new Promise((resolve) => socket.on('close', resolve));
    socket.on('data', (chunk: Buffer) => this.#receive(chunk));
    socket.on('error', (error: NodeJS.ErrnoException) => {
      this.#end(error.message, ['ECONNRESET', 'EPIPE'].includes(error.code ?? '') ? undefined : error);
    });
    socket.on('close', () =>
      this.#end(this.link.lastWords().replace(/\.$/, '') || 'The host closed the connection'),
    );
  }

  lines(): string[] {
    return visibleLines(this.emulator.grid, this.emulator.page);
  }

  text(): string {
    return this.lines()
      .map((line) => line.trimEnd())
      .join('\n');
  }

  error(reason: string): TerminalError {
    return new TerminalError(reason, this.text(), this.fault && { cause: this.fault });
  }

  /** `what` completes "while waiting for". */
  until(what: string, done: () => boolean, timeoutMs: number = this.#timeoutMs): Promise<void> {
    return new Promise((resolve, reject) => {
      const finish = (failure?: string): void => {
        clearTimeout(timer);
        this.#watchers.delete(watch);
        return failure === undefined ? resolve() : reject(this.error(`${failure} while waiting for ${what}`));
      };
      const watch = (): void => {
        if (this.fault === undefined && done()) {
          finish();
        } else if (this.ending !== undefined) {
          finish(`${this.ending},`);
        }
      };
      const timer = setTimeout(() => finish(`Timed out after ${timeoutMs} ms`), timeoutMs);
      this.#watchers.add(watch);
      watch();
    });
  }

  async close(): Promise<void> {
    this.#end('The terminal is closed');
    await this.#closed;
  }

  #receive(chunk: Uint8Array): void {
    try {
      this.link.push(chunk);
      this.#watchers.forEach((watch) => watch());
    } catch (error) {
      const fault = error instanceof Error ? error : new Error(String(error));
      this.#end(fault.message, fault);
    }
  }

  #end(reason: string, fault?: Error): void {
    if (this.ending === undefined) {
      this.ending = reason;
      this.fault = fault;
      this.#socket.destroy();
      this.#watchers.forEach((watch) => watch());
    }
  }
}
