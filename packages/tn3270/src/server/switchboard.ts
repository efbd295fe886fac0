import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';
import type { CodePage } from '@complete370/ebcdic';
import { chosenCodePage } from '../code-page-choice.js';
import { chosenLimits } from './limits.js';
import { Turn } from './turn.js';
import type { Limits, ListenOptions, TerminalServer } from './types.js';

const LOOPBACK: string = '127.0.0.1';
/** Room for thousands of terminals that reconnect at once. The system may allow less. */
const BACKLOG: number = 4096;
/** For TLS handshakes, HTTP requests and clients that are being told of the limit. Further ones are cut off. */
const SPARE_SOCKETS: number = 1024;
const KEEP_ALIVE_MS: number = 60_000;
const CLOSING_GRACE_MS: number = 250;

/** What the clients of one listener share, whichever way they come in. */
export class Switchboard {
  readonly limits: Limits;
  readonly hostPage: CodePage;
  readonly lines: Set<{ end(reason: string): void }> = new Set();
  /** Those that have not been handed over yet, oldest first. */
  readonly negotiating: Set<{ cutOff(reason: string): void }> = new Set();
  /** Kept only when there is no `assignName`. */
  readonly namesInUse: Set<string> = new Set();
  readonly turn: Turn = new Turn();
  readonly #sockets: Set<Socket> = new Set();

  constructor(readonly options: ListenOptions) {
    this.limits = chosenLimits(options.limits);
    this.hostPage = chosenCodePage(options.hostCodePage);
  }

  get whyFull(): string {
    return `the limit of ${this.limits.connections} connections is reached`;
  }

  /** For a client that has no line. */
  refuse(remoteAddress: string, reason: string): void {
    this.options.onViolation?.(remoteAddress, reason);
    this.options.onRefusal?.(remoteAddress, reason);
  }

  async listen(server: Server): Promise<TerminalServer> {
    server.maxConnections = this.limits.connections + SPARE_SOCKETS;
    server.prependListener('connection', (socket) => this.#admit(socket));
    server.on('tlsClientError', (_error, socket: Socket) => socket.destroy());
    server.listen({ host: this.options.host ?? LOOPBACK, port: this.options.port, backlog: BACKLOG });
    await once(server, 'listening');
    // A failed accept, as when the process is out of descriptors, concerns only that client.
    server.on('error', (error) => this.refuse('', error.message));
    server.on('drop', (client?: { remoteAddress?: string }) =>
      this.refuse(client?.remoteAddress ?? '', this.whyFull),
    );
    let closed: Promise<void> | undefined;
    return { port: (server.address() as AddressInfo).port, close: () => (closed ??= this.#close(server)) };
  }

  #admit(socket: Socket): void {
    this.#sockets.add(socket);
    socket.on('close', () => this.#sockets.delete(socket));
    socket.setNoDelay(true);
    socket.setKeepAlive(true, KEEP_ALIVE_MS);
  }

  async #close(server: Server): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    for (const line of this.lines) {
      line.end('the server is closing');
    }
    const grace = setTimeout(() => this.#sockets.forEach((socket) => socket.destroy()), CLOSING_GRACE_MS);
    await closed;
    clearTimeout(grace);
  }
}
