import type { PasswordHash } from './passwords.js';

export const ADMINISTRATOR: string = 'SAGADMIN';

export interface LogonRecord {
  /** In ISO 8601 form. */
  readonly time: string;
  readonly terminalId: number;
  readonly systemId: string;
}

/** A user as stored in the system data. */
export interface UserEntry {
  readonly password: PasswordHash;
  /** A control user may administer the system. */
  readonly control: boolean;
  readonly lastLogon?: LogonRecord;
}

/** A user as programs see one. */
export interface User {
  readonly id: string;
  readonly control: boolean;
}

export function isUserId(id: string): boolean {
  return /^[A-Z0-9@#$]{1,8}$/.test(id);
}
