import type { ScreenMap } from '@complete370/complete-nucleus';
import { input, label, output, STYLES } from '../toolkit/fields.js';
import { heading, keyLegend, messageLine } from '../toolkit/frame.js';
import type { ScreenText } from '../toolkit/screen.js';

const BANNER: readonly string[] = [
  '                           _      _       _____ _____ ___  ',
  '  ___ ___  _ __ ___  _ __ | | ___| |_ ___|___ /|___  / _ \\ ',
  " / __/ _ \\| '_ ` _ \\| '_ \\| |/ _ \\ __/ _ \\ |_ \\   / / | | |",
  '| (_| (_) | | | | | | |_) | |  __/ ||  __/___) | / /| |_| |',
  ' \\___\\___/|_| |_| |_| .__/|_|\\___|\\__\\___|____/ /_/  \\___/ ',
  '                    |_|                                    ',
];

const PASSWORD_LENGTH: number = 64;
/** Longer than any id: the cursor would leave a full field by itself, and Tab would then pass the password. */
const USER_ID_LENGTH: number = 32;

export const LOGON_TEXT: ScreenText = {
  id: 'ULG0',
  title: 'Com-plete System Logon',
  help: `
Type your user ID, press Tab, type your password and press Enter. The ID may be in any case; the password must be
in its own.

To change your password, fill in New password too. You are then asked for it once more.

A new system has one user, SAGADMIN. Its password was shown once, when the system was first started. The command
"complete370 user" on the server adds users and sets passwords.

A program that needs no logon starts with *NAME in place of the user ID. PF3 disconnects, or goes back to the menu
if you are still logged on.`,
};

export const LOGON_SCREEN: ScreenMap = {
  fields: [
    ...heading(LOGON_TEXT.title, LOGON_TEXT.id),
    ...BANNER.map((line, index) => label(5 + index, 11, line, { color: 'blue', display: 'bright' })),
    label(14, 2, 'User ID ....:'),
    input('userId', 14, 16, USER_ID_LENGTH),
    label(16, 2, 'Password ...:'),
    input('password', 16, 16, PASSWORD_LENGTH, { display: 'hidden' }),
    label(18, 2, 'New password:'),
    input('newPassword', 18, 16, PASSWORD_LENGTH, { display: 'hidden' }),
    label(19, 16, 'Fill this in only to change your password.', STYLES.rule),
    messageLine(22),
    ...keyLegend(23, { 0: 'Cont', 1: 'Help', 3: 'End' }),
  ],
};

export const WELCOME_TEXT: ScreenText = {
  ...LOGON_TEXT,
  help: 'You are logged on. This screen shows your account, or what the security system has to say. Enter goes on.',
};

export const WELCOME_LINES: number = 16;

export const WELCOME_SCREEN: ScreenMap = {
  fields: [
    ...heading(LOGON_TEXT.title, LOGON_TEXT.id),
    ...Array.from({ length: WELCOME_LINES }, (_, index) => output(`line${index}`, 5 + index, 2, 79)),
    messageLine(22),
    ...keyLegend(23, { 0: 'Cont', 1: 'Help' }),
  ],
};
