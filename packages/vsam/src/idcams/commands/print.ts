import type { Context } from '../context.js';
import { withListing } from '../files/listing.js';
import type { Location, SourceRecord } from '../files/locations.js';
import { openSource } from '../files/open-source.js';
import { Code, message } from '../messages.js';
import { Operands, type Item } from '../syntax/operands.js';
import { locationsOperand, selectionOperands } from './common-operands.js';
import { hex, printable, recordLines } from './record-listing.js';

/** With no record to print the code is 4, which jobs use to find out whether a data set is empty. */
export async function printRecords(context: Context, items: readonly Item[], line: number): Promise<number> {
  const { codePage, print } = context;
  const operands = new Operands('PRINT', items, line);
  const form = operands.choice('CHARACTER', 'HEX', 'DUMP') ?? 'DUMP';
  const selection = selectionOperands(context, operands);
  const inputs = await locationsOperand(context, operands, ['INFILE', 'INDATASET'], 'input');
  const showKey = (key: Uint8Array): string => (form === 'CHARACTER' ? printable(key, codePage) : hex(key));
  const source = await openSource(context, inputs, selection);
  let count = 0;
  let faults = 0;
  const linesOf = (item: SourceRecord): string[] => {
    if (item.fault !== undefined) {
      faults++;
      return [message('recordRejected', { number: item.number, cause: item.fault })];
    }
    count++;
    return [heading(item, inputs[0], showKey), ...recordLines(item.record, form, codePage), ''];
  };
  try {
    await withListing(context, operands.name('OUTFILE'), async (list) => {
      for await (const page of source.pages) {
        await list(page.flatMap(linesOf));
      }
    });
  } finally {
    await source.close();
  }
  print(message('recordsProcessed', { count }));
  return faults > 0 ? Code.error : count > 0 ? Code.done : Code.warning;
}

function heading(
  { key, number }: SourceRecord,
  input: Location,
  showKey: (key: Uint8Array) => string,
): string {
  if (typeof key !== 'number') {
    return key ? `KEY OF RECORD - ${showKey(key)}` : `RECORD SEQUENCE NUMBER - ${number}`;
  }
  const numbered = input.kind === 'vsam' && input.cluster.organization === 'numbered';
  return `${numbered ? 'RELATIVE RECORD NUMBER' : 'RBA OF RECORD'} - ${key}`;
}
