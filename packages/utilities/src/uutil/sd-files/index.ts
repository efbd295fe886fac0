import type { Api, SdFileEntry } from '@complete370/complete-nucleus';
import { USD } from '@complete370/messages/groups/usd';
import {
  confirm,
  numberField,
  problem,
  runForm,
  runList,
  type Dialog,
  type Form,
  type List,
  type Outcome,
} from '../../toolkit/index.js';
import { momentText } from '../common.js';
import type { UutilFunction } from '../function.js';
import { SdLibrary } from './library.js';
import { showRecords } from './records.js';

type Statistics = Record<'files' | 'shared' | 'records' | 'written' | 'kilobytes', number>;

const MOST: number = 9_999_999_999;

const STATISTICS: Form<Statistics> = {
  id: 'USD0',
  title: 'SD Library',
  help: `
SD files are the work files of online programs: numbered records, for one terminal or shared by all. They are kept
in the store, so the library has no fixed size, and only records that were written take space.

Enter lists the files.`,
  fields: {
    files: numberField('SD files', { most: MOST }),
    shared: numberField('Shared ones', { most: MOST }),
    records: numberField('Records allowed', { most: MOST }),
    written: numberField('Records in use', { most: MOST }),
    kilobytes: numberField('Kilobytes in use', { most: MOST }),
  },
};

function statisticsOf(entries: readonly SdFileEntry[]): Statistics {
  const sum = (of: (entry: SdFileEntry) => number): number =>
    entries.reduce((total, entry) => total + of(entry), 0);
  return {
    files: entries.length,
    shared: sum(({ terminalId }) => Number(terminalId === 0)),
    records: sum(({ recordCount }) => recordCount),
    written: sum(({ highest }) => highest),
    kilobytes: Math.ceil(sum(({ highest, recordLength }) => highest * recordLength) / 1024),
  };
}

async function deleteFile(library: SdLibrary, entry: SdFileEntry): Promise<Outcome> {
  const refusal = library.refusal(entry, 'DELETE');
  const isAgreed =
    refusal === undefined &&
    (await confirm(library.dialog, {
      id: 'USD4',
      title: 'Delete SD File',
      help: 'PF5 deletes the file with its records. A program that has it open abends when it next uses it.',
      question: `Delete the SD file ${entry.name}? Records in use: ${entry.highest}.`,
      label: 'Del',
    }));
  return isAgreed ? library.using(entry, (file) => file.delete().then(USD.USD0001)) : refusal;
}

function listOf(api: Api): List<SdFileEntry, SdLibrary> {
  return {
    id: 'USD1',
    title: 'SD Files',
    help: `
Type S before a file to see its records, or D to delete it, and press Enter. PF5 also shows the file that the cursor
is on. TID is the terminal whose file it is.`,
    keyOf: ({ name, terminalId }) => `${name} ${terminalId}`,
    empty: 'There are no SD files.',
    columns: [
      { heading: 'Name', width: 8, text: ({ name }) => name },
      { heading: 'TID', width: 6, align: 'right', text: ({ terminalId }) => terminalId || 'Shared' },
      { heading: 'Length', width: 8, align: 'right', text: ({ recordLength }) => recordLength },
      { heading: 'Records', width: 9, align: 'right', text: ({ recordCount }) => recordCount },
      { heading: 'In use', width: 9, align: 'right', text: ({ highest }) => highest },
      { heading: '  Created', width: 20, text: ({ created }) => `  ${momentText(api, created)}` },
      { heading: 'By', width: 8, text: ({ userId }) => userId ?? '' },
    ],
    lineCommands: [
      { code: 'S', text: 'Show', isDefault: true, run: showRecords },
      { code: 'D', text: 'Delete', run: deleteFile },
    ],
    keys: {
      PF5: {
        label: 'Show',
        run: (library, entry) => (entry ? showRecords(library, entry) : problem(USD.USD0003())),
      },
    },
  };
}

async function run(dialog: Dialog): Promise<Outcome> {
  const { api } = dialog;
  const library = new SdLibrary(dialog, await api.exits.load('UUSEX1'));
  const load = (): Promise<SdFileEntry[]> => api.sdFiles.list();
  return runForm(dialog, STATISTICS, {
    values: statisticsOf(await load()),
    readOnly: true,
    outcome: 'Press Enter to list the files.',
    savesOnEnter: true,
    saveLabel: 'List',
    save: () => runList(dialog, listOf(api), library, { load, notFound: USD.USD0005() }),
  });
}

export const sdFiles: UutilFunction = {
  code: 'SD',
  text: 'SD files',
  level: 'administrator',
  notices: { invalidValue: USD.USD0006(), unknownFunction: USD.USD0002() },
  run,
};
