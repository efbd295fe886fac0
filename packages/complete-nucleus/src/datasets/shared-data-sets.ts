import type { CodePage } from '@complete370/ebcdic';
import type { DataSet, Store } from '@complete370/vsam';
import type { Lease } from './open-file.js';

interface Shared {
  readonly opened: Promise<DataSet>;
  users: number;
}

interface Use {
  readonly ddName: string;
  isWithdrawn: boolean;
  readonly release: () => Promise<void>;
}

/** Opens each data set once for all the programs of a nucleus, and closes it when the last is done. */
export class SharedDataSets {
  readonly #store: Pick<Store, 'open'>;
  readonly #codePage: CodePage;
  readonly #shared: Map<string, Shared> = new Map();
  readonly #uses: Set<Use> = new Set();

  constructor(store: Pick<Store, 'open'>, codePage: CodePage) {
    this.#store = store;
    this.#codePage = codePage;
  }

  async lease(ddName: string, name: string, access: 'read' | 'update'): Promise<Lease> {
    const key = `${name} ${access}`;
    const shared = this.#shared.get(key) ?? {
      opened: this.#store.open(name, { access, recordLevelSharing: true, codePage: this.#codePage }),
      users: 0,
    };
    this.#shared.set(key, shared);
    shared.users++;
    const use: Use = { ddName, isWithdrawn: false, release: () => this.#release(use, key, shared) };
    this.#uses.add(use);
    try {
      return Object.assign(use, { dataSet: await shared.opened });
    } catch (error) {
      await use.release();
      throw error;
    }
  }

  /** How many programs have the file open. */
  usersOf(ddName: string): number {
    return this.#usesOf(ddName).length;
  }

  /** Takes the file from every program that has it open. */
  async withdraw(ddName: string): Promise<void> {
    const uses = this.#usesOf(ddName);
    uses.forEach((use) => (use.isWithdrawn = true));
    await Promise.all(uses.map((use) => use.release()));
  }

  #usesOf(ddName: string): Use[] {
    return [...this.#uses].filter((use) => use.ddName === ddName);
  }

  async #release(use: Use, key: string, shared: Shared): Promise<void> {
    if (this.#uses.delete(use) && --shared.users === 0) {
      this.#shared.delete(key);
      const dataSet = await shared.opened.catch(() => undefined);
      await dataSet?.close();
    }
  }
}
