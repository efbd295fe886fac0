import { decodeAddress, MAX_BUFFER_SIZE } from './address.js';
import { DataStreamError, hex } from './error.js';

/** Takes a record apart. `what` names the part being read, for the error when the record ends too soon. */
export class RecordReader {
  constructor(
    readonly record: Uint8Array,
    public offset: number = 0,
    readonly bufferSize: number = MAX_BUFFER_SIZE,
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.record.length;
  }

  peek(): number | undefined {
    return this.record[this.offset];
  }

  byte(what: string): number {
    if (this.atEnd) {
      throw new DataStreamError(this.offset, `the record ends where ${what} should be`);
    }
    return this.record[this.offset++];
  }

  address(what: string): number {
    const start = this.offset;
    const address = decodeAddress(this.byte(what), this.byte(what));
    if (address === undefined) {
      throw new DataStreamError(start, `${what} cannot start with ${hex(this.record[start])}`);
    }
    if (address >= this.bufferSize) {
      throw new DataStreamError(
        start,
        `${what} is ${address}, but the screen ends at ${this.bufferSize - 1}`,
      );
    }
    return address;
  }

  /** The error for the byte that was read last. */
  fault(reason: string): DataStreamError {
    return new DataStreamError(this.offset - 1, reason);
  }
}
