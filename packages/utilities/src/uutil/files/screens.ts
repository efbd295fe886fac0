import type { FileAccess, FileDefinition } from '@complete370/complete-nucleus';
import {
  passwordField,
  textField,
  yesNoField,
  type Column,
  type Form,
  type ScreenText,
} from '../../toolkit/index.js';
import { LONGEST_PASSWORD, NAME, SYSTEM_HELP } from '../common.js';

export const ACCESS: readonly FileAccess[] = ['retrieve', 'update', 'add'];

export interface FileValues extends Record<FileAccess, boolean> {
  readonly ddName: string;
  readonly dataSet: string;
  readonly recoverable: boolean;
  readonly hasPassword: boolean;
  readonly password: string;
}

export const MENU_TEXT: ScreenText = {
  id: 'UFI0',
  title: 'File Catalog',
  help: `
An online program can open only the files in this catalog. An entry ties a DD name to a VSAM data set, which IDCAMS
defines, and says what programs may do with it.

A file opens when a program asks for it. OP tries that now, and tells why if it fails. CL takes the file from the
programs that have it open. BA does that too, and keeps it closed for batch jobs until ON.

${SYSTEM_HELP}`,
};

export const LIST_TEXT: ScreenText = {
  id: 'UFI1',
  title: 'Cataloged Files',
  help: `
Type a code before a file and press Enter: U updates its entry, D deletes the entry, O tries to open it, C closes it,
B reserves it for batch, and N puts it online again. PF5 catalogs a file.

Under Access, R is retrieve, U update, A add, and P means that it has a password. Open counts the programs that have
it open now.`,
};

export const COLUMNS: readonly Column<FileDefinition>[] = [
  { heading: 'DD name', width: 8, text: ({ ddName }) => ddName },
  { heading: 'Data set', width: 44, text: ({ dataSet }) => dataSet },
  {
    heading: 'Access',
    width: 6,
    text: ({ access, hasPassword }) =>
      ACCESS.map((kind) => (access.includes(kind) ? kind[0].toUpperCase() : '-')).join('') +
      (hasPassword ? ' P' : ''),
  },
  { heading: 'Status', width: 6, text: ({ status }) => (status === 'BTCH' ? 'BATCH' : 'ONLINE') },
  { heading: 'Open', width: 5, align: 'right', text: ({ users }) => users },
];

export const FILE_FORM: Form<FileValues> = {
  id: 'UFI2',
  title: 'File Definition',
  help: `
Enter checks the values, and PF5 carries the function out. These settings come before those in the program.

  Data set      A VSAM cluster or path.
  Retrieve      Programs may read records.
  Update        They may change and erase records.
  Add           They may add records.
  Recoverable   An abend backs out the program's changes to the file.
  Protected     A program must give the password to open the file.
  New password  Empty keeps the one that it has.

Deleting an entry leaves the data set as it is.`,
  fields: {
    ddName: textField('DD name', 8, { required: true, pattern: NAME }),
    dataSet: textField('Data set', 44, { required: true }),
    retrieve: yesNoField('Retrieve', { at: { row: 7, column: 2 } }),
    update: yesNoField('Update'),
    add: yesNoField('Add'),
    recoverable: yesNoField('Recoverable'),
    hasPassword: yesNoField('Protected', { at: { row: 12, column: 2 } }),
    password: passwordField('New password', LONGEST_PASSWORD, { below: true }),
  },
};
