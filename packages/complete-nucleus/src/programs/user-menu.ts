import type { MenuProgram, User } from '../security/users.js';
import type { ProgramCatalog } from './program-catalog.js';
import type { Program } from './program.js';

const LETTERS: string = 'ABCDEFGHI';
const PAGES: number = 3;

/** Gives the programs on a user's COM-PASS menu, in their order. */
export type MenuSource = (user: User | undefined) => Promise<MenuProgram[]>;

/** A user without a menu of their own has the programs cataloged for every menu, and then the utilities. */
export function menuSource(
  catalog: Pick<ProgramCatalog, 'entries'>,
  builtIn: readonly Program[],
): MenuSource {
  return async (user) => {
    const { menu = [], restrictedToMenu = false, control = false } = user ?? {};
    if (menu.length > 0 || restrictedToMenu) {
      return menu.toSorted(
        (first, second) => first.page - second.page || first.letter.localeCompare(second.letter),
      );
    }
    const cataloged = (await catalog.entries.list()).flatMap(([program, { menuText: text }]) =>
      text === undefined ? [] : { program, text },
    );
    const utilities = builtIn.flatMap(({ name: program, menu: offer }) => {
      const isOffered = offer !== undefined && (control || offer.forControlUsers !== true);
      return isOffered && !cataloged.some((entry) => entry.program === program)
        ? { program, text: offer.text }
        : [];
    });
    return [...cataloged, ...utilities].slice(0, PAGES * LETTERS.length).map((entry, index) => ({
      ...entry,
      page: Math.floor(index / LETTERS.length) + 1,
      letter: LETTERS[index % LETTERS.length],
    }));
  };
}
