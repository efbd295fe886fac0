import type { StorageSpace } from '@complete370/complete-nucleus';
import { hex } from '../storage-view/hex.js';
import type { Column, ScreenText } from '../toolkit/index.js';

export const LIST_TEXT: ScreenText = {
  id: 'UST0',
  title: 'Storage',
  help: `
Each program has its own addresses, so choose the storage first: type S before a line, or press Enter with the cursor
on it. Enter alone brings the list up to date.

  THREAD      A load module that is running, waiting or suspended
  RESIDENT    A module that all programs share
  COMMON      An area of COMSTOR

From COM-PASS, *USTOR name opens the storage of that name, and *USTOR name,address opens it at that address.`,
};

export const COLUMNS: readonly Column<StorageSpace>[] = [
  { heading: 'Name', width: 10, text: ({ name }) => name },
  { heading: 'Kind', width: 10, text: ({ kind }) => kind.toUpperCase() },
  { heading: 'Address', width: 9, text: ({ address }) => hex(address) },
  { heading: 'Bytes', width: 9, align: 'right', text: ({ length }) => length },
  { heading: 'TID', width: 7, align: 'right', text: ({ owner }) => owner?.terminalId ?? '' },
  { heading: 'Level', width: 6, align: 'right', text: ({ owner }) => owner?.level ?? '' },
  { heading: '  User', width: 10, text: ({ owner }) => `  ${owner?.userId ?? ''}` },
];

export const STORAGE_TEXT: ScreenText = {
  id: 'UST1',
  title: 'Storage Display',
  help: `
The storage as it is now; Enter brings it up to date.

AM alters it after a confirmation, as in AM TOTAL 00100C or AM #1A4 C'YES'. The console log records each change,
except under applymod 50. A change to a resident module reaches every program that uses it, and lasts until the module
is refreshed. The library is UZAP's to change.`,
};

export const REGISTERS_TEXT: ScreenText = {
  id: 'UST2',
  title: 'Registers',
  help: 'The general registers of the thread, as they were when it last gave way. Enter brings them up to date.',
};

export const ALTER_TEXT: ScreenText = {
  id: 'UST3',
  title: 'Alter Storage',
  help: 'PF5 makes the change, unless the program has changed those bytes meanwhile. PF3 leaves the storage as it is.',
};
