import type { Message } from '@complete370/messages/format';
import type { DirectoryRights } from '../access.js';
import type { UserEntry } from '../users.js';

export interface Credentials {
  readonly userId: string;
  readonly password: string;
  /** Replaces the password, if that is right. */
  readonly newPassword?: string;
}

export interface Accepted {
  readonly directory?: DirectoryRights;
  /** From the external security system, for applymod 89. */
  readonly notices?: readonly string[];
  /** Stores the new password. It waits for this call, so that a logon that is refused later changes nothing. */
  readonly finish?: () => Promise<void>;
}

export interface Refused {
  readonly refusal: Message;
  /** For the console log alone. */
  readonly detail?: string;
  /** Wrong passwords in a row for this user. */
  readonly failures?: number;
}

export type Verdict = Accepted | Refused;

export function isRefused(verdict: object): verdict is Refused {
  return 'refusal' in verdict;
}

/** Knows the passwords: the system data, or a directory. */
export interface Authenticator {
  /** The user id is valid and the password not empty. `entry` is absent for a user who is not defined. */
  authenticate(credentials: Credentials, entry: UserEntry | undefined): Promise<Verdict>;
}
