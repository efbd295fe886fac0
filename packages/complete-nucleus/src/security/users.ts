import type { PasswordHash } from './passwords.js';

export const ADMINISTRATOR: string = 'SAGADMIN';
/** The model of the users that applymod 57 admits. */
export const DEFAULT_MODEL: string = 'SYSCOM';
/** Start-up programs run under this id, and nobody can log on with it. */
export const SYSTEM_USER: string = 'SYSUSR';

export interface MenuProgram {
  readonly program: string;
  readonly text: string;
  /** 1 to 3. */
  readonly page: number;
  /** A to I. */
  readonly letter: string;
}

/** The lines that PF keys stand for, by their number. */
export type KeyLines = Readonly<Record<number, string>>;

/** What a user may change without control status. */
export interface UserPreferences {
  /** What each PF key stands for in COM-PASS, by its number. */
  readonly pfKeys: KeyLines;
  /** The same in other programs, by their names. */
  readonly programKeys: Readonly<Record<string, KeyLines>>;
  /** The libraries for which the user's two-character ids stand. */
  readonly libraryIds: Readonly<Record<string, string>>;
  /** 1 to 255. */
  readonly language: number;
  readonly mode: 'standard' | 'expert' | 'tpf';
}

export interface UserSettings extends UserPreferences {
  /** The person's name. */
  readonly name: string;
  readonly account: string;
  /** A number from 0 to 32767 that programs may test. */
  readonly authorization: number;
  /** A control user may administer the system. It never comes from a model. */
  readonly control: boolean;
  /** The user whose settings count where this one has none. */
  readonly model: string;
  /** A program to start after logon, and its input: `NAME data`. */
  readonly startUp: string;
  readonly menu: readonly MenuProgram[];
  /** The user can start only the programs of `menu` and `startUp`. */
  readonly restrictedToMenu: boolean;
  /** Message classes, 1 to 8. */
  readonly sendClasses: readonly number[];
  readonly receiveClasses: readonly number[];
  /** The user may be logged on at several terminals at once. */
  readonly multipleLogons: boolean;
}

export interface LogonRecord {
  /** In ISO 8601 form. */
  readonly time: string;
  readonly terminalId: number;
  readonly systemId: string;
  readonly address?: string;
}

/** Wrong passwords in a row. */
export interface Failures {
  readonly count: number;
  /** Of the last, in ISO 8601 form. */
  readonly time: string;
}

/** Failures at the address of the user's last logon are counted apart from all others. */
export type Origin = 'usual' | 'elsewhere';

/** A user as stored in the system data. */
export interface UserEntry extends Partial<UserSettings> {
  /** Without one, the user serves only as a model, or logs on through LDAP. */
  readonly password?: PasswordHash;
  /** In ISO 8601 form. */
  readonly passwordChanged?: string;
  /** The next logon must change the password. */
  readonly passwordExpired?: boolean;
  /** By an administrator: for this user alone, or for all of the account. */
  readonly locked?: 'user' | 'account';
  readonly failures?: Partial<Readonly<Record<Origin, Failures>>>;
  readonly lastLogon?: LogonRecord;
}

/** A logged-on user as programs see one. */
export interface User extends UserSettings {
  readonly id: string;
  /** For the site's exits ULOGX1 and ULSRPSFS. */
  readonly siteWord: number;
}

export const DEFAULT_SETTINGS: UserSettings = {
  name: '',
  account: '',
  authorization: 0,
  control: false,
  model: '',
  startUp: '',
  menu: [],
  restrictedToMenu: false,
  pfKeys: {},
  programKeys: {},
  libraryIds: {},
  language: 1,
  mode: 'standard',
  sendClasses: [1],
  receiveClasses: [1, 2, 3, 4, 5, 6, 7, 8],
  multipleLogons: false,
};

export function isUserId(id: string): boolean {
  return /^[A-Z0-9@#$]{1,8}$/.test(id);
}

/** Only a to z change, since `toUpperCase` would make the id STRASSE of straße. */
export function typedUserId(text: string): string {
  return text.trim().replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** Leaves out the password and all else that is not a setting. */
export function settingsIn(entry: UserEntry): Partial<UserSettings> {
  return Object.fromEntries(Object.entries(entry).filter(([key]) => Object.hasOwn(DEFAULT_SETTINGS, key)));
}

export function userOf(id: string, entry: UserEntry, model: UserEntry = {}): User {
  const inherited = { ...settingsIn(model), name: '', control: false, model: '' };
  return { ...DEFAULT_SETTINGS, ...inherited, ...settingsIn(entry), id, siteWord: 0 };
}
