import { ULG } from '@complete370/messages/groups/ulg';
import type { RecordView } from '../../system-data/record-view.js';
import { isUsablePassword } from '../passwords.js';
import type { UserEntry } from '../users.js';
import { isRefused, type Authenticator, type Credentials, type Verdict } from './authenticator.js';
import { failureCount, isLockedOut, withFailure, type AttemptLimits } from './failed-attempts.js';

export interface PasswordGateServices {
  readonly users: Pick<RecordView<UserEntry>, 'get' | 'update'>;
  readonly authenticator: Authenticator;
  readonly limits: AttemptLimits;
}

/** Every password that a user types passes here, so that each wrong one counts towards the lock. */
export class PasswordGate {
  /** Wrong passwords since the nucleus started. */
  violations: number = 0;
  readonly #services: PasswordGateServices;
  readonly #lastChecks: Map<string, Promise<unknown>> = new Map();

  constructor(services: PasswordGateServices) {
    this.#services = services;
  }

  /** One check at a time for each user, or many terminals at once would each get a guess before the lock. */
  async check(credentials: Credentials, address: string): Promise<Verdict> {
    const { userId } = credentials;
    const run = (): Promise<Verdict> => this.#check(credentials, address);
    const check = this.#lastChecks.get(userId)?.then(run, run) ?? run();
    this.#lastChecks.set(userId, check);
    try {
      return await check;
    } finally {
      if (this.#lastChecks.get(userId) === check) {
        this.#lastChecks.delete(userId);
      }
    }
  }

  async #check(credentials: Credentials, address: string): Promise<Verdict> {
    const { users, authenticator, limits } = this.#services;
    const { userId, password, newPassword } = credentials;
    if (password === '') {
      return { refusal: ULG.ULG0024() };
    }
    if (newPassword !== undefined && (newPassword === password || !isUsablePassword(newPassword))) {
      return { refusal: ULG.ULG0025() };
    }
    const entry = await users.get(userId);
    const failures = entry === undefined ? 0 : failureCount(entry, address, limits, new Date());
    if (entry !== undefined && isLockedOut(entry, address, limits, new Date())) {
      return { refusal: ULG.ULG0035(), detail: 'too many wrong passwords', failures };
    }
    const verdict = await authenticator.authenticate(credentials, entry);
    if (!isRefused(verdict) || verdict.refusal.id !== ULG.ULG0027().id) {
      return verdict;
    }
    this.violations++;
    await users.update(userId, (stored) => withFailure(stored, address, limits, new Date()));
    return { ...verdict, failures: failures + 1 };
  }
}
