import type { Program, StorageSpace } from '@complete370/complete-nucleus';
import { ZUS } from '@complete370/messages/groups/zus';
import {
  attempt,
  Problem,
  problem,
  runList,
  splitCommand,
  utility,
  type Dialog,
  type List,
  type Outcome,
} from '../toolkit/index.js';
import { OpenSpace } from './open-space.js';
import { COLUMNS, LIST_TEXT } from './screens.js';

type Opener = (space: StorageSpace, address?: string) => Promise<Outcome>;

const LIST: List<StorageSpace, Opener> = {
  ...LIST_TEXT,
  columns: COLUMNS,
  keyOf: ({ name, id }) => `${name} ${id}`,
  empty: 'No load module is running or resident, and there is no common area.',
  lineCommands: [{ code: 'S', text: 'Show', isDefault: true, run: (open, space) => open(space) }],
};

async function converse(dialog: Dialog, operand: string): Promise<Outcome> {
  const { storage, exits, session } = dialog.api;
  const spaces = storage.list();
  const exit = await exits.load('USTRE1');
  const guard = (operation: string, space?: StorageSpace): Problem | undefined => {
    const subject = { kind: space?.kind.toUpperCase() ?? '', storageName: space?.name ?? '' };
    const { returnCode } = exit.call({ ...subject, operation, userId: session.user?.id ?? '' });
    return returnCode === 0 ? undefined : problem(ZUS.ZUS0006());
  };
  const open: Opener = (space, address) => new OpenSpace(dialog, space, guard).show(address);
  const refusal = guard('LIST');
  if (refusal !== undefined) {
    return refusal;
  }
  const [start, address] = splitCommand(operand);
  const named = spaces.filter(({ name }) => name === start);
  const outcome = named.length === 1 ? await open(named[0], address) : undefined;
  if (named.length !== 1 || outcome !== undefined) {
    await runList(dialog, LIST, open, { load: () => storage.list(), start, outcome });
  }
  return undefined;
}

/** Shows and alters the storage of running programs, resident programs and common areas. For control users. */
export const ustor: Program = utility({
  name: 'USTOR',
  async run(dialog, operand) {
    const outcome = await attempt(() => converse(dialog, operand));
    await dialog.say(outcome instanceof Problem ? outcome : undefined);
  },
});
