import { UPG } from '@complete370/messages/groups/upg';
import {
  Problem,
  problem,
  runList,
  type Dialog,
  type List,
  type Menu,
  type MenuFunction,
  type Outcome,
} from '../toolkit/index.js';
import { Catalog } from './catalog.js';
import { MENU_TEXT, OVERVIEW_COLUMNS, OVERVIEW_TEXT, type CatalogLine } from './screens.js';

const OVERVIEW: List<CatalogLine, Catalog> = {
  ...OVERVIEW_TEXT,
  columns: OVERVIEW_COLUMNS,
  keyOf: ([name]) => name,
  repositionPrompt: 'Reposition to:',
  keepsLines: true,
  empty: 'No program is cataloged.',
  lineCommands: [
    { code: 'M', text: 'Modify', note: 'Modified', run: (catalog, [name]) => catalog.modify(name) },
    { code: 'D', text: 'Delete', note: 'Deleted', run: (catalog, [name]) => catalog.delete(name) },
    { code: 'R', text: 'Refresh', note: 'Refreshed', run: (catalog, [name]) => catalog.refresh(name) },
  ],
};

async function overview(catalog: Catalog, start: string): Promise<Outcome> {
  const load = (): Promise<CatalogLine[]> => catalog.entries.list();
  await runList(catalog.dialog, OVERVIEW, catalog, {
    load,
    start,
    context: catalog.heading,
    notFound: UPG.UPG0004(),
  });
  return undefined;
}

/** A function that works on the operand, in the catalog of the chosen system. */
function onOperand(
  act: (catalog: Catalog, name: string) => Outcome | Promise<Outcome>,
): MenuFunction<Dialog>['run'] {
  return async (dialog, { operand, system }) => {
    if (!/^(?:GLOBAL|\S?)$/.test(system)) {
      return problem(UPG.UPG0006(), { field: 'system', detail: 'System is GLOBAL or one character.' });
    }
    const outcome = await act(new Catalog(dialog, system === 'GLOBAL' ? '' : system), operand);
    return outcome instanceof Problem ? outcome.at('operand') : outcome;
  };
}

export const MENU: Menu<Dialog> = {
  ...MENU_TEXT,
  inputs: {
    operand: { label: 'Operand', length: 10 },
    system: { label: 'System', length: 10, hint: 'Empty for GLOBAL' },
  },
  functions: [
    { code: 'OV', text: 'Program overview', operands: 'Prefix/Name, System', run: onOperand(overview) },
    {
      code: 'CA',
      text: 'Catalog',
      operands: 'Name, System',
      run: onOperand((catalog, name) => catalog.add(name)),
    },
    {
      code: 'MO',
      text: 'Modify catalog entry',
      operands: 'Name, System',
      run: onOperand((catalog, name) => catalog.modify(name)),
    },
    {
      code: 'DE',
      text: 'Delete catalog entry',
      operands: 'Name, System',
      run: onOperand((catalog, name) => catalog.delete(name)),
    },
    {
      code: 'RF',
      text: 'Refresh load module',
      operands: 'Name',
      run: onOperand((catalog, name) => catalog.refresh(name)),
    },
  ],
};
