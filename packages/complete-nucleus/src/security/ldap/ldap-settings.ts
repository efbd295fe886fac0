import type { Sysparms } from '../../config/sysparms.js';
import { SetupError } from '../../home/setup-error.js';
import { readPemFile } from '../pem-file.js';

export interface LdapSettings {
  readonly url: URL;
  readonly user: string;
  readonly filter?: string;
  readonly groups?: string;
  readonly permits?: string;
  readonly authorities?: string;
  readonly timeoutMs: number;
}

export type LdapSysparms = Pick<Sysparms, Extract<keyof Sysparms, `ldap${string}`>>;

const USER: RegExp = /\{user\}/gi;

export function ldapSettings(sysparms: LdapSysparms): LdapSettings {
  const { ldapUrl = '', ldapUser = '', ldapAuthorityFile } = sysparms;
  if (!/^ldaps?:\/\/[^/]/i.test(ldapUrl) || !URL.canParse(ldapUrl)) {
    throw new SetupError('SECSYS=LDAP needs LDAP-URL, such as ldaps://directory.example.org');
  }
  if (ldapUser.search(USER) < 0) {
    throw new SetupError(
      "SECSYS=LDAP needs LDAP-USER with {user} in it, such as 'uid={user},dc=example,dc=org'",
    );
  }
  return {
    url: new URL(ldapUrl),
    user: ldapUser,
    filter: sysparms.ldapFilter,
    groups: sysparms.ldapGroups,
    permits: sysparms.ldapPermits,
    authorities: ldapAuthorityFile && readPemFile('LDAP-CA', ldapAuthorityFile),
    timeoutMs: Math.ceil(1000 * sysparms.ldapTimeoutSeconds),
  };
}

/** Both a name (RFC 4514) and a filter (RFC 4515) take any character as a backslash and its bytes in hex. */
export function withUser(template: string, userId: string): string {
  const escaped = userId.replace(/[^A-Za-z0-9]/gu, (character) =>
    Buffer.from(character).toString('hex').replace(/../g, '\\$&'),
  );
  return template.replace(USER, () => escaped);
}
