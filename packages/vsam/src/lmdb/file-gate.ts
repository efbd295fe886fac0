import { setTimeout as pause } from 'node:timers/promises';
import { internalLock } from '../locks/names.js';
import type { LockMode } from '../store/backend.js';
import type { LmdbLockTable } from './lock-table.js';

const NAME: string = internalLock('the data file');
const RETRY_MILLISECONDS = 100;

/**
 * Keeps opening the data file apart from committing to it and closing it, which lmdb 3.5.9 does not do.
 * Opening reads the latest transaction id and, without a lock, makes that the current one for all processes
 * (`mdb_env_open2`), so a commit in between is undone. And the last user to close a file destroys its
 * mutexes, even if another process is just opening it.
 */
export class FileGate {
  readonly #table: LmdbLockTable;
  #retry: NodeJS.Timeout | undefined;

  constructor(table: LmdbLockTable) {
    this.#table = table;
  }

  opening<T>(action: () => T | Promise<T>): Promise<T> {
    return this.#holding('exclusive', action);
  }

  committing<T>(action: () => Promise<T>): Promise<T> {
    return this.#holding('shared', action);
  }

  async closing(close: () => Promise<void>): Promise<void> {
    // On a full disk the gate may fail, and the file must be closed all the same.
    await this.#holding('shared', close).catch(close);
    clearTimeout(this.#retry);
  }

  async #holding<T>(mode: LockMode, action: () => T | Promise<T>): Promise<T> {
    clearTimeout(this.#retry);
    try {
      while (!this.#claim(mode)) {
        await pause(1);
      }
      return await action();
    } finally {
      this.#release();
    }
  }

  /** A full disk must neither fail a commit that has succeeded nor leave the gate shut. */
  #release(): void {
    try {
      this.#claim(undefined);
    } catch {
      this.#retry = setTimeout(() => this.#release(), RETRY_MILLISECONDS).unref();
    }
  }

  #claim(want: LockMode | undefined): boolean {
    return this.#table.exchange([{ name: NAME, keep: undefined, want, urgent: false }])[0];
  }
}
