import { Command, IAC, ProtocolError, type Option } from './codes.js';

type Bytes = Uint8Array | readonly number[];

const NOTHING: Uint8Array = new Uint8Array(0);

function escaped(bytes: Bytes): Uint8Array {
  const result = new Uint8Array(2 * bytes.length);
  let length = 0;
  for (const byte of bytes) {
    result[length++] = byte;
    if (byte === IAC) {
      result[length++] = IAC;
    }
  }
  return result.subarray(0, length);
}

export function frameRecord(record: Uint8Array, header: Bytes = NOTHING): Uint8Array {
  const frame = withEndOfRecord(header, record);
  const needsEscapes = frame.indexOf(IAC) < header.length + record.length;
  return needsEscapes ? withEndOfRecord(escaped(header), escaped(record)) : frame;
}

function withEndOfRecord(header: Bytes, record: Uint8Array): Buffer {
  const end = header.length + record.length;
  const frame = Buffer.allocUnsafe(end + 2);
  for (let index = 0; index < header.length; index++) {
    frame[index] = header[index];
  }
  frame.set(record, header.length);
  frame[end] = IAC;
  frame[end + 1] = Command.EndOfRecord;
  return frame;
}

/** A string stands for its ASCII bytes. */
export function frameSubnegotiation(option: Option, parts: readonly (number | string)[]): Uint8Array {
  const bytes = parts.flatMap((part) => (typeof part === 'string' ? [...Buffer.from(part, 'latin1')] : part));
  const body = escaped(Uint8Array.from(bytes));
  return Uint8Array.of(IAC, Command.Subnegotiation, option, ...body, IAC, Command.SubnegotiationEnd);
}

export function asciiText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

/** Joins the pieces in which something arrives, up to a limit. Between records it holds no memory. */
export class Collector {
  #bytes: Uint8Array = NOTHING;
  #length: number = 0;

  constructor(
    readonly what: string,
    readonly limit: number,
  ) {}

  add(piece: Uint8Array): void {
    const length = this.#length + piece.length;
    if (length > this.limit) {
      throw new ProtocolError(`${this.what} is longer than ${this.limit} bytes`);
    }
    if (this.#length === 0) {
      // Nearly always the only piece, which then is never copied.
      this.#bytes = piece;
    } else {
      if (length > this.#bytes.length) {
        const larger = new Uint8Array(2 * length);
        larger.set(this.#bytes.subarray(0, this.#length));
        this.#bytes = larger;
      }
      this.#bytes.set(piece, this.#length);
    }
    this.#length = length;
  }

  take(): Uint8Array {
    const whole = new Uint8Array(this.#bytes.buffer, this.#bytes.byteOffset, this.#length);
    this.#bytes = NOTHING;
    this.#length = 0;
    return whole;
  }
}
