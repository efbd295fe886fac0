import type { Api } from '@complete370/complete-nucleus';
import { UDU } from '@complete370/messages/groups/udu';
import { hex } from '../storage-view/hex.js';
import { HEADINGS, storageLines } from '../storage-view/storage-lines.js';
import { problem, runForm, type Dialog, type Outcome } from '../toolkit/index.js';
import type { Analysis } from './analysis.js';
import { summaryOf } from './report.js';
import { PRINT_FORM, type PrintOptions } from './screens.js';

/** Spools a dump. Under applymod 84, a destination that is known already is not asked for. */
export function printDump(dialog: Dialog, analysis: Analysis, typed: string): Promise<Outcome> {
  const { api } = dialog;
  const values = {
    destination: typed.toUpperCase() || (api.terminal.hardcopy?.name ?? ''),
    withStorage: true,
  };
  const save = (options: PrintOptions): Promise<Outcome> => spool(api, analysis, options);
  return api.system.isOn('printWithoutMenu') && values.destination !== ''
    ? save(values)
    : runForm(dialog, PRINT_FORM, { values, save, saveLabel: 'Print' }, UDU.UDU0010());
}

async function spool(
  api: Api,
  analysis: Analysis,
  { destination, withStorage }: PrintOptions,
): Promise<Outcome> {
  const printout = await api.printouts.open(destination, { name: analysis.dump.program });
  if (typeof printout === 'string') {
    return problem(printout === 'classes' ? UDU.UDU0008() : UDU.UDU0009());
  }
  const { number, program, userId = '-', terminalId, time, modules } = analysis.dump;
  const taken = `${api.system.dateOf(new Date(time))} ${api.system.timeOf(new Date(time))}`;
  printout.write(`1Dump ${number} of ${program}, user ${userId}, TID ${terminalId}, ${taken}`);
  const lines = [
    '',
    ...(await summaryOf(api, analysis)).map((line) => (typeof line === 'string' ? line : line.text)),
    '',
    ...modules.map(
      ({ module, address }) =>
        `Module ${module.name.padEnd(8)} at ${hex(address)}, length ${hex(module.text.length, 6)}`,
    ),
    ...(withStorage ? ['', HEADINGS.HEX, ...foldedStorage(analysis)] : []),
  ];
  lines.forEach((line) => printout.write(` ${line}`));
  printout.close();
  return UDU.UDU0007({ printoutId: printout.number });
}

/** Lines that repeat the one before are left out. */
function foldedStorage({ space, base }: Analysis): string[] {
  const lines = storageLines(space, { format: 'HEX', anchor: 0, base });
  const repeats = (index: number): boolean =>
    index > 0 &&
    lines[index].address === lines[index - 1].address + lines[index - 1].bytes.length &&
    Buffer.compare(lines[index].bytes, lines[index - 1].bytes) === 0;
  return lines.flatMap((line, index) => {
    if (!repeats(index)) {
      return [line.text];
    }
    return repeats(index - 1) ? [] : [`${hex(line.address)}  and on: the same as above`];
  });
}
