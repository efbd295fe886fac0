import type { KeySpace, Store, UnitOfWork } from '@complete370/vsam';
import type { Home } from '../home/home.js';
import type { AccountingRecord } from './accounting-record.js';

export interface AccountingQuery {
  readonly userId?: string;
  /** Oldest first, unless this is set. */
  readonly newestFirst?: boolean;
}

const NUMBER_BYTES: number = 6;
/** Sorts before every record. */
const COUNTER_KEY: Uint8Array = keyOf(0);
const PAGE_RECORDS: number = 500;

/** The accounting records in the store, numbered across all the nuclei that share it. */
export class AccountingLog {
  readonly #store: Pick<Store, 'transact'>;
  readonly #space: KeySpace;

  constructor(store: Pick<Store, 'transact' | 'keySpace'>) {
    this.#store = store;
    this.#space = store.keySpace('accounting');
  }

  /** One commit, which also drops the oldest records beyond the limit. */
  append(records: readonly AccountingRecord[], limit: number): Promise<void> {
    return this.#store.transact(async (unit) => {
      await this.#space.lock(COUNTER_KEY, unit);
      const counter = await this.#space.get(COUNTER_KEY, unit);
      let last = counter === undefined ? 0 : numberOf(counter);
      for (const record of records) {
        this.#space.put(keyOf(++last), Buffer.from(JSON.stringify(record)), unit);
      }
      this.#space.put(COUNTER_KEY, keyOf(last), unit);
      await this.#dropUpTo(last - limit, records.length + PAGE_RECORDS, unit);
    });
  }

  async *read({ userId, newestFirst = false }: AccountingQuery = {}): AsyncGenerator<AccountingRecord> {
    const counter = await this.#space.get(COUNTER_KEY);
    let [low, high] = [1, counter === undefined ? 0 : numberOf(counter)];
    while (low <= high) {
      const range = { low: keyOf(low), high: keyOf(high + 1), backward: newestFirst };
      const page = await this.#space.scan(range, PAGE_RECORDS);
      const records = page.map(({ value }) => JSON.parse(Buffer.from(value).toString()) as AccountingRecord);
      yield* records.filter((record) => userId === undefined || record.userId === userId);
      if (page.length < PAGE_RECORDS) {
        return;
      }
      const reached = numberOf(page[page.length - 1].key);
      [low, high] = newestFirst ? [low, reached - 1] : [reached + 1, high];
      // A search for one user's records must not keep the terminals waiting.
      await new Promise(setImmediate);
    }
  }

  /** After the limit has been lowered, the surplus goes a page at a time. */
  async #dropUpTo(number: number, most: number, unit: UnitOfWork): Promise<void> {
    if (number > 0) {
      const surplus = await this.#space.scan({ low: keyOf(1), high: keyOf(number + 1) }, most, unit);
      surplus.forEach(({ key }) => this.#space.delete(key, unit));
    }
  }
}

/** Works with or without a running nucleus. */
export async function* readAccountingRecords(
  home: Pick<Home, 'data'>,
  query?: AccountingQuery,
): AsyncGenerator<AccountingRecord> {
  yield* new AccountingLog((await home.data()).store).read(query);
}

function keyOf(number: number): Uint8Array {
  const key = Buffer.alloc(NUMBER_BYTES);
  key.writeUIntBE(number, 0, NUMBER_BYTES);
  return key;
}

function numberOf(key: Uint8Array): number {
  return Buffer.from(key).readUIntBE(0, NUMBER_BYTES);
}
