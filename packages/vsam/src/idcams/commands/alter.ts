import type { Alterations, CatalogEntry } from '../../catalog/entries.js';
import type { Context } from '../context.js';
import { Code, message } from '../messages.js';
import { leadingNames, type Item } from '../syntax/operands.js';
import { keyOperand, matchesName, recordSizeOperand, shareOperand } from './common-operands.js';

const NAME_ATTRIBUTES = ['name', 'dataName', 'indexName'] as const;

export async function alter(
  { store, print }: Context,
  items: readonly Item[],
  line: number,
): Promise<number> {
  const [patterns, operands] = leadingNames('ALTER', items, line);
  const newName = operands.name('NEWNAME');
  const alterations: Alterations = {
    key: keyOperand(operands),
    recordSize: recordSizeOperand(operands),
    shareOptions: shareOperand(operands),
    reusable: operands.flag('REUSE', 'NOREUSE'),
    readOnly: operands.flag('INHIBIT', 'UNINHIBIT'),
    unique: operands.flag('UNIQUEKEY', 'NONUNIQUEKEY'),
    upgrade: operands.flag('UPGRADE', 'NOUPGRADE'),
    limit: operands.number('LIMIT'),
    scratch: operands.flag('SCRATCH', 'NOSCRATCH'),
    empty: operands.flag('EMPTY', 'NOEMPTY'),
  };
  let code: number = Code.done;
  for (const pattern of patterns) {
    let found = false;
    for (const entry of await store.catalog.list()) {
      const matching = namesOf(entry).filter(([, name]) => matchesName(pattern, name));
      if (matching.length > 0) {
        const renames = matching.map(([attribute, name]) => [
          attribute,
          newName && renamed(name, pattern, newName),
        ]);
        // An index is opened only with its cluster, whose options count.
        const ignored =
          entry.type === 'alternateIndex' ? { shareOptions: undefined, reusable: undefined } : {};
        await store.catalog.alter(entry.name, {
          ...alterations,
          ...ignored,
          ...Object.fromEntries(renames),
        } as Alterations);
        matching.forEach(([, name]) => print(message('altered', { name })));
        found = true;
      }
    }
    if (!found) {
      print(message('notFound', { name: pattern }));
      code = Code.error;
    }
  }
  return code;
}

/** What is altered in a component is altered in the whole entry. */
function namesOf(entry: CatalogEntry): [string, string][] {
  const names: Partial<Record<(typeof NAME_ATTRIBUTES)[number], string>> = entry;
  return NAME_ATTRIBUTES.flatMap((attribute): [string, string][] =>
    names[attribute] ? [[attribute, names[attribute]]] : [],
  );
}

/** An asterisk in the new name takes the qualifier that the one in the old name matched. */
function renamed(name: string, pattern: string, newName: string): string {
  const matched = name.split('.').at(pattern.split('.').indexOf('*')) ?? '';
  return pattern.includes('*') ? newName.replace('*', () => matched) : newName;
}
