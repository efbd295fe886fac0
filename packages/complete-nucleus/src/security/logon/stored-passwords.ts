import { ULG } from '@complete370/messages/groups/ulg';
import type { RecordView } from '../../system-data/record-view.js';
import { matchesPassword } from '../passwords.js';
import { passwordFields } from '../user-directory.js';
import type { UserEntry } from '../users.js';
import type { Authenticator, Credentials, Verdict } from './authenticator.js';

const DAY: number = 86_400_000;

/** Checks passwords against the hashes in the system data. */
export class StoredPasswords implements Authenticator {
  readonly #users: Pick<RecordView<UserEntry>, 'update'>;
  readonly #passwordDays: number;

  constructor(users: Pick<RecordView<UserEntry>, 'update'>, passwordDays: number) {
    this.#users = users;
    this.#passwordDays = passwordDays;
  }

  async authenticate({ userId, password, newPassword }: Credentials, entry?: UserEntry): Promise<Verdict> {
    if (entry?.password === undefined || !(await matchesPassword(password, entry.password))) {
      return { refusal: ULG.ULG0027() };
    }
    if (newPassword === undefined) {
      return this.#hasExpired(entry) ? { refusal: ULG.ULG0014() } : {};
    }
    const changes = await passwordFields({ password: newPassword });
    return { finish: () => this.#users.update(userId, (stored) => ({ ...stored, ...changes })) };
  }

  /** A password of unknown age counts as old. */
  #hasExpired({ passwordExpired = false, passwordChanged }: UserEntry): boolean {
    const age = passwordChanged === undefined ? Infinity : Date.now() - Date.parse(passwordChanged);
    return passwordExpired || (this.#passwordDays > 0 && age > this.#passwordDays * DAY);
  }
}
