import { statfsSync } from 'node:fs';
import type { RootDatabase, Transaction } from 'lmdb';
import { storeClosed } from '../locks/lock-manager.js';
import type { Backend, Change, Entry, Range, Snapshot } from '../store/backend.js';
import { describeKey } from '../store/keys.js';
import { checkedCopy, CHECKSUM_BYTES, withChecksum } from './checksums.js';
import { damaged, diskFull, storeError, type Lmdb } from './library.js';
import { FileGate } from './file-gate.js';
import type { LmdbLockTable } from './lock-table.js';

export type DataFile = RootDatabase<Uint8Array, Uint8Array>;

/** Other processes' commits show in the next tick, or after this long within one. */
const FRESH_MILLISECONDS = 1;
const READER_CHECK_MILLISECONDS = 1000;
/** Left free, so that locks and reading still work when changes are refused. */
const RESERVE_BYTES = 256 * 1024;
/** The least that lmdb keeps mapped. It is address space only, and grows by itself. */
const MAP_BYTES = 2 ** 30;

const unchanged = (bytes: Uint8Array): Uint8Array => bytes;

export function openDataFile(lmdb: Lmdb, path: string): DataFile {
  return lmdb.open({
    path,
    overlappingSync: false,
    eventTurnBatching: false,
    maxReaders: 1024,
    mapSize: MAP_BYTES,
    // lmdb lends its own buffers instead of copying: `checkedCopy` makes the one copy that is needed.
    encoding: 'binary',
    encoder: { encode: unchanged, decode: unchanged },
    keyEncoder: {
      writeKey(key: Uint8Array, target: Uint8Array, start: number): number {
        target.set(key, start);
        return start + key.length;
      },
      readKey: (source: Uint8Array, start: number, end: number) =>
        new Uint8Array(source.buffer, source.byteOffset + start, end - start),
    },
  });
}

export class LmdbBackend implements Backend {
  readonly #data: DataFile;
  readonly #folder: string;
  readonly #gate: FileGate;
  readonly #leave: () => Promise<void>;
  #freshUntil: number = 0;
  #nextReaderCheck: number = 0;
  #expiring: boolean = false;
  #closed: boolean = false;

  constructor(
    folder: string,
    data: DataFile,
    readonly locks: LmdbLockTable,
    leave: () => Promise<void>,
  ) {
    this.#folder = folder;
    this.#data = data;
    this.#leave = leave;
    this.#gate = new FileGate(locks);
    data.on('aftercommit', ({ txnId }: { txnId?: number }) => txnId ?? muteStackTrace());
    locks.onGrant = () => (this.#freshUntil = 0);
    // A commit whose process died at its very end is seen by readers only once a writer has begun.
    locks.onDeath = () => data.transactionSync(() => undefined);
  }

  get(key: Uint8Array, transaction?: Transaction): Uint8Array | undefined {
    this.#refresh();
    try {
      const stored = transaction ? this.#data.get(key, { transaction }) : this.#data.getBinaryFast(key);
      return stored && this.#checked(key, stored).subarray(key.length, -CHECKSUM_BYTES);
    } catch (error) {
      throw storeError(this.#folder, error);
    }
  }

  scan({ low, high, backward }: Range, limit: number, transaction?: Transaction): Entry[] {
    this.#refresh();
    const options = backward
      ? { start: high, end: low, reverse: true, exclusiveStart: true, inclusiveEnd: true, limit, transaction }
      : { start: low, end: high, limit, transaction };
    const entries: Entry[] = [];
    try {
      for (const { key, value } of this.#data.getRange(options)) {
        const { buffer, byteOffset, length } = this.#checked(key, value);
        entries.push({
          key: new Uint8Array(buffer, byteOffset, key.length),
          value: new Uint8Array(buffer, byteOffset + key.length, length - key.length - CHECKSUM_BYTES),
        });
      }
    } catch (error) {
      throw storeError(this.#folder, error);
    }
    return entries;
  }

  count({ low, high }: Range): number {
    this.#refresh();
    return this.#data.getKeysCount({ start: low, end: high });
  }

  async write(changes: Iterable<Change>): Promise<void> {
    this.#checkOpen();
    // Nothing may throw inside a batch, because lmdb would commit the part before.
    const stored = Array.from(changes, ({ key, value }) => ({
      key,
      value: value && withChecksum(key, value),
    }));
    try {
      this.#checkRoom(stored);
      this.#dropDeadReaders();
      await this.#gate.committing(() =>
        this.#data.batch(() => {
          for (const { key, value } of stored) {
            void (value ? this.#data.put(key, value) : this.#data.remove(key));
          }
        }),
      );
    } catch (error) {
      throw storeError(this.#folder, await causeOf(error));
    }
    this.#freshUntil = 0;
  }

  snapshot(): Snapshot {
    this.#refresh();
    const transaction = this.#data.useReadTransaction();
    return {
      get: (key) => this.get(key, transaction),
      scan: (range, limit) => this.scan(range, limit, transaction),
      close: () => (this.#closed ? undefined : transaction.done()),
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#gate.closing(() => this.#data.close());
    await this.#leave();
  }

  /** Deleting is always tried, because it makes room. */
  #checkRoom(changes: readonly Change[]): void {
    const bytes = changes.reduce((sum, { key, value }) => sum + (value ? key.length + value.length : 0), 0);
    const { bavail, bfree, bsize, blocks } = statfsSync(this.#folder);
    const free = (process.getuid?.() === 0 ? bfree : bavail) * bsize;
    if (bytes > 0 && blocks > 0 && free < RESERVE_BYTES + 3 * bytes) {
      throw diskFull(this.#folder);
    }
  }

  /** The snapshot of a killed process would keep freed pages from being reused, and the file would swell. */
  #dropDeadReaders(): void {
    if (performance.now() > this.#nextReaderCheck) {
      this.#nextReaderCheck = performance.now() + READER_CHECK_MILLISECONDS;
      this.#data.readerCheck();
    }
  }

  #checked(key: Uint8Array, stored: Uint8Array): Uint8Array {
    const bytes = checkedCopy(key, stored);
    if (bytes === undefined) {
      throw damaged(this.#folder, `the entry with key ${describeKey(key)} fails its checksum`);
    }
    return bytes;
  }

  /** lmdb itself keeps a snapshot until a timer fires, which is too late for a process told of a commit. */
  #refresh(): void {
    this.#checkOpen();
    const now = performance.now();
    if (now < this.#freshUntil) {
      return;
    }
    this.#data.resetReadTxn();
    this.#freshUntil = now + FRESH_MILLISECONDS;
    if (!this.#expiring) {
      this.#expiring = true;
      process.nextTick(() => {
        this.#expiring = false;
        this.#freshUntil = 0;
      });
    }
  }

  #checkOpen(): void {
    if (this.#closed) {
      throw storeClosed();
    }
  }
}

/** Right after announcing a failed commit, lmdb prints its stack trace. The caller gets a proper error. */
function muteStackTrace(): void {
  const print = console.error;
  console.error = () => undefined;
  queueMicrotask(() => (console.error = print));
}

/** lmdb gives the cause of a failed commit as a promise, which must not be left unhandled. */
function causeOf(error: unknown): Promise<unknown> {
  const { commitError } = error as { commitError?: Promise<never> };
  return commitError ? commitError.catch((cause: unknown) => cause) : Promise.resolve(error);
}
