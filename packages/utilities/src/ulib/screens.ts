import type { ProgramEntry } from '@complete370/complete-nucleus';
import {
  numberField,
  rule,
  textField,
  yesNoField,
  type Column,
  type Form,
  type ScreenText,
} from '../toolkit/index.js';

export type CatalogLine = readonly [name: string, entry: ProgramEntry];

export type EntryValues = Required<ProgramEntry> & { readonly name: string };

export const MENU_TEXT: ScreenText = {
  id: 'ULI0',
  title: 'Program Catalog',
  help: `
The catalog holds the attributes with which programs run. A program needs no entry: without one it takes those of
$DEFAULT, which only control users can see.

Type a function's ID, and the program's name as the operand. RF makes the monitor load the program afresh, as every
change to its entry does too.

System is empty or GLOBAL for the entries that all systems share. One character, a PATCHAR, stands for the entries
of that system alone, which count under applymod 81.

From COM-PASS you can skip this menu:
  *ULIB CAT,program,RG=64K,TG=threadgroup,PG=taskgroup,PV,UR,BL
  *ULIB DEL,program
  *ULIB REF,program`,
};

export const OVERVIEW_TEXT: ScreenText = {
  id: 'ULI1',
  title: 'Program Overview',
  help: `
Each line is a catalog entry. An X marks an attribute: PV privileged, UR unrestricted, BL allowed before logon, AF
task affinity.

Type M, D or R before as many entries as you like, and press Enter to modify, delete or refresh them from the top
down. The last column then notes what was done, and the next Enter shows the changes.

PF7 and PF8 turn the pages. To go to a program, type the start of its name after "Reposition to".`,
};

function flag(heading: string, attribute: keyof ProgramEntry): Column<CatalogLine> {
  return { heading, width: 3, text: ([, entry]) => (entry[attribute] ? 'X' : '') };
}

export const OVERVIEW_COLUMNS: readonly Column<CatalogLine>[] = [
  { heading: 'PGMname', width: 9, text: ([name]) => name },
  { heading: 'RGsize  ', width: 8, align: 'right', text: ([, entry]) => `${entry.regionKilobytes ?? 0}K  ` },
  flag('PV', 'privileged'),
  flag('UR', 'unrestricted'),
  flag('BL', 'beforeLogon'),
  flag('AF', 'taskAffinity'),
  { heading: 'Thrd Grp', width: 10, text: ([, entry]) => entry.threadGroup ?? '' },
  { heading: 'Task Grp', width: 10, text: ([, entry]) => entry.taskGroup ?? '' },
];

const GROUP_NAME: readonly [RegExp, string] = [
  /^[A-Z@#$][A-Z\d@#$]*$/,
  'takes letters and digits, a letter first',
];

export const ENTRY_FORM: Form<EntryValues> = {
  id: 'ULI2',
  title: 'Program Catalog Information',
  help: `
Enter checks the values, PF5 carries the function out, and PF3 leaves the catalog as it was. Deleting an entry
leaves the program in its library.

  Region size     Storage below 16 MB, in steps of 4K. 0 takes $DEFAULT's.
  Privileged      It may use privileged instructions and services.
  Unrestricted    Users may start it although it is not on their menu.
  Before logon    It may run at a terminal where nobody has logged on.
  Task affinity   Kept for compatibility. It has no effect.
  Groups          Where it runs. Empty means the group DEFAULT.
  Menu text       Puts it on the menu of users who have none of their own.

Only control users can change Privileged, Unrestricted and Before logon.`,
  extras: [rule(5, 2, 78)],
  fields: {
    name: textField('Name', 8, { readOnly: true }),
    regionKilobytes: numberField('Region size', {
      most: 1008,
      step: 4,
      hint: 'Kbyte',
      at: { row: 7, column: 2 },
    }),
    privileged: yesNoField('Privileged'),
    unrestricted: yesNoField('Unrestricted use'),
    beforeLogon: yesNoField('Allowed before logon'),
    taskAffinity: yesNoField('OS task affinity'),
    threadGroup: textField('Thread group name', 8, { pattern: GROUP_NAME }),
    taskGroup: textField('Task group name', 8, { pattern: GROUP_NAME }),
    menuText: textField('Menu text', 28, { keepsCase: true, at: { row: 15, column: 2 } }),
  },
};
