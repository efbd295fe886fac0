import { codePage } from '@complete370/ebcdic';
import { DataStreamError } from '../data-stream/error.js';
import { MODELS, type Model } from '../generated/terminals.js';
import { Emulator } from '../screen/emulator.js';
import { SOCKET_PATH, type Greeting } from '../web/protocol.js';
import { Operator, type Action } from './operator.js';

export interface SessionOptions {
  readonly model: Model;
  readonly name: string | undefined;
  readonly onChange: () => void;
  readonly onAlarm: () => void;
}

/** One connection to the server. The emulator exists once the server has named its code page. */
export class Session {
  emulator: Emulator | undefined;
  operator: Operator | undefined;
  name: string | undefined;
  /** What was wrong with the host's last record. */
  programCheck: string | undefined;
  /** Why the connection is over. */
  ending: string | undefined;
  readonly #options: SessionOptions;
  readonly #socket: WebSocket;

  constructor(options: SessionOptions) {
    this.#options = options;
    const url = new URL(SOCKET_PATH, location.href);
    url.protocol = url.protocol.replace('http', 'ws');
    url.search = new URLSearchParams({ model: String(options.model), name: options.name ?? '' }).toString();
    this.#socket = new WebSocket(url);
    this.#socket.binaryType = 'arraybuffer';
    this.#socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      if (typeof data === 'string') {
        this.#begin(JSON.parse(data) as Greeting);
      } else {
        this.#receive(new Uint8Array(data));
      }
      options.onChange();
    };
    this.#socket.onclose = ({ reason }) => {
      this.ending = reason || (this.emulator ? 'the connection was lost' : 'the server cannot be reached');
      options.onChange();
    };
  }

  act(action: Action): void {
    if (this.ending === undefined) {
      this.programCheck = action.kind === 'reset' ? undefined : this.programCheck;
      this.operator?.act(action);
      this.#options.onChange();
    }
  }

  close(): void {
    this.#socket.onmessage = null;
    this.#socket.onclose = null;
    this.#socket.close();
  }

  #begin(greeting: Greeting): void {
    this.name = greeting.name;
    this.emulator = new Emulator({
      size: MODELS[this.#options.model],
      page: codePage(greeting.codePage),
      extended: true,
      numericLock: true,
      send: (record) => this.#socket.send(record.slice()),
      alarm: this.#options.onAlarm,
    });
    this.operator = new Operator(this.emulator, (signal) => this.#socket.send(signal));
  }

  #receive(record: Uint8Array): void {
    try {
      this.emulator?.receive(record);
      this.programCheck = undefined;
      this.operator?.resume();
    } catch (error) {
      if (!(error instanceof DataStreamError) || this.emulator === undefined) {
        throw error;
      }
      this.programCheck = error.message;
      // The answer has come, so Reset may unlock the keyboard.
      this.emulator.waitingFor &&= 'restore';
    }
  }
}
