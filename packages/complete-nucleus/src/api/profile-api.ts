import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import { UPF } from '@complete370/messages/groups/upf';
import { UPW } from '@complete370/messages/groups/upw';
import type { UserTerminal } from '../security/authority.js';
import { isRefused } from '../security/logon/authenticator.js';
import { Refusal } from '../security/refusal.js';
import type { Security } from '../security/start-security.js';
import type { UserPreferences } from '../security/users.js';

export type ProfileApiServices = Pick<Security, 'users' | 'gate' | 'audit' | 'logons'>;

/** What users may change about themselves. A message is a refusal. */
export class ProfileApi {
  readonly #terminal: UserTerminal;
  readonly #services: ProfileApiServices;

  constructor(terminal: UserTerminal, services: ProfileApiServices) {
    this.#terminal = terminal;
    this.#services = services;
  }

  /** A wrong `password` counts towards the lock, as it does at logon. */
  async changePassword(password: string, newPassword: string): Promise<Message | undefined> {
    const { gate, audit, logons } = this.#services;
    const { id, logon, connection } = this.#terminal;
    if (logon === undefined) {
      return UPW.UPW0005();
    }
    if (password === '' || newPassword === '') {
      return password === '' ? UPW.UPW0001() : UPW.UPW0002();
    }
    const userId = logon.user.id;
    const verdict = await gate.check({ userId, password, newPassword }, connection.device.remoteAddress);
    if (!isRefused(verdict)) {
      await verdict.finish?.();
      return undefined;
    }
    const refusal = verdict.refusal.id === ULG.ULG0027().id ? UPW.UPW0006() : verdict.refusal;
    audit.refusal(refusal, id, userId, verdict.detail);
    if (verdict.failures !== undefined) {
      await logons.delayGuess(this.#terminal, verdict.failures);
    }
    return refusal;
  }

  /** They count at once. A user who has only a model has no record to keep them in. */
  async savePreferences(preferences: Partial<UserPreferences>): Promise<Message | undefined> {
    const { pfKeys, programKeys, libraryIds, language, mode } = preferences;
    const { users } = this.#services;
    const { logon } = this.#terminal;
    if (logon === undefined || (await users.get(logon.user.id)) === undefined) {
      return UPF.UPF0002();
    }
    const given = Object.entries({ pfKeys, programKeys, libraryIds, language, mode });
    const changes = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    try {
      await users.update(logon.user.id, changes);
    } catch (error) {
      if (error instanceof Refusal) {
        return error.reason;
      }
      throw error;
    }
    logon.user = { ...logon.user, ...changes };
    return undefined;
  }
}
