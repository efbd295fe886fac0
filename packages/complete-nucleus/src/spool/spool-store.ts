import { randomBytes } from 'node:crypto';
import type { KeySpace, Store, UnitOfWork } from '@complete370/vsam';
import { decodeVersioned, encodeVersioned, scanAll, withPrefix } from '../system-data/versioned-values.js';
import { receiverKey, type Receiver, type SpoolEntry } from './spool-entry.js';

const FORMAT: number = 1;
const LINES_PER_PAGE: number = 200;
const NUMBER_DIGITS: number = 12;
const STAMP_BYTES: number = 8;

const ENTRIES: string = 'E';
const LINES: string = 'L';
const QUEUES: string = 'Q';
const COUNTER_KEY: Buffer = Buffer.from('C');
const STAMP_KEY: Buffer = Buffer.from('S');

/**
 * Messages, printouts and jobs in the store: an entry for each, its lines in pages, and for a message a place in
 * the queue of each receiver. Every value is a format byte and JSON.
 */
export class SpoolStore {
  readonly #store: Pick<Store, 'transact'>;
  readonly #space: KeySpace;

  constructor(store: Pick<Store, 'keySpace' | 'transact'>) {
    this.#store = store;
    this.#space = store.keySpace('spool');
  }

  /** It commits by itself, so that no program holds the counter while it runs. */
  takeNumber(): Promise<number> {
    return this.#store.transact(async (unit) => {
      await this.#space.lock(COUNTER_KEY, unit);
      const number = ((await this.#get<number>(COUNTER_KEY, unit)) ?? 0) + 1;
      this.#put(COUNTER_KEY, number, unit);
      return number;
    });
  }

  add(entry: SpoolEntry, lines: readonly string[], unit: UnitOfWork): void {
    this.#put(keyOf(ENTRIES, entry.number), entry, unit);
    for (let first = 0; first < lines.length; first += LINES_PER_PAGE) {
      this.#put(keyOf(LINES, entry.number, first), lines.slice(first, first + LINES_PER_PAGE), unit);
    }
    if (entry.kind === 'message') {
      entry.receivers.forEach((to) => this.#put(keyOf(queueOf(to), entry.number), entry.number, unit));
      this.#put(STAMP_KEY, randomBytes(STAMP_BYTES).toString('hex'), unit);
    }
  }

  /** Outside any program's unit of work. */
  addAlone(entry: SpoolEntry, lines: readonly string[]): Promise<void> {
    return this.#store.transact((unit) => this.add(entry, lines, unit));
  }

  /** The oldest first. */
  async *list(): AsyncGenerator<SpoolEntry> {
    for await (const { value } of scanAll(this.#space, withPrefix(keyOf(ENTRIES)))) {
      yield contentOf<SpoolEntry>(value);
    }
  }

  find(number: number): Promise<SpoolEntry | undefined> {
    return this.#get(keyOf(ENTRIES, number));
  }

  /** Without their trailing blanks. */
  async *lines(number: number): AsyncGenerator<string> {
    for await (const { value } of scanAll(this.#space, withPrefix(keyOf(LINES, number)))) {
      yield* contentOf<string[]>(value);
    }
  }

  /** False if there was none. */
  delete(number: number): Promise<boolean> {
    return this.#store.transact(async (unit) => {
      const entry = await this.#lock(number, unit);
      if (entry !== undefined) {
        this.#remove(entry, unit);
      }
      return entry !== undefined;
    });
  }

  /** It changes whenever a nucleus queues a message. */
  stamp(): Promise<string | undefined> {
    return this.#get(STAMP_KEY);
  }

  /** The numbers of the oldest messages that wait for a receiver. */
  async queued(receiver: Receiver, most: number): Promise<number[]> {
    const places = await this.#space.scan(withPrefix(keyOf(queueOf(receiver))), most);
    return places.map(({ value }) => contentOf<number>(value));
  }

  /** Takes a message out of one queue, and out of the spool if that was the last. */
  noteSeen(number: number, receiver: Receiver): Promise<void> {
    return this.#store.transact(async (unit) => {
      const entry = await this.#lock(number, unit);
      if (entry?.kind !== 'message') {
        return;
      }
      const receivers = entry.receivers.filter((other) => receiverKey(other) !== receiverKey(receiver));
      if (receivers.length === 0) {
        return this.#remove(entry, unit);
      }
      this.#space.delete(keyOf(queueOf(receiver), number), unit);
      this.#put(keyOf(ENTRIES, number), { ...entry, receivers }, unit);
    });
  }

  async #lock(number: number, unit: UnitOfWork): Promise<SpoolEntry | undefined> {
    await this.#space.lock(keyOf(ENTRIES, number), unit);
    return this.#get(keyOf(ENTRIES, number), unit);
  }

  #remove(entry: SpoolEntry, unit: UnitOfWork): void {
    this.#space.delete(keyOf(ENTRIES, entry.number), unit);
    for (let first = 0; first < entry.lineCount; first += LINES_PER_PAGE) {
      this.#space.delete(keyOf(LINES, entry.number, first), unit);
    }
    if (entry.kind === 'message') {
      entry.receivers.forEach((to) => this.#space.delete(keyOf(queueOf(to), entry.number), unit));
    }
  }

  async #get<Content>(key: Buffer, unit?: UnitOfWork): Promise<Content | undefined> {
    const value = await this.#space.get(key, unit);
    return value && contentOf<Content>(value);
  }

  #put(key: Buffer, content: unknown, unit: UnitOfWork): void {
    this.#space.put(key, encodeVersioned(FORMAT, Buffer.from(JSON.stringify(content))), unit);
  }
}

function queueOf(receiver: Receiver): string {
  return `${QUEUES}${receiverKey(receiver)}\0`;
}

function keyOf(prefix: string, ...numbers: number[]): Buffer {
  return Buffer.from(prefix + numbers.map((number) => String(number).padStart(NUMBER_DIGITS, '0')).join(''));
}

function contentOf<Content>(value: Uint8Array): Content {
  return JSON.parse(decodeVersioned(FORMAT, value, 'A spool record').toString()) as Content;
}
