import type { KeyLines } from '@complete370/complete-nucleus';
import {
  lineField,
  optional,
  textField,
  yesNoField,
  type ScreenText,
  type Table,
} from '../../toolkit/index.js';

export interface KeyRow {
  readonly key: string;
  readonly line: string;
  readonly isShownFirst: boolean | undefined;
  readonly ofSite: string;
}

const PF_KEYS: number = 24;
const SHOWN_FIRST: string = '/D ';

export const MENU_TEXT: ScreenText = {
  id: 'UPF0',
  title: 'PF Keys',
  help: `
Each program has its own table of PF keys. Type the number of a program, or the name of one that is not listed.

An administrator can type Y after "For all users" to set the site's keys. Users' own keys come before those.`,
};

export const KEY_TABLE: Table<KeyRow> = {
  id: 'UPF1',
  title: 'PF Key Table',
  help: `
A key stands for the line beside it: pressing the key is the same as typing that on the command line and pressing
Enter. A line may be a command of the program, or *NAME to start another program.

With Y under Show, the line is put on the screen first, so that you can complete it. The cursor then stands on its
first underscore.

A key without a line has the site's, which the last column shows, or else its usual meaning. If you give a line to a key that
a screen needs, such as PF5, the key twelve higher still does its work.

PF5 saves the table, which counts from the program's next start. PF10, pressed twice, removes all its keys. In any
program, *P. shows the keys in force.`,
  columns: {
    key: textField('Key', 4, { readOnly: true }),
    line: lineField('Stands for', 48),
    isShownFirst: optional(yesNoField('Show')),
    ofSite: lineField("Site's key", 16, { readOnly: true }),
  },
};

export function rowsOf(keys: Partial<KeyLines>, ofSite: Partial<KeyLines>): KeyRow[] {
  return Array.from({ length: PF_KEYS }, (_, index) => {
    const stored = keys[index + 1] ?? '';
    const isShownFirst = stored.startsWith(SHOWN_FIRST) || undefined;
    return {
      key: `PF${String(index + 1).padStart(2, '0')}`,
      line: isShownFirst ? stored.slice(SHOWN_FIRST.length) : stored,
      isShownFirst,
      ofSite: ofSite[index + 1] ?? '',
    };
  });
}

export function linesOf(rows: readonly KeyRow[]): KeyLines {
  const entries = rows.flatMap(({ line, isShownFirst }, index): [number, string][] =>
    line === '' ? [] : [[index + 1, (isShownFirst ? SHOWN_FIRST : '') + line.trim()]],
  );
  return Object.fromEntries(entries);
}
