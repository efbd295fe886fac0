import type { TerminalStatus } from '@complete370/complete-nucleus';
import { UDT } from '@complete370/messages/groups/udt';
import {
  problem,
  runMenu,
  type Action,
  type Dialog,
  type Menu,
  type MenuFunction,
  type Problem,
} from '../../toolkit/index.js';
import { inScope, NAME, SYSTEM_INPUT, type Scope } from '../common.js';
import type { UutilFunction } from '../function.js';
import {
  addDefinition,
  deleteDefinition,
  findDefinition,
  listDefinitions,
  showDefinition,
  updateDefinition,
} from './definitions.js';
import {
  addTerminal,
  copyTerminal,
  deleteTerminal,
  findTerminal,
  listTerminals,
  showTerminal,
  updateTerminal,
} from './live.js';
import { MENU_TEXT, TERMINAL_NOTICES, type NamedDefinition } from './screens.js';

type Run = MenuFunction<Dialog>['run'];
type OnName = Action<[scope: Scope, name: string]>;

function missing(kind: string, name: string): Problem {
  return problem(name === '' ? UDT.UDT0002() : UDT.UDT0003({ kind, name }));
}

function onDefinition(act: Action<[scope: Scope, definition: NamedDefinition]>): Run {
  return inScope(async (scope, name) => {
    const definition = await findDefinition(scope, name);
    return definition ? act(scope, definition) : missing('definition', name);
  });
}

function onTerminal(act: Action<[scope: Scope, terminal: TerminalStatus]>): OnName {
  return (scope, name) => {
    const terminal = findTerminal(scope.api, name);
    return terminal ? act(scope, terminal) : missing('entry', name);
  };
}

/** The table is that of the nucleus that the user is at. */
function live(act: OnName): Run {
  return inScope((scope, name) =>
    scope.system === '' ? act(scope, name) : problem(UDT.UDT0018(), { field: 'system' }),
  );
}

const MENU: Menu<Dialog> = {
  ...MENU_TEXT,
  columns: 2,
  inputs: { name: { label: 'TIB name / number', length: 8 }, system: SYSTEM_INPUT },
  functions: [
    { code: 'LD', text: 'List definitions', run: inScope(listDefinitions) },
    { code: 'SD', text: 'Show a definition', run: onDefinition(showDefinition) },
    {
      code: 'AD',
      text: 'Add a definition',
      run: inScope((scope, name) => addDefinition(scope, { name, kind: 'display' })),
    },
    { code: 'UD', text: 'Update a definition', run: onDefinition(updateDefinition) },
    { code: 'DD', text: 'Delete a definition', run: onDefinition(deleteDefinition) },
    { code: 'CT', text: 'Copy a terminal to a definition', run: inScope(onTerminal(copyTerminal)) },
    { code: 'LT', text: 'List connected terminals', run: live(listTerminals) },
    { code: 'ST', text: 'Show a terminal', run: live(onTerminal(showTerminal)) },
    {
      code: 'AT',
      text: 'Admit a deleted terminal again',
      run: live((scope, name) => (NAME[0].test(name) ? addTerminal(scope, name) : problem(UDT.UDT0002()))),
    },
    { code: 'UT', text: 'Update a terminal', run: live(onTerminal(updateTerminal)) },
    { code: 'DT', text: 'Delete a terminal', run: live(onTerminal(deleteTerminal)) },
  ],
};

export const terminals: UutilFunction = {
  code: 'TT',
  text: 'Terminals',
  level: 'administrator',
  notices: TERMINAL_NOTICES,
  run: (dialog) => runMenu(dialog, MENU, dialog),
};
