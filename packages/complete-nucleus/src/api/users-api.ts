import { ULM } from '@complete370/messages/groups/ulm';
import type { Authority } from '../security/authority.js';
import { Refusal } from '../security/refusal.js';
import type { NewPassword, UserDefinition, UserDirectory } from '../security/user-directory.js';
import { typedUserId, type UserSettings } from '../security/users.js';

/**
 * The user definitions, for a control user who has given the maintenance password, if the site has one. A
 * request that fails rejects with a `Refusal`. A change is stored at once, and counts from the user's next logon.
 */
export class UsersApi {
  readonly #authority: Pick<Authority, 'demand'>;
  readonly #directory: UserDirectory;

  constructor(authority: Pick<Authority, 'demand'>, directory: UserDirectory) {
    this.#authority = authority;
    this.#directory = directory;
  }

  async list(): Promise<UserDefinition[]> {
    await this.#demand();
    return this.#directory.list();
  }

  async get(userId: string): Promise<UserDefinition | undefined> {
    await this.#demand();
    return this.#directory.get(userId);
  }

  /** Without a password, the user serves as a model, or logs on through LDAP. */
  async add(userId: string, settings: Partial<UserSettings> = {}, password?: NewPassword): Promise<void> {
    await this.#demand();
    return this.#directory.add(userId, settings, password);
  }

  /** A setting that is given as undefined goes back to the model's or the default. */
  async update(userId: string, settings: Partial<UserSettings>): Promise<void> {
    await this.#demand('control' in settings && settings.control !== true ? userId : undefined);
    return this.#directory.update(userId, settings);
  }

  async setPassword(userId: string, password: NewPassword): Promise<void> {
    await this.#demand();
    return this.#directory.setPassword(userId, password);
  }

  async lock(userId: string): Promise<void> {
    await this.#demand(userId);
    return this.#directory.lock(userId);
  }

  /** It also ends a lock that came of wrong passwords. */
  async unlock(userId: string): Promise<void> {
    await this.#demand();
    return this.#directory.unlock(userId);
  }

  /** Locks all its users but the present one, and counts them. */
  async lockAccount(account: string): Promise<number> {
    return this.#directory.setAccountLock(account, true, await this.#demand());
  }

  async unlockAccount(account: string): Promise<number> {
    await this.#demand();
    return this.#directory.setAccountLock(account, false);
  }

  /** Refused for a user who is logged on, or is the model of another. */
  async delete(userId: string): Promise<void> {
    await this.#demand();
    return this.#directory.delete(userId);
  }

  /** `losesAccess` may not be the present user, so that one administrator always remains. */
  async #demand(losesAccess?: string): Promise<string> {
    const administrator = await this.#authority.demand('the user definitions');
    if (losesAccess !== undefined && typedUserId(losesAccess) === administrator) {
      throw new Refusal(ULM.ULM0010({ accessError: 'Another control user must do that to your own id' }));
    }
    return administrator;
  }
}
