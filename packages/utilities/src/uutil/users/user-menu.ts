import type { MenuProgram, UserDefinition } from '@complete370/complete-nucleus';
import { ULM } from '@complete370/messages/groups/ulm';
import { cell, Problem, problem, runTable, type Dialog, type Outcome } from '../../toolkit/index.js';
import { secondUse } from '../common.js';
import { MENU_TABLE, type MenuRow } from './screens.js';

type Place = Pick<MenuProgram, 'page' | 'letter'>;

const PLACES: readonly Place[] = [1, 2, 3].flatMap((page) =>
  'ABCDEFGHI'.split('').map((letter) => ({ page, letter })),
);

function placeKey({ page, letter }: Partial<Place>): string {
  return `${page}${letter}`;
}

/** Those without a place get the first that is free. */
function placed(rows: readonly MenuRow[]): MenuProgram[] | Problem {
  const half = rows.findIndex(({ page, letter }) => (page === undefined) !== (letter === undefined));
  if (half >= 0) {
    return problem(ULM.ULM0070(), { field: cell(rows[half].page === undefined ? 'page' : 'letter', half) });
  }
  const free = PLACES.filter((place) => !rows.some((row) => placeKey(row) === placeKey(place)));
  const menu = rows.map((row) => ({ ...row, ...(row.page === undefined && free.shift()) }) as MenuProgram);
  const twice = secondUse(menu, placeKey);
  return twice < 0 ? menu : problem(ULM.ULM0069(), { field: cell('letter', twice) });
}

export function editMenu(dialog: Dialog, { id, settings }: UserDefinition): Promise<Outcome> {
  const save = async (rows: MenuRow[]): Promise<Outcome> => {
    const menu = placed(rows);
    if (menu instanceof Problem) {
      return menu;
    }
    await dialog.api.users.update(id, { menu: menu.length === 0 ? undefined : menu });
    return ULM.ULM0056();
  };
  return runTable(
    dialog,
    MENU_TABLE,
    { rows: settings.menu ?? [], context: `Menu of ${id}`, save },
    ULM.ULM0020(),
  );
}
