import { ULG } from '@complete370/messages/groups/ulg';
import { FilterParser, InvalidCredentialsError, ResultCodeError, type Client } from 'ldapts';
import { SetupError } from '../../home/setup-error.js';
import type { AccessLevel, Identity, ResourceClass, SecurityProvider } from '../access.js';
import type { Authenticator, Credentials, Refused, Verdict } from '../logon/authenticator.js';
import { accessUnder, ProfileTable } from '../profiles.js';
import { SYSTEM_USER } from '../users.js';
import { withDirectory } from './directory-connection.js';
import { readRights } from './directory-rights.js';
import { ldapSettings, withUser, type LdapSettings, type LdapSysparms } from './ldap-settings.js';
import { PASSWORD_MODIFY, PasswordPolicy, passwordModifyRequest, PolicyError } from './password-policy.js';

/** The external security system: a directory, which checks passwords and may grant access. */
export class Ldap implements Authenticator, SecurityProvider {
  readonly #settings: LdapSettings;
  readonly #tables: WeakMap<object, ProfileTable> = new WeakMap();

  constructor(sysparms: LdapSysparms) {
    this.#settings = ldapSettings(sysparms);
    try {
      FilterParser.parseString(this.#filterFor('USER'));
    } catch (error) {
      throw new SetupError(`LDAP-FILTER is not a filter: ${(error as Error).message}`);
    }
  }

  async authenticate(credentials: Credentials): Promise<Verdict> {
    // RFC 4513, 5.1.2: a bind without a password succeeds, as nobody.
    if (credentials.password === '') {
      return { refusal: ULG.ULG0024() };
    }
    try {
      return await withDirectory(this.#settings, (client) => this.#converse(client, credentials));
    } catch (error) {
      // A server's own words may quote the name that was typed, so only its code is logged.
      return error instanceof ResultCodeError
        ? { refusal: ULG.ULG0018({ returnCode: error.code, reasonCode: 0 }), detail: `LDAP: ${error.name}` }
        : { refusal: ULG.ULG0016(), detail: `LDAP: ${(error as Error).message}` };
    }
  }

  accessOf(
    identity: Identity | undefined,
    resourceClass: ResourceClass,
    resource: string,
  ): AccessLevel | undefined {
    if (this.#settings.permits === undefined || identity?.user.id === SYSTEM_USER) {
      return undefined;
    }
    // The permits are read at logon, so what they close is not known for anybody else.
    if (identity?.directory === undefined) {
      return 'NONE';
    }
    const table = this.#tables.get(identity.directory) ?? new ProfileTable(identity.directory.profiles);
    this.#tables.set(identity.directory, table);
    const profile = table.find(resourceClass, resource);
    return profile && accessUnder(profile, identity.user.id, []);
  }

  async #converse(client: Client, { userId, password, newPassword }: Credentials): Promise<Verdict> {
    const name = withUser(this.#settings.user, userId);
    const policy = new PasswordPolicy();
    const refused =
      (await bind(client, name, password, policy)) ??
      (newPassword === undefined ? dueChange(policy) : await changePassword(client, password, newPassword));
    if (refused !== undefined) {
      return refused;
    }
    if (this.#settings.filter !== undefined) {
      const search = { scope: 'base' as const, filter: this.#filterFor(userId), attributes: ['1.1'] };
      if ((await client.search(name, search)).searchEntries.length === 0) {
        return { refusal: ULG.ULG0046(), detail: 'the entry does not match LDAP-FILTER' };
      }
    }
    const directory = await readRights(client, this.#settings, userId, name);
    return { directory, notices: newPassword === undefined ? policy.notices : [] };
  }

  #filterFor(userId: string): string {
    return withUser(this.#settings.filter ?? '(objectClass=*)', userId);
  }
}

async function bind(
  client: Client,
  name: string,
  password: string,
  policy: PasswordPolicy,
): Promise<Refused | undefined> {
  try {
    await client.bind(name, password, policy);
    return undefined;
  } catch (error) {
    if (!(error instanceof InvalidCredentialsError)) {
      throw error;
    }
    // Once a password has expired for good, only the directory's administrator can set a new one.
    const isRevoked =
      policy.error === PolicyError.accountLocked || policy.error === PolicyError.passwordExpired;
    return { refusal: isRevoked ? ULG.ULG0032() : ULG.ULG0027() };
  }
}

function dueChange({ error }: PasswordPolicy): Refused | undefined {
  return error === PolicyError.changeAfterReset ? { refusal: ULG.ULG0014() } : undefined;
}

async function changePassword(
  client: Client,
  password: string,
  newPassword: string,
): Promise<Refused | undefined> {
  try {
    await client.exop(PASSWORD_MODIFY, passwordModifyRequest(password, newPassword));
    return undefined;
  } catch (error) {
    if (!(error instanceof ResultCodeError)) {
      throw error;
    }
    return { refusal: ULG.ULG0025(), detail: `LDAP: ${error.name}` };
  }
}
