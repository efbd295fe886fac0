import { setImmediate as nextTurn } from 'node:timers/promises';
import type { KeySpace, Store, UnitOfWork } from '@complete370/vsam';
import { scanAll, withPrefix } from '../system-data/versioned-values.js';
import { decodeContent, decodeSummary, encodeContent, encodeSummary } from './dump-format.js';
import type { DumpContent, DumpSummary, ThreadDump } from './thread-dump.js';

const RING_SIZE: number = 32;

/** The first byte of a key. The second is the dump's number. */
const Kind = { LastNumber: 0, Summary: 1, Content: 2 } as const;
const LAST_NUMBER_KEY: Uint8Array = Uint8Array.of(Kind.LastNumber);

/** Thread dumps, in a ring: they count from 1 to 32, and then the oldest makes room. */
export class DumpStore {
  readonly #store: Pick<Store, 'transact'>;
  readonly #space: KeySpace;
  #lastWrite: Promise<unknown> = Promise.resolve();
  #waiting: number = 0;

  constructor(store: Pick<Store, 'keySpace' | 'transact'>) {
    this.#store = store;
    this.#space = store.keySpace('dumps');
  }

  /** Gives the dump's number, or none if a ring's worth is still waiting to be written. */
  async add(summary: Omit<DumpSummary, 'number'>, content: DumpContent): Promise<number | undefined> {
    if (this.#waiting >= RING_SIZE) {
      return undefined;
    }
    this.#waiting++;
    const write = this.#lastWrite.then(() => this.#write(summary, content)).finally(() => this.#waiting--);
    this.#lastWrite = write.catch(() => undefined);
    return write;
  }

  /** Resolves when the dumps taken so far are on disk. */
  async settle(): Promise<void> {
    await this.#lastWrite;
  }

  /** The newest first. */
  async list(): Promise<DumpSummary[]> {
    await this.settle();
    const last = (await this.#space.get(LAST_NUMBER_KEY))?.[0] ?? 0;
    const age = ({ number }: DumpSummary): number => (last - number + RING_SIZE) % RING_SIZE;
    const summaries: DumpSummary[] = [];
    for await (const { value } of scanAll(this.#space, withPrefix(Uint8Array.of(Kind.Summary)))) {
      summaries.push(decodeSummary(value));
    }
    return summaries.sort((one, other) => age(one) - age(other));
  }

  async read(number: number): Promise<ThreadDump | undefined> {
    const [summary, content] = await this.#withDump(number, (keys) =>
      Promise.all(keys.map((key) => this.#space.get(key))),
    );
    return summary && content && { ...decodeSummary(summary), ...(await decodeContent(content)) };
  }

  /** False if there is no such dump. With `time`, a later one that has taken the number stays. */
  delete(number: number, time?: string): Promise<boolean> {
    return this.#withDump(number, async (keys, unit) => {
      const summary = await this.#space.get(keys[0]);
      const exists = summary !== undefined && (time === undefined || decodeSummary(summary).time === time);
      if (exists) {
        keys.forEach((key) => this.#space.delete(key, unit));
      }
      return exists;
    });
  }

  /** Under the ring's lock, so that no new dump takes the number meanwhile. No dump has the number 0. */
  async #withDump<Result>(
    number: number,
    action: (keys: Uint8Array[], unit: UnitOfWork) => Promise<Result>,
  ): Promise<Result> {
    await this.settle();
    const slot = Number.isInteger(number) && number >= 1 && number <= RING_SIZE ? number : 0;
    return this.#store.transact(async (unit) => {
      await this.#space.lock(LAST_NUMBER_KEY, unit);
      return action([Uint8Array.of(Kind.Summary, slot), Uint8Array.of(Kind.Content, slot)], unit);
    });
  }

  async #write(summary: Omit<DumpSummary, 'number'>, content: DumpContent): Promise<number> {
    // The terminal's answer goes first.
    await nextTurn();
    const encoded = await encodeContent(content);
    return this.#store.transact(async (unit) => {
      await this.#space.lock(LAST_NUMBER_KEY, unit);
      const number = (((await this.#space.get(LAST_NUMBER_KEY, unit))?.[0] ?? 0) % RING_SIZE) + 1;
      this.#space.put(LAST_NUMBER_KEY, Uint8Array.of(number), unit);
      this.#space.put(Uint8Array.of(Kind.Summary, number), encodeSummary({ ...summary, number }), unit);
      this.#space.put(Uint8Array.of(Kind.Content, number), encoded, unit);
      return number;
    });
  }
}
