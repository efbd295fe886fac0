import { createServer, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { chosenCodePage } from '../code-page-choice.js';
import { Switchboard } from './switchboard.js';
import { TelnetLine, type Phase } from './telnet-line.js';
import { Tn3270eNegotiation } from './tn3270e-negotiation.js';
import type { TerminalServer, Tn3270Options } from './types.js';

function negotiate(line: TelnetLine): Phase {
  return new Tn3270eNegotiation(line);
}

/** Serves TN3270E, TN3270 and plain Telnet clients on one port. It rejects with Node's error if it cannot listen. */
export async function listenTn3270(options: Tn3270Options): Promise<TerminalServer> {
  const board = new Switchboard(options);
  const defaultPage = chosenCodePage(options.defaultCodePage ?? board.hostPage);

  function accept(socket: Socket): void {
    new TelnetLine(board, socket, defaultPage, negotiate).start();
  }

  const tls = options.tls && { handshakeTimeout: board.limits.negotiationMs, ...options.tls };
  return board.listen(tls === undefined ? createServer(accept) : createTlsServer(tls, accept));
}
