// Between the browser terminal and its server, over a WebSocket. A binary message is one 3270 record, in the
// host's code page. The server's only text message is a Greeting, as JSON; the browser's is the name of a key
// that sends no record. The reason for closing travels in the close frame.

/** Relative to the page. It takes the parameters `model` and `name`. */
export const SOCKET_PATH: string = 'terminal';

export interface Greeting {
  readonly codePage: number;
  readonly name?: string;
}
