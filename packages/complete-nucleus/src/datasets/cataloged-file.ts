import type { BrowseOptions, Key, KeyField, Organization, StoredRecord } from '@complete370/vsam';
import { LastingBrowse } from './lasting-browse.js';
import type { OpenFile } from './open-file.js';

/**
 * An open file for a TypeScript program. Every request is part of the program's unit of work. What the file
 * catalog forbids is a `FileError`, and what VSAM refuses a `VsamError`. A deadlock ends the program.
 */
export class CatalogedFile {
  readonly ddName: string;
  readonly organization: Organization;
  /** Absent if records are found by RBA or by number. */
  readonly key: KeyField | undefined;
  readonly maximumRecordLength: number;
  readonly #file: OpenFile;
  readonly #close: () => Promise<void>;

  constructor(file: OpenFile, close: () => Promise<void>) {
    this.ddName = file.ddName;
    this.organization = file.dataSet.cluster.organization;
    this.key = file.dataSet.key;
    this.maximumRecordLength = file.dataSet.cluster.recordSize.maximum;
    this.#file = file;
    this.#close = close;
  }

  async read(key: Key): Promise<Uint8Array | undefined> {
    this.#file.require('retrieve');
    return this.#file.perform('GET', 'read', (unit) => this.#file.dataSet.read(key, unit));
  }

  /** Locks the record until the program next waits for the terminal, or ends. */
  async readForUpdate(key: Key): Promise<Uint8Array | undefined> {
    this.#file.require('update');
    return this.#file.perform('GET', 'lock', (unit) => this.#file.dataSet.readForUpdate(key, unit));
  }

  /** Gives the record's key, RBA or number. */
  async insert(record: Uint8Array): Promise<Uint8Array | number> {
    this.#file.require('add');
    return this.#file.perform('PUT', 'lock', (unit) => this.#file.dataSet.insert(record, unit));
  }

  /** Fills a slot of a relative file. */
  async insertAt(number: number, record: Uint8Array): Promise<void> {
    this.#file.require('add');
    return this.#file.perform('PUT', 'lock', (unit) => this.#file.dataSet.insertAt(number, record, unit));
  }

  async update(key: Key, record: Uint8Array): Promise<void> {
    this.#file.require('update');
    return this.#file.perform('PUT', 'lock', (unit) => this.#file.dataSet.update(key, record, unit));
  }

  async erase(key: Key): Promise<void> {
    this.#file.require('update');
    return this.#file.perform('ERASE', 'lock', (unit) => this.#file.dataSet.erase(key, unit));
  }

  /** Takes no locks, and goes on where it was after a wait for the terminal. */
  async *browse(options: BrowseOptions = {}): AsyncGenerator<StoredRecord, undefined> {
    this.#file.require('retrieve');
    const cursor = new LastingBrowse(this.#file.dataSet, options);
    for (let found; (found = await this.#file.perform('GET', 'read', (unit) => cursor.next(unit)));) {
      yield found;
    }
  }

  /** The program's end does it too. */
  close(): Promise<void> {
    return this.#close();
  }
}
