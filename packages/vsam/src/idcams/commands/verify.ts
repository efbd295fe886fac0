import type { Context } from '../context.js';
import { openSource } from '../files/open-source.js';
import { cannotOpen, Code, message } from '../messages.js';
import { Operands, type Item } from '../syntax/operands.js';
import { locationsOperand } from './common-operands.js';

/** A crash leaves nothing to repair here, so this reads every record, which proves its checksum. */
export async function verify(context: Context, items: readonly Item[], line: number): Promise<number> {
  const [location] = await locationsOperand(
    context,
    new Operands('VERIFY', items, line),
    ['FILE', 'DATASET'],
    'input',
  );
  if (location.kind !== 'vsam') {
    throw cannotOpen('the data set', 'it is not VSAM');
  }
  const readable = location.index ? { ...location, name: location.cluster.name, index: undefined } : location;
  const source = await openSource(context, [readable], {});
  let count = 0;
  try {
    for await (const page of source.pages) {
      count += page.length;
    }
  } finally {
    await source.close();
  }
  context.print(message('recordsProcessed', { count }));
  return Code.done;
}
