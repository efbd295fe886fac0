import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { RootDatabase, Transaction } from 'lmdb';
import type { Lmdb } from './library.js';
import { throughTurnstile } from './turnstile.js';

const FILE = 'members.mdb';
const LMDB_MAGIC: Buffer = Buffer.from(Uint32Array.of(0xbeefc0de).buffer);
const MAXIMUM_MEMBERS = 1024;
/** Tells this process from an earlier one that had its id. */
const STARTED: string = Math.round(performance.timeOrigin).toString(36);

/**
 * Who has the store open. Each member keeps a read transaction on an empty database. LMDB ties that to a file
 * lock, which the system drops when the process dies, and Node has no other way to such a lock.
 */
export class Members {
  readonly id: string = `${process.pid}.${STARTED}.${randomBytes(4).toString('hex')}`;
  readonly #folder: string;
  readonly #database: RootDatabase;
  #presence: Transaction | undefined;

  private constructor(folder: string, database: RootDatabase) {
    this.#folder = folder;
    this.#database = database;
  }

  /** Opening this file must not meet the last user's closing of it, as FileGate explains. */
  static open(lmdb: Lmdb, folder: string): Promise<Members> {
    const path = join(folder, FILE);
    return throughTurnstile(folder, () => {
      discardIfDamaged(path);
      return new Members(folder, lmdb.open({ path, overlappingSync: false, maxReaders: MAXIMUM_MEMBERS }));
    });
  }

  static haveMet(folder: string): boolean {
    return existsSync(join(folder, FILE));
  }

  /** Runs while no other process opens or closes the store. `alone` says that no other has it open. */
  exclusively<T>(action: (alone: boolean) => T): T {
    return this.whileNoneOpens(() => {
      this.#presence ??= this.#database.useReadTransaction();
      return action(this.#processIds().length === 1);
    });
  }

  /** The same, but it stops being a member before the next process has its turn. */
  leaving<T>(action: (alone: boolean) => T): T {
    return this.exclusively((alone) => {
      this.#depart();
      return action(alone);
    });
  }

  whileNoneOpens<T>(action: () => T): T {
    return this.#database.transactionSync(action);
  }

  /** A test for members' ids, as of now. */
  living(): (member: string) => boolean {
    const processIds = this.#processIds();
    return (member) => {
      const [processId, started] = member.split('.');
      return Number(processId) === process.pid ? started === STARTED : processIds.includes(processId);
    };
  }

  async close(): Promise<void> {
    this.#depart();
    await throughTurnstile(this.#folder, () => this.#database.close());
  }

  #depart(): void {
    this.#presence?.done();
    this.#presence = undefined;
    this.#database.resetReadTxn();
  }

  #processIds(): string[] {
    this.#database.readerCheck();
    return [...this.#database.readerList().matchAll(/^ *(\d+) [\da-f]+ \d/gm)].map((match) => match[1]);
  }
}

/** The file holds nothing but LMDB's two headers, and is made anew if it lacks one. */
function discardIfDamaged(path: string): void {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  if (bytes.length > 0 && bytes.indexOf(LMDB_MAGIC) === bytes.lastIndexOf(LMDB_MAGIC)) {
    rmSync(path, { force: true });
  }
}
