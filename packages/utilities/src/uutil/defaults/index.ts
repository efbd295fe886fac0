import type { UserPreferences } from '@complete370/complete-nucleus';
import { UDF } from '@complete370/messages/groups/udf';
import { ULM } from '@complete370/messages/groups/ulm';
import { choiceField, numberField, runForm, type Form } from '../../toolkit/index.js';
import { HIGHEST_LANGUAGE, unlessRefused } from '../common.js';
import type { UutilFunction } from '../function.js';

type Defaults = Pick<UserPreferences, 'language' | 'mode'>;

const FORM: Form<Defaults> = {
  id: 'UDF0',
  title: 'Your Defaults',
  help: `
Language is the number of the language in which you get messages, help and site information. 1 is English. The
site defines the others, and whatever it has not translated comes in English.

COM-PASS mode is the way in which COM-PASS keeps your programs on its levels. The help (HE) explains the modes.

PF5 saves both.`,
  fields: {
    language: numberField('Language', {
      least: 1,
      most: HIGHEST_LANGUAGE,
      hint: '1 is English',
      invalid: ULM.ULM0053(),
    }),
    mode: choiceField('COM-PASS mode', ['standard', 'expert', 'tpf']),
  },
};

export const defaults: UutilFunction = {
  code: 'UD',
  text: 'Your language and mode',
  level: 'general',
  notices: { unsavedChanges: UDF.UDF0006() },
  run(dialog) {
    const { session, profile } = dialog.api;
    const { language = 1, mode = 'standard' } = session.user ?? {};
    return runForm(dialog, FORM, {
      values: { language, mode },
      save: async (values) => unlessRefused(await profile.savePreferences(values), UDF.UDF0005()),
    });
  },
};
