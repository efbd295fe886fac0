import type { Entry, Range, Reader } from '../store/backend.js';
import { rangeBeyond } from '../store/keys.js';
import type { AccessPath } from './access-path.js';
import type { StoredRecord } from './data-set.js';

// Many browses end after a screenful, so pages start small.
const FIRST_PAGE = 8;
const LARGEST_PAGE = 256;

/** Written by hand, because an async generator costs as much for each record as reading it does. */
export class Browse implements AsyncIterableIterator<StoredRecord> {
  readonly #path: AccessPath;
  #rest: Range;
  readonly #reader: Reader & { readonly version?: number };
  #page: Entry[] = [];
  #taken: number = 0;
  #pageSize: number = FIRST_PAGE;
  #version: number | undefined;
  #loading: Promise<void> | undefined;
  #done: boolean = false;

  constructor(path: AccessPath, range: Range, reader: Reader) {
    this.#path = path;
    this.#rest = range;
    this.#reader = reader;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<StoredRecord>> {
    if (this.#done) {
      return Promise.resolve({ done: true, value: undefined });
    }
    if (this.#loading || this.#taken === this.#page.length || this.#version !== this.#reader.version) {
      return (this.#loading ??= this.#load()).then(() => this.next());
    }
    const { key, value } = this.#page[this.#taken++];
    return Promise.resolve({ done: false, value: { key: this.#path.keyAt(key), record: value } });
  }

  async #load(): Promise<void> {
    this.#path.checkOpen(false);
    // A unit that writes as it browses would throw most of a large page away.
    this.#pageSize = this.#taken < this.#page.length ? 2 : Math.min(2 * this.#pageSize, LARGEST_PAGE);
    if (this.#taken > 0) {
      this.#rest = rangeBeyond(this.#rest, this.#page[this.#taken - 1].key);
    }
    this.#version = this.#reader.version;
    this.#page = await this.#path.scan(this.#rest, this.#pageSize, this.#reader);
    this.#taken = 0;
    this.#done = this.#page.length === 0;
    this.#loading = undefined;
  }
}
