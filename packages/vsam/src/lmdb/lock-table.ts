import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { RootDatabase } from 'lmdb';
import { conflict } from '../locks/lock.js';
import type { Claim, LockMode, LockTable, Wait } from '../store/backend.js';
import { storeError, type Lmdb } from './library.js';
import type { Members } from './members.js';

/** One process's part in a lock. Those that want something stand in order of arrival. */
interface Stake {
  readonly member: string;
  readonly held?: LockMode;
  readonly wanted?: LockMode;
  /** Only in the row of waits. */
  readonly waits?: readonly Wait[];
}

interface SoleRow {
  readonly text: string;
  readonly bytes: Buffer;
}

const IF_ABSENT = { noOverwrite: true } as const;
const FILE = 'locks.mdb';
/** No lock's name starts like this. */
const WAITS_ROW = '*waits';

/** Names hold any character, which lmdb's own encoding of long strings does not give back. */
const UTF8_KEYS = {
  writeKey: (key: string | Buffer, target: Buffer, start: number): number =>
    start + target.write(key.toString(), start),
  readKey: (source: Buffer, start: number, end: number): string => source.toString('utf8', start, end),
};

/** Locks between processes, in a database of their own that is never flushed to disk. */
export class LmdbLockTable implements LockTable {
  onGrant: () => void = () => undefined;
  /** Called before a dead process's lock can go to anybody else. */
  onDeath: () => void = () => undefined;
  /** Each is a list of stakes in JSON. */
  readonly #rows: RootDatabase<string | Buffer, string>;
  /** The row of a lock that concerns no other process, as most do. It is never built or parsed again. */
  readonly #soleRows: Record<LockMode, SoleRow>;
  readonly #members: Members;
  readonly #folder: string;
  /** These two last for one transaction. */
  #isLiving: ((member: string) => boolean) | undefined;
  #sawDeath: boolean = false;

  /** Call it within `members.exclusively`. */
  constructor(lmdb: Lmdb, folder: string, members: Members, alone: boolean) {
    const path = join(folder, FILE);
    if (alone) {
      // It holds no living process's locks, and a power cut may have left it in any state.
      [path, `${path}-lock`].forEach((file) => rmSync(file, { force: true }));
    }
    this.#folder = folder;
    this.#members = members;
    this.#soleRows = { shared: soleRow(members.id, 'shared'), exclusive: soleRow(members.id, 'exclusive') };
    this.#rows = lmdb.open({
      path,
      encoding: 'string',
      keyEncoder: UTF8_KEYS,
      noSync: true,
      overlappingSync: false,
    });
  }

  exchange(claims: readonly Claim[]): boolean[] {
    const granted = this.#transaction(() => claims.map((claim) => this.#apply(claim)));
    if (granted.includes(true)) {
      this.onGrant();
    }
    return granted;
  }

  isHeldElsewhere(name: string): boolean {
    return this.#transaction(() => this.#others(this.#row(name)).some(({ held }) => held !== undefined));
  }

  exchangeWaits(waits: readonly Wait[]): Wait[] {
    return this.#transaction(() => {
      const others = this.#others(this.#row(WAITS_ROW));
      this.#save(WAITS_ROW, waits.length > 0 ? [...others, { member: this.#members.id, waits }] : others);
      return others.flatMap((stake) => stake.waits ?? []);
    });
  }

  /** Drops what dead processes have left, which would otherwise stay until somebody wanted it. */
  sweep(): void {
    this.#keepOnly((member) => member === this.#members.id || this.#lives(member));
  }

  async close(): Promise<void> {
    try {
      this.#keepOnly((member) => member !== this.#members.id);
    } catch {
      // On a full disk the stakes stay, and lapse when this process ends.
    }
    // With no asynchronous write to wait for, it is closed before the call returns.
    await this.#members.whileNoneOpens(() => [this.#rows.close()])[0];
  }

  #apply({ name, keep, want, urgent }: Claim): boolean {
    const member = this.#members.id;
    if (keep === undefined && want !== undefined && this.#takeIfFree(name, want)) {
      return true;
    }
    if (keep === undefined && want === undefined && this.#freeIfSole(name)) {
      return false;
    }
    const row = this.#row(name);
    const place = row.findIndex((stake) => stake.member === member && stake.wanted !== undefined);
    const ahead = this.#others(place < 0 ? row : row.slice(0, place));
    const behind = place < 0 ? [] : this.#others(row.slice(place));
    const granted =
      want !== undefined &&
      !ahead.some(({ held, wanted }) => conflict(held, want) || (!urgent && conflict(wanted, want))) &&
      !behind.some(({ held }) => conflict(held, want));
    const own: Stake = granted
      ? { member, held: keep === 'exclusive' ? keep : want }
      : { member, held: keep, wanted: want };
    this.#save(name, (own.held ?? own.wanted) ? [...ahead, own, ...behind] : [...ahead, ...behind]);
    return granted;
  }

  /** The usual case, in one step. lmdb's types leave out that `putSync` says whether it has written. */
  #takeIfFree(name: string, held: LockMode): boolean {
    const written: unknown = this.#rows.putSync(name, this.#soleRows[held].bytes, IF_ABSENT);
    return written === true;
  }

  #freeIfSole(name: string): boolean {
    const text = this.#rows.get(name);
    const { shared, exclusive } = this.#soleRows;
    return (text === exclusive.text || text === shared.text) && this.#rows.removeSync(name);
  }

  #others(row: readonly Stake[]): Stake[] {
    return row.filter(({ member }) => member !== this.#members.id && this.#lives(member));
  }

  #lives(member: string): boolean {
    const lives = (this.#isLiving ??= this.#members.living())(member);
    if (!lives && !this.#sawDeath) {
      this.#sawDeath = true;
      this.onDeath();
    }
    return lives;
  }

  #keepOnly(keeps: (member: string) => boolean): void {
    this.#transaction(() => {
      for (const name of [...this.#rows.getKeys({ start: undefined })]) {
        const row = this.#row(name);
        const kept = row.filter(({ member }) => keeps(member));
        if (kept.length < row.length) {
          this.#save(name, kept);
        }
      }
    });
  }

  #row(name: string): Stake[] {
    const text = this.#rows.get(name);
    return text === undefined ? [] : (JSON.parse(text.toString()) as Stake[]);
  }

  #save(name: string, row: Stake[]): void {
    if (row.length > 0) {
      this.#rows.putSync(name, JSON.stringify(row));
    } else {
      this.#rows.removeSync(name);
    }
  }

  #transaction<T>(action: () => T): T {
    this.#isLiving = undefined;
    this.#sawDeath = false;
    try {
      // Opening this file could undo a commit to it, as FileGate explains.
      return this.#members.whileNoneOpens(() => this.#rows.transactionSync(action));
    } catch (error) {
      throw storeError(this.#folder, error);
    }
  }
}

function soleRow(member: string, held: LockMode): SoleRow {
  const text = JSON.stringify([{ member, held }]);
  return { text, bytes: Buffer.from(text) };
}
