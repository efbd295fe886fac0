import type { MenuProgram, UserSettings } from '@complete370/complete-nucleus';
import { ULM } from '@complete370/messages/groups/ulm';
import {
  choiceField,
  Invalid,
  label,
  numberField,
  optional,
  passwordField,
  STYLES,
  textField,
  yesNoField,
  type Form,
  type FormField,
  type ScreenText,
  type Table,
} from '../../toolkit/index.js';
import { HIGHEST_LANGUAGE, LONGEST_PASSWORD, NAME, USER_ID } from '../common.js';

export type FormSettings = Partial<
  Omit<UserSettings, 'menu' | 'pfKeys' | 'programKeys' | 'libraryIds' | 'control'>
>;

export interface UserValues extends FormSettings {
  readonly id: string;
  readonly control: boolean;
  readonly password: string;
  readonly again: string;
  readonly expired: boolean;
}

export const MENU_TEXT: ScreenText = {
  id: 'ULM0',
  title: 'User Maintenance',
  help: `
Type a function's ID, and the user ID that it is about. Both may stand on the first line: AD ALICE.

CO defines the user ID with the settings, menu and PF keys of the one in "Copy from", but not the password.

LO and UN take a user ID, or else an account for all its users. A locked user cannot log on. UN also ends a lock
that came of wrong passwords.

MP sets the second password that control users must give for the administrator's functions.

A change counts from the user's next logon.`,
};

export const LIST_TEXT: ScreenText = {
  id: 'ULM1',
  title: 'Users',
  help: `
Type a code before as many users as you like, and press Enter: U updates, M edits the menu, L locks, N unlocks and D
deletes. Enter alone updates the user that the cursor is on. PF5 adds a user.

Ctl marks control users. Status shows a lock, the wrong passwords since the last logon, or that the user has no
password and so serves only as a model or logs on through LDAP.`,
};

function classesField(text: string): FormField<readonly number[]> {
  return {
    label: text,
    length: 8,
    format: (classes) => classes.join('') || '-',
    parse: (typed) =>
      /^(?:-|[1-8 ,]+)$/.test(typed.trim())
        ? [...new Set(typed.match(/\d/g))].map(Number)
        : new Invalid('takes the digits 1 to 8, or - for none'),
  };
}

export const USER_FORM: Form<UserValues> = {
  id: 'ULM2',
  title: 'User Definition',
  help: `
PF5 stores the user. A field that is left empty takes the value of the model, or else the default.

  Password        Type it twice. Empty leaves it as it is.
  Model           A user whose settings and menu count where these are empty.
  Start-up        A program to start after logon, with its input: NAME data.
  Control user    May operate and administer the system. Never from a model.
  Expired         The user must choose a new password at the next logon.
  Menu only       The user can start only the programs of the menu.
  Several logons  The user may be at several terminals at once.
  Authorization   A number from 0 to 32767 that programs may test.
  Classes         The message classes, as digits: 125. A hyphen means none.

Function ML edits the user's menu.`,
  extras: [label(12, 2, 'Rights and preferences', STYLES.title)],
  fields: {
    id: textField('User ID', 8, { required: true, pattern: USER_ID }),
    name: optional(textField('Name', 40, { keepsCase: true })),
    password: passwordField('Password', LONGEST_PASSWORD),
    again: passwordField('Again', LONGEST_PASSWORD),
    account: optional(textField('Account', 12)),
    model: optional(textField('Model', 8, { pattern: USER_ID })),
    startUp: optional(textField('Start-up', 64, { keepsCase: true })),
    control: yesNoField('Control user', { at: { row: 13, column: 4 } }),
    expired: yesNoField('Expired password'),
    restrictedToMenu: optional(yesNoField('Menu only')),
    multipleLogons: optional(yesNoField('Several logons')),
    mode: optional(choiceField('COM-PASS mode', ['standard', 'expert', 'tpf'])),
    language: optional(
      numberField('Language', {
        least: 1,
        most: HIGHEST_LANGUAGE,
        invalid: ULM.ULM0053(),
        at: { row: 13, column: 44 },
      }),
    ),
    authorization: optional(numberField('Authorization', { most: 32767 })),
    sendClasses: optional(classesField('Send classes')),
    receiveClasses: optional(classesField('Receive classes')),
  },
};

export const MAINTENANCE_FORM: Form<{ password: string; again: string }> = {
  id: 'ULM4',
  title: 'Maintenance Password',
  help: `
Once the site has a maintenance password, control users must give it before they can use the administrator's
functions. Type the new one twice, and press PF5. It counts at once.

If it is lost, the command "complete370 user set-maintenance" on the host sets another.`,
  fields: {
    password: passwordField('New', LONGEST_PASSWORD),
    again: passwordField('New again', LONGEST_PASSWORD),
  },
};

export type MenuRow = Pick<MenuProgram, 'program' | 'text'> & Partial<Pick<MenuProgram, 'page' | 'letter'>>;

export const MENU_TABLE: Table<MenuRow> = {
  id: 'ULM3',
  title: 'User Menu',
  help: `
These are the programs that COM-PASS offers the user, on up to three pages of nine. Each has a page and a letter
from A to I. If you leave both empty, it gets the first place that is free.

A user without a menu has that of the model, or else the programs that are cataloged with a menu text.`,
  mostRows: 27,
  legend: 'An empty Page and ID take the first free place.',
  lastPage: 'A menu has up to 27 programs. Fill this page first.',
  columns: {
    program: textField('Program', 8, { required: true, pattern: NAME }),
    text: textField('Description', 28, { keepsCase: true }),
    page: optional(numberField('Page', { least: 1, most: 3, invalid: ULM.ULM0068() })),
    letter: optional(textField('ID', 1, { pattern: [/^[A-I]$/, 'must be A to I'], invalid: ULM.ULM0067() })),
  },
};
