import { closeSync, existsSync, fsyncSync, openSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StoreError } from '../errors.js';
import { damaged } from './library.js';

const FORMAT = 1;
/** The seal while the store is open and its data file known to be sound. */
const IN_USE = 'in use';

/**
 * The small files beside the data: the format's version, and a seal. The last process to close the store
 * seals it with the data file's size and time. A broken seal means a crash, a copy or an outside change.
 */
export class StoreFolder {
  readonly dataPath: string;
  readonly #formatPath: string;
  readonly #sealPath: string;

  constructor(readonly path: string) {
    this.dataPath = join(path, 'data.mdb');
    this.#formatPath = join(path, 'format');
    this.#sealPath = join(path, 'seal');
  }

  exists(): boolean {
    return existsSync(this.#formatPath);
  }

  dataBytes(): number {
    return statSync(this.dataPath, { throwIfNoEntry: false })?.size ?? 0;
  }

  checkFormat(): void {
    const format = Number(/^complete370 store (\d+)\s*$/.exec(readFileSync(this.#formatPath, 'utf8'))?.[1]);
    if (Number.isNaN(format)) {
      throw damaged(this.path, "its file 'format' is unreadable");
    }
    if (format > FORMAT) {
      const cause = `has format ${format}, and this release reads up to ${FORMAT}. Use a newer release.`;
      throw new StoreError('newerFormat', `The store in ${this.path} ${cause}`);
    }
  }

  /** Makes the store exist: from now on a missing data file is damage. */
  writeFormat(): void {
    flush(this.dataPath);
    writeFileSync(`${this.#formatPath}.new`, `complete370 store ${FORMAT}\n`, { flush: true });
    renameSync(`${this.#formatPath}.new`, this.#formatPath);
    if (process.platform !== 'win32') {
      flush(this.path, 'r');
    }
  }

  isSealed(alone: boolean): boolean {
    const seal = existsSync(this.#sealPath) ? readFileSync(this.#sealPath, 'utf8') : undefined;
    return seal === (alone ? this.#stamp() : IN_USE);
  }

  markInUse(): void {
    this.#writeSeal(IN_USE);
  }

  seal(): void {
    if (this.isSealed(false)) {
      this.#writeSeal(this.#stamp());
    }
  }

  breakSeal(): void {
    rmSync(this.#sealPath, { force: true });
  }

  #stamp(): string {
    const status = statSync(this.dataPath, { bigint: true, throwIfNoEntry: false });
    return `${status?.size} ${status?.ctimeNs}`;
  }

  #writeSeal(text: string): void {
    try {
      writeFileSync(this.#sealPath, text);
    } catch {
      // Without a seal the next opening checks the file, and that is all.
    }
  }
}

function flush(path: string, flags: string = 'r+'): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
