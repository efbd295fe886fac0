import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { LockOwner, Store } from '@complete370/vsam';
import type { Applymods } from '../config/applymods.js';
import type { RecordView } from '../system-data/record-view.js';
import { hashPassword, isUsablePassword, matchesPassword } from './passwords.js';
import { isUserId, type LogonRecord, type User, type UserEntry } from './users.js';

export interface Credentials {
  readonly userId: string;
  readonly password: string;
  /** Replaces the password if the logon succeeds. */
  readonly newPassword?: string;
}

/** A user's stay at one terminal. */
export interface Logon {
  readonly user: User;
  readonly since: Date;
  readonly previous?: LogonRecord;
  /** Lets the user log on elsewhere. */
  readonly end: () => Promise<void>;
}

export interface LogonServices {
  readonly users: RecordView<UserEntry>;
  readonly store: Pick<Store, 'createLockOwner'>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly systemId: string;
}

/** Checks who a user is, and keeps each to one terminal, in all the nuclei that share the data. */
export class Logons {
  readonly #services: LogonServices;

  constructor(services: LogonServices) {
    this.#services = services;
  }

  /** A message is a refusal. */
  async logOn(credentials: Credentials, terminalId: number): Promise<Logon | Message> {
    const { users, store } = this.#services;
    const id = credentials.userId.trim().toUpperCase();
    if (!isUserId(id)) {
      return id === '' ? ULG.ULG0023() : ULG.ULG0026();
    }
    const entry = await users.get(id);
    const refusal = await this.#refusal(credentials, entry);
    if (refusal !== undefined) {
      return refusal;
    }
    const owner = store.createLockOwner();
    if (!(await owner.tryLock(`logon of ${id}`))) {
      return ULG.ULG0006();
    }
    const since = new Date();
    await this.#record(id, credentials, { time: since.toISOString(), terminalId }, owner);
    const user = { id, control: entry?.control ?? false };
    return { user, since, previous: entry?.lastLogon, end: () => owner.unlockAll() };
  }

  async #refusal(
    { password, newPassword }: Credentials,
    entry: UserEntry | undefined,
  ): Promise<Message | undefined> {
    const { applymods } = this.#services;
    if (entry === undefined) {
      return applymods.isOn('acceptUndefinedUsers') ? undefined : ULG.ULG0026();
    }
    if (password === '') {
      return ULG.ULG0024();
    }
    if (!(await matchesPassword(password, entry.password))) {
      return ULG.ULG0027();
    }
    const mayChange = !applymods.isOn('forbidPasswordChangeAtLogon');
    return newPassword === undefined || (mayChange && isUsablePassword(newPassword))
      ? undefined
      : ULG.ULG0025();
  }

  async #record(
    id: string,
    { newPassword }: Credentials,
    logon: Omit<LogonRecord, 'systemId'>,
    owner: LockOwner,
  ): Promise<void> {
    const { users, systemId } = this.#services;
    try {
      const changed = newPassword === undefined ? {} : { password: await hashPassword(newPassword) };
      await users.update(id, (entry) => ({ ...entry, ...changed, lastLogon: { ...logon, systemId } }));
    } catch (error) {
      await owner.unlockAll();
      throw error;
    }
  }
}
