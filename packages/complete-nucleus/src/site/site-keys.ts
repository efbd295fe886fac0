import type { KeyLines, UserPreferences } from '../security/users.js';
import type { RecordView } from '../system-data/record-view.js';

const COM_PASS: string = 'USTACK';

/** The PF keys that all users have, by program. They are kept in memory, since each program's start asks. */
export class SiteKeys {
  readonly #view: RecordView<KeyLines>;
  #tables: Readonly<Record<string, KeyLines>> = {};

  constructor(view: RecordView<KeyLines>) {
    this.#view = view;
  }

  async load(): Promise<Readonly<Record<string, KeyLines>>> {
    return (this.#tables = Object.fromEntries(await this.#view.list()));
  }

  /** A table without keys is removed. */
  async save(program: string, keys: KeyLines): Promise<void> {
    await (Object.keys(keys).length > 0 ? this.#view.put(program, keys) : this.#view.delete(program));
    await this.load();
  }

  /** The user's own keys come before the site's. */
  inForce(program: string, user: Pick<UserPreferences, 'pfKeys' | 'programKeys'> | undefined): KeyLines {
    return {
      ...this.#tables[program],
      ...(program === COM_PASS ? user?.pfKeys : user?.programKeys[program]),
    };
  }
}
