import type { DumpSummary, Program } from '@complete370/complete-nucleus';
import { DMP } from '@complete370/messages/groups/dmp';
import { Problem, runList, utility, type Dialog, type List, type Outcome } from '../toolkit/index.js';
import { Dumps } from './dumps.js';
import { dumpColumns, LIST_TEXT } from './screens.js';

const LIST: Omit<List<DumpSummary, Dumps>, 'columns'> = {
  ...LIST_TEXT,
  keyOf: ({ number, time }) => `${number} ${time}`,
  empty: 'There are no dumps for you to see.',
  lineCommands: [
    { code: 'S', text: 'Show', isDefault: true, run: (dumps, dump) => dumps.show(dump) },
    { code: 'P', text: 'Print', run: (dumps, dump) => dumps.print(dump) },
    { code: 'D', text: 'Delete', run: (dumps, dump) => dumps.delete(dump) },
  ],
  commands: [
    { name: 'Show', operands: 'name', summary: 'Shows a dump, by its number or its program.', run: show },
  ],
};

async function show(dumps: Dumps, operand: string): Promise<Outcome> {
  const found = await dumps.find(operand.toUpperCase());
  return found instanceof Problem ? found : dumps.show(found);
}

async function run(dialog: Dialog, operand: string): Promise<void> {
  const { api } = dialog;
  if (api.terminal.kind !== 'screen') {
    return dialog.say(DMP.DMP0003());
  }
  const dumps = new Dumps(dialog, await api.exits.load('UDMPX1'));
  const outcome = operand === '' ? undefined : await show(dumps, operand);
  if (operand === '' || outcome !== undefined) {
    await runList(dialog, { ...LIST, columns: dumpColumns(api) }, dumps, {
      load: () => dumps.list(),
      outcome,
    });
  }
}

/** Shows thread dumps. With a dump's number or a program's name it opens that dump at once. */
export const udump: Program = utility({ name: 'UDUMP', menu: { text: 'Online dumps' }, run });
