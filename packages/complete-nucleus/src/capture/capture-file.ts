import { randomBytes } from 'node:crypto';
import type { KeySpace, Store, UnitOfWork } from '@complete370/vsam';
import { decodeVersioned, encodeVersioned, scanAll } from '../system-data/versioned-values.js';

export interface CaptureRecord {
  readonly time: Date;
  readonly source: 'online' | 'batch';
  /** The program's name, unless it gave another. */
  readonly id: string;
  readonly terminalId: number;
  readonly data: Uint8Array;
}

const FORMAT: number = 1;
const TIME_BYTES: number = 6;
const SEQUENCE_BYTES: number = 4;
const WRITER_BYTES: number = 4;
const END_OF_HEADER: number = 0x0a;

/** What CAPTUR has written, in the order of time. A value is a line of JSON, and then the data. */
export class CaptureFile {
  readonly #store: Pick<Store, 'transact'>;
  readonly #space: KeySpace;
  /** Keeps the keys of processes apart that write in the same millisecond. */
  readonly #writer: Buffer = randomBytes(WRITER_BYTES);
  #sequence: number = 0;

  constructor(store: Pick<Store, 'keySpace' | 'transact'>) {
    this.#store = store;
    this.#space = store.keySpace('capture');
  }

  add({ time, data, ...header }: CaptureRecord, unit: UnitOfWork): void {
    const key = Buffer.alloc(TIME_BYTES + SEQUENCE_BYTES);
    key.writeUIntBE(time.getTime(), 0, TIME_BYTES);
    key.writeUInt32BE(this.#sequence++ >>> 0, TIME_BYTES);
    const content = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), data]);
    this.#space.put(Buffer.concat([key, this.#writer]), encodeVersioned(FORMAT, content), unit);
  }

  async *records(): AsyncGenerator<CaptureRecord & { readonly key: Uint8Array }> {
    for await (const { key, value } of scanAll(this.#space, {})) {
      const content = decodeVersioned(FORMAT, value, 'A capture record');
      const end = content.indexOf(END_OF_HEADER);
      const header = JSON.parse(content.toString('utf8', 0, end)) as Omit<CaptureRecord, 'time' | 'data'>;
      const time = new Date(Buffer.from(key).readUIntBE(0, TIME_BYTES));
      yield { ...header, time, data: Uint8Array.from(content.subarray(end + 1)), key: Uint8Array.from(key) };
    }
  }

  /** By the keys that `records` gave, so that those written meanwhile stay. */
  delete(keys: readonly Uint8Array[]): Promise<void> {
    return this.#store.transact((unit) => keys.forEach((key) => this.#space.delete(key, unit)));
  }
}
