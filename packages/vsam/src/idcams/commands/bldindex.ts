import type { Context } from '../context.js';
import { cannotOpen, Code, message } from '../messages.js';
import { Operands, type Item } from '../syntax/operands.js';
import { locationsOperand } from './common-operands.js';

export async function buildIndex(context: Context, items: readonly Item[], line: number): Promise<number> {
  const { store, allocations } = context;
  const operands = new Operands('BLDINDEX', items, line);
  const output = operands.choice('OUTFILE', 'OUTDATASET') ?? operands.missing('OUTFILE', 'OUTDATASET');
  const [base] = await locationsOperand(context, operands, ['INFILE', 'INDATASET'], 'input');
  if (base.kind !== 'vsam') {
    throw cannotOpen('the input', 'it is not a cluster');
  }
  let code: number = Code.done;
  for (const name of operands.names(output) ?? []) {
    const [target] =
      output === 'OUTFILE'
        ? await allocations.file(name, 'input')
        : [await allocations.dataSet(name, 'input')];
    const entry = target.kind === 'vsam' ? await store.catalog.find(target.name) : undefined;
    const index = entry?.type === 'path' ? await store.catalog.find(entry.target) : entry;
    if (index?.type !== 'alternateIndex' || index.cluster !== base.cluster.name) {
      throw cannotOpen(name, `it is not an alternate index of ${base.cluster.name}`);
    }
    code = Math.max(code, await build(context, index.name));
  }
  return code;
}

async function build({ store, print }: Context, name: string): Promise<number> {
  const { indexed, tooShort, duplicates, examples } = await store.catalog.buildIndex(name);
  examples.forEach((cause) => print(message('leftOutOfIndex', { name, cause })));
  if (duplicates > 0) {
    print(
      message('failed', { cause: `${name} is not built, because ${duplicates} records repeat a unique key` }),
    );
    return Code.failed;
  }
  if (tooShort > 0) {
    print(message('leftOutOfIndex', { name, cause: `${tooShort} records in all are too short to be in it` }));
  }
  print(message('indexBuilt', { name, count: indexed }));
  return tooShort > 0 ? Code.warning : Code.done;
}
