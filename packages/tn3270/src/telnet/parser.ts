import { Command, IAC, type Option } from './codes.js';
import { Collector } from './framing.js';

export interface TelnetListener {
  data(bytes: Uint8Array): void;
  command(command: Command): void;
  negotiation(verb: Command, option: Option): void;
  subnegotiation(option: Option, bytes: Uint8Array): void;
}

/** Separates data from commands, however the stream is cut into chunks. It throws `ProtocolError`. */
export class TelnetParser {
  readonly #listener: TelnetListener;
  readonly #subnegotiationLimit: number;
  #afterIac: boolean = false;
  #verb: Command | undefined;
  #subnegotiation: Collector | undefined;

  constructor(listener: TelnetListener, subnegotiationLimit: number) {
    this.#listener = listener;
    this.#subnegotiationLimit = subnegotiationLimit;
  }

  push(chunk: Uint8Array): void {
    for (let offset = 0; offset < chunk.length; offset++) {
      const verb = this.#verb;
      if (verb !== undefined) {
        this.#verb = undefined;
        this.#listener.negotiation(verb, chunk[offset]);
      } else if (this.#afterIac) {
        this.#afterIac = false;
        if (chunk[offset] === IAC) {
          this.#data(chunk.subarray(offset, offset + 1));
        } else {
          this.#command(chunk[offset]);
        }
      } else {
        let end = offset;
        while (end < chunk.length && chunk[end] !== IAC) {
          end++;
        }
        if (end > offset) {
          this.#data(chunk.subarray(offset, end));
        }
        this.#afterIac = end < chunk.length;
        offset = end;
      }
    }
  }

  #data(bytes: Uint8Array): void {
    if (this.#subnegotiation === undefined) {
      this.#listener.data(bytes);
    } else {
      this.#subnegotiation.add(bytes);
    }
  }

  #command(command: Command): void {
    if (command >= Command.Will) {
      this.#verb = command;
    } else if (command === Command.Subnegotiation) {
      this.#subnegotiation = new Collector('a subnegotiation', this.#subnegotiationLimit);
    } else if (command === Command.SubnegotiationEnd) {
      const bytes = this.#subnegotiation?.take();
      this.#subnegotiation = undefined;
      if (bytes !== undefined && bytes.length > 0) {
        this.#listener.subnegotiation(bytes[0], bytes.subarray(1));
      }
    } else {
      this.#listener.command(command);
    }
  }
}
