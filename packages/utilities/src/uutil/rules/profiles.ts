import {
  ACCESS_LEVELS,
  RESOURCE_CLASSES,
  type AccessLevel,
  type Profile,
  type ResourceClass,
} from '@complete370/complete-nucleus';
import {
  cell,
  choiceField,
  problem,
  runList,
  runTable,
  textField,
  type Dialog,
  type List,
  type Outcome,
  type Table,
} from '../../toolkit/index.js';
import { secondUse, USER_ID } from '../common.js';
import { changeRules, deleteRule } from './change.js';
import { GROUP_NAME } from './groups.js';

type Head = Omit<Profile, 'users' | 'groups'>;

interface Permit {
  readonly kind: 'user' | 'group';
  readonly name: string;
  readonly level: AccessLevel;
}

export const CLASSES: readonly ResourceClass[] = Object.keys(RESOURCE_CLASSES) as ResourceClass[];

const NEW_PROFILE: Profile = {
  resourceClass: 'PROGRAM',
  pattern: '',
  defaultAccess: 'NONE',
  users: {},
  groups: {},
};

const TABLE: Table<Permit, Head> = {
  id: 'USR2',
  title: 'Security Profile',
  help: `
A profile protects the resources of one class whose names fit it. In its name, % stands for one character, * for any
part of a qualifier, and ** for any number of qualifiers. Of several profiles that fit, the most specific decides.

A user's own line comes first, then the highest access of the user's groups, and then the access for all others.

The levels are ${ACCESS_LEVELS.join(', ')}. Each includes those before it. READ starts a program or reads a data set,
and UPDATE changes a data set. The classes are ${CLASSES.join(', ')}. The first letters of a word will do.`,
  mostRows: 1000,
  legend: 'Kind is USER or GROUP; Access is a level as above.',
  head: {
    resourceClass: choiceField('Class', CLASSES, { hint: 'Such as PROGRAM or DATASET. PF1 lists all' }),
    pattern: textField('Resource', 60, { required: true }),
    defaultAccess: choiceField('All others', ACCESS_LEVELS),
  },
  columns: {
    kind: choiceField('Kind', ['user', 'group']),
    name: textField('User or group', 40, { required: true, pattern: GROUP_NAME }),
    level: choiceField('Access', ACCESS_LEVELS),
  },
};

function keyOf({ resourceClass, pattern }: Head): string {
  return `${resourceClass} ${pattern}`;
}

function permitsOf({ users, groups }: Profile): Permit[] {
  const permits = (kind: Permit['kind'], levels: Profile['users']): Permit[] =>
    Object.entries(levels).map(([name, level]) => ({ kind, name, level }));
  return [...permits('group', groups), ...permits('user', users)];
}

function checkPermits(permits: readonly Permit[]): Outcome {
  const twice = secondUse(permits, ({ kind, name }) => `${kind} ${name}`);
  const misfit = permits.findIndex(({ kind, name }) => kind === 'user' && !USER_ID[0].test(name));
  if (misfit >= 0) {
    return problem(`A user ID ${USER_ID[1]}.`, { field: cell('name', misfit) });
  }
  return twice < 0
    ? undefined
    : problem(`${permits[twice].name} has two lines.`, { field: cell('name', twice) });
}

/** Without a profile, it adds one. */
function edit(dialog: Dialog, old?: Profile): Promise<Outcome> {
  const save = async (permits: Permit[], head: Head): Promise<Outcome> => {
    const levelsOf = (wanted: Permit['kind']): Profile['users'] =>
      Object.fromEntries(
        permits.filter(({ kind }) => kind === wanted).map(({ name, level }) => [name, level]),
      );
    const profile = { ...head, users: levelsOf('user'), groups: levelsOf('group') };
    return (
      checkPermits(permits) ??
      changeRules(
        dialog,
        (rules) => ({ ...rules, profiles: [...others(rules.profiles, old), profile] }),
        'pattern',
      )
    );
  };
  return runTable<Permit, Head>(dialog, TABLE, {
    head: old ?? NEW_PROFILE,
    rows: permitsOf(old ?? NEW_PROFILE),
    save,
  });
}

function others(profiles: readonly Profile[], gone: Profile | undefined): Profile[] {
  return profiles.filter((each) => gone === undefined || keyOf(each) !== keyOf(gone));
}

function remove(dialog: Dialog, profile: Profile): Promise<Outcome> {
  const question = `Delete the profile ${keyOf(profile)}? What it protects then falls to a wider profile, or to the default of its class.`;
  return deleteRule(dialog, question, (rules) => ({ ...rules, profiles: others(rules.profiles, profile) }));
}

const LIST: List<Profile, Dialog> = {
  id: 'USR1',
  title: 'Security Profiles',
  help: `
Type U to update a profile or D to delete it, and press Enter. PF5 adds one. Others is the access of those whom the
profile does not name.`,
  keyOf,
  empty: 'There is no profile. PF5 adds one.',
  columns: [
    { heading: 'Class', width: 9, text: ({ resourceClass }) => resourceClass },
    { heading: 'Resource', width: 44, text: ({ pattern }) => pattern },
    { heading: 'Others', width: 7, text: ({ defaultAccess }) => defaultAccess },
    { heading: 'Users', width: 5, align: 'right', text: ({ users }) => Object.keys(users).length },
    { heading: 'Groups', width: 6, align: 'right', text: ({ groups }) => Object.keys(groups).length },
  ],
  lineCommands: [
    { code: 'U', text: 'Update', isDefault: true, run: edit },
    { code: 'D', text: 'Delete', run: remove },
  ],
  keys: { PF5: { label: 'Add', run: (dialog) => edit(dialog) } },
};

export function listProfiles(dialog: Dialog): Promise<void> {
  const load = async (): Promise<Profile[]> =>
    (await dialog.api.security.rules()).profiles.toSorted((first, second) =>
      keyOf(first).localeCompare(keyOf(second)),
    );
  return runList(dialog, LIST, dialog, { load });
}
