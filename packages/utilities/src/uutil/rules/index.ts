import { ACCESS_LEVELS, writeRules, type SecurityRules } from '@complete370/complete-nucleus';
import {
  choiceField,
  optional,
  runForm,
  runMenu,
  view,
  type Dialog,
  type Form,
  type Menu,
  type Outcome,
} from '../../toolkit/index.js';
import type { UutilFunction } from '../function.js';
import { changeRules } from './change.js';
import { listGroups } from './groups.js';
import { CLASSES, listProfiles } from './profiles.js';

type Defaults = SecurityRules['defaults'];

const HELP: string = `
These are the rules of COMSEC, the built-in security system. They say who may log on, and use which terminals,
programs, data sets and libraries. A change counts at once.

They count only while COMSEC is active: with the sysparm SECSYS=COMSEC, or after the operator command COMSEC ACT.

The rules hold for control users too, so leave yourself a way to log on and to start UUTIL. On the host,
"complete370 comsec load" replaces them all.`;

const DEFAULTS_FORM: Form<Defaults> = {
  id: 'USR5',
  title: 'Class Defaults',
  help: `
This is the access that everyone has to the resources of a class that no profile covers. If it is empty, COMSEC
refuses nothing there, except in a class that is kept for control users, such as DEBUG.`,
  fields: Object.fromEntries(
    CLASSES.map((name) => [name, optional(choiceField(name, ACCESS_LEVELS))]),
  ) as Form<Defaults>['fields'],
};

async function editDefaults(dialog: Dialog): Promise<Outcome> {
  return runForm(dialog, DEFAULTS_FORM, {
    values: (await dialog.api.security.rules()).defaults,
    save(values) {
      const defaults = Object.fromEntries(
        CLASSES.flatMap((name) => (values[name] ? [[name, values[name]]] : [])),
      );
      return changeRules(dialog, (rules) => ({ ...rules, defaults }));
    },
  });
}

function showAll(dialog: Dialog): Promise<void> {
  const lines = async (): Promise<string[]> => {
    const written = writeRules(await dialog.api.security.rules());
    return written.length > 0 ? written : ['There are no rules.'];
  };
  return view(dialog, { id: 'USR6', title: 'All Security Rules', help: HELP, lines });
}

const MENU: Menu<Dialog> = {
  id: 'USR0',
  title: 'Security Rules',
  help: HELP,
  functions: [
    { code: 'PR', text: 'Profiles of resources', run: listProfiles },
    { code: 'GR', text: 'Groups of users', run: listGroups },
    { code: 'DF', text: 'Defaults of the classes', run: editDefaults },
    { code: 'LI', text: 'List all rules', run: showAll },
  ],
};

export const rules: UutilFunction = {
  code: 'SR',
  text: 'Security rules',
  level: 'administrator',
  run(dialog) {
    const inactive = 'COMSEC is not active, so these rules do not count. PF1 tells more.';
    return runMenu(dialog, MENU, dialog, {
      outcome: dialog.api.security.areRulesActive ? undefined : inactive,
    });
  },
};
