import { UPW } from '@complete370/messages/groups/upw';
import {
  label,
  passwordField,
  problem,
  runForm,
  type Dialog,
  type Form,
  type Outcome,
  type Problem,
} from '../../toolkit/index.js';
import { LONGEST_PASSWORD } from '../common.js';
import type { UutilFunction } from '../function.js';

interface Passwords {
  readonly present: string;
  readonly password: string;
  readonly again: string;
}

const FORM: Form<Passwords> = {
  id: 'UPW0',
  title: 'Change Password',
  help: `
Type your present password, and the new one twice. Tab leads to the next field, and Enter makes the change.

A password has up to ${LONGEST_PASSWORD} characters, and capitals count. Nothing shows as you type. A wrong present
password counts towards the lock of your user ID, as it does at logon.`,
  extras: [label(4, 2, 'Type your present password, and the new one twice.')],
  fields: {
    present: passwordField('Present', LONGEST_PASSWORD, { at: { row: 6, column: 2 } }),
    password: passwordField('New', LONGEST_PASSWORD, { at: { row: 8, column: 2 } }),
    again: passwordField('New again', LONGEST_PASSWORD),
  },
};

/** The rules for a new password that is typed twice, in the fields `password` and `again`. */
export function checkNewPassword({ password, again }: Omit<Passwords, 'present'>): Problem | undefined {
  if (password === '') {
    return problem(UPW.UPW0002(), { field: 'password' });
  }
  return password === again
    ? undefined
    : problem(again === '' ? UPW.UPW0003() : UPW.UPW0004(), { field: 'again' });
}

async function change({ api }: Dialog, { present, password }: Passwords): Promise<Outcome> {
  const refusal = await api.profile.changePassword(present, password);
  const field = refusal?.id === UPW.UPW0006().id ? 'present' : 'password';
  return refusal === undefined ? UPW.UPW0008() : problem(refusal, { field });
}

export const password: UutilFunction = {
  code: 'PW',
  text: 'Change your password',
  level: 'general',
  run: (dialog) =>
    runForm(dialog, FORM, {
      values: { present: '', password: '', again: '' },
      outcome: UPW.UPW0001(),
      savesOnEnter: true,
      check: (values) =>
        values.present === '' ? problem(UPW.UPW0001(), { field: 'present' }) : checkNewPassword(values),
      save: (values) => change(dialog, values),
    }),
};
