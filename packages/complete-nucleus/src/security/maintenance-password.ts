import { createHash, timingSafeEqual } from 'node:crypto';
import type { RecordView } from '../system-data/record-view.js';
import type { SystemData } from '../system-data/system-data.js';
import { matchesPassword, type PasswordHash } from './passwords.js';
import { checkedHash } from './user-directory.js';

const RECORD: string = 'MAINTENANCE';

/** The second password, which control users need for work on users and rules. A new home has none. */
export class MaintenancePassword {
  readonly #records: RecordView<{ readonly password: PasswordHash }>;
  readonly #fromSysparms: string | undefined;

  /** One in the system data takes the place of the sysparm ULOGM. */
  constructor(systemData: Pick<SystemData, 'view'>, fromSysparms: string | undefined) {
    this.#records = systemData.view('SECURITY', '');
    this.#fromSysparms = fromSysparms;
  }

  async isSet(): Promise<boolean> {
    return this.#fromSysparms !== undefined || (await this.#records.get(RECORD)) !== undefined;
  }

  /** False if none is set. */
  async matches(password: string): Promise<boolean> {
    const stored = await this.#records.get(RECORD);
    if (stored !== undefined) {
      return matchesPassword(password, stored.password);
    }
    return this.#fromSysparms !== undefined && timingSafeEqual(digest(password), digest(this.#fromSysparms));
  }

  async set(password: string): Promise<void> {
    await this.#records.put(RECORD, { password: await checkedHash(password) });
  }

  /** Leaves that of the sysparms, if there is one. */
  async remove(): Promise<void> {
    await this.#records.delete(RECORD);
  }
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text.normalize()).digest();
}
