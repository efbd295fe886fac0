import type { Api, TerminalStatus } from '@complete370/complete-nucleus';
import { UDT } from '@complete370/messages/groups/udt';
import { problem, runForm, runList, type List, type Outcome, type Problem } from '../../toolkit/index.js';
import { TERMINAL_COLUMNS } from '../../uctrl/terminals.js';
import type { Scope } from '../common.js';
import { addDefinition } from './definitions.js';
import { LIVE_FORM, LIVE_TEXT, type LiveValues } from './screens.js';

const kind: string = 'entry';

/** The operator commands that take a terminal out of active service, and back into it. */
const SERVICE_COMMANDS: Readonly<
  Partial<Record<string, { readonly enter: string; readonly leave: string }>>
> = {
  stalled: { enter: 'STALL', leave: 'UNSTALL' },
  ignored: { enter: 'IGNORE', leave: 'RESTART' },
};

export function findTerminal({ operator }: Api, nameOrId: string): TerminalStatus | undefined {
  return operator.figures.terminals().find(({ id, name }) => name === nameOrId || id === Number(nameOrId));
}

function valuesOf(terminal: TerminalStatus): LiveValues {
  return { ...terminal, userId: terminal.userId ?? '' };
}

/** Stops at the first command that is refused. */
async function operate(
  { operator }: Api,
  verbs: readonly (string | undefined)[],
  target: number | string,
): Promise<Problem | undefined> {
  for (const verb of verbs.filter((each) => each !== undefined)) {
    const { isDone, lines } = await operator.command(`${verb} ${target}`);
    if (!isDone) {
      return problem(lines.join(' '));
    }
  }
  return undefined;
}

export function showTerminal({ dialog }: Scope, terminal: TerminalStatus): Promise<Outcome> {
  return runForm(dialog, LIVE_FORM, { values: valuesOf(terminal) });
}

function hasChanged(api: Api, { id, name, userId, service, isControl }: TerminalStatus): boolean {
  const now = findTerminal(api, String(id));
  return (
    now?.name !== name || now.userId !== userId || now.service !== service || now.isControl !== isControl
  );
}

export function updateTerminal({ dialog, api }: Scope, old: TerminalStatus): Promise<Outcome> {
  const save = async ({ id, name, service, isControl }: LiveValues): Promise<Outcome> => {
    if (hasChanged(api, old)) {
      return problem(UDT.UDT0019());
    }
    const verbs = [
      ...(isControl === old.isControl ? [] : [isControl ? 'SETCTL' : 'UNCTL']),
      ...(service === old.service
        ? []
        : [SERVICE_COMMANDS[old.service]?.leave, SERVICE_COMMANDS[service]?.enter]),
    ];
    return (await operate(api, verbs, id)) ?? UDT.UDT0013({ kind, name });
  };
  // Nobody could put the administrator's own terminal back into service from here.
  const keepsService = old.service === 'attached' || old.id === api.terminal.id;
  const outcome = old.userId === undefined ? undefined : UDT.UDT0008();
  return runForm(
    dialog,
    LIVE_FORM,
    { values: valuesOf(old), readOnly: keepsService ? ['service'] : [], outcome, save },
    UDT.UDT0010(),
  );
}

export async function deleteTerminal({ dialog, api }: Scope, terminal: TerminalStatus): Promise<Outcome> {
  const { id, name, service } = terminal;
  if (service !== 'ignored') {
    return problem(UDT.UDT0016(), { detail: 'UT can give it.' });
  }
  const save = async (): Promise<Outcome> =>
    hasChanged(api, terminal)
      ? problem(UDT.UDT0019())
      : ((await operate(api, ['DELETE'], id)) ?? UDT.UDT0014({ kind, name }));
  const outcome = 'Press PF5 to disconnect this terminal and keep it out, or PF3 to leave it.';
  return runForm(
    dialog,
    LIVE_FORM,
    { values: valuesOf(terminal), readOnly: true, outcome, saveLabel: 'Del', save },
    UDT.UDT0010(),
  );
}

/** A terminal enters the table by connecting, so this only lets one in that was deleted. */
export async function addTerminal({ api }: Scope, name: string): Promise<Outcome> {
  return (await operate(api, ['ADD'], name)) ?? UDT.UDT0012({ kind, name });
}

export function copyTerminal(scope: Scope, { id, name }: TerminalStatus): Promise<Outcome> {
  return addDefinition(scope, { name, kind: 'display', id });
}

const LIST: List<TerminalStatus, Scope> = {
  ...LIVE_TEXT,
  columns: TERMINAL_COLUMNS,
  keyOf: ({ name, id }) => `${name} ${id}`,
  lineCommands: [
    { code: 'S', text: 'Show', isDefault: true, run: showTerminal },
    { code: 'U', text: 'Update', run: updateTerminal },
    { code: 'C', text: 'Copy', run: copyTerminal },
    { code: 'D', text: 'Delete', run: deleteTerminal },
  ],
};

export function listTerminals(scope: Scope, start: string): Promise<void> {
  const load = (): TerminalStatus[] => scope.api.operator.figures.terminals();
  return runList(scope.dialog, LIST, scope, { load, start, notFound: UDT.UDT0004({ kind }) });
}
