/** A record that breaks the rules of the 3270 data stream. */
export class DataStreamError extends Error {
  override readonly name: string = 'DataStreamError';

  constructor(
    /** Of the faulty byte in the record, from 0. */
    readonly offset: number,
    readonly reason: string,
  ) {
    super(`Bad 3270 data at offset ${offset}: ${reason}`);
  }
}

export function hex(byte: number): string {
  return `X'${byte.toString(16).toUpperCase().padStart(2, '0')}'`;
}
