import type { FileDefinition } from '@complete370/complete-nucleus';
import { UFI } from '@complete370/messages/groups/ufi';
import {
  problem,
  runList,
  runMenu,
  type Dialog,
  type List,
  type Menu,
  type MenuFunction,
  type Outcome,
} from '../../toolkit/index.js';
import { inScope, isThisSystem, SYSTEM_INPUT, type Scope } from '../common.js';
import type { UutilFunction } from '../function.js';
import { catalogFile, deleteFile, mayTakeAway, updateFile } from './entries.js';
import { COLUMNS, LIST_TEXT, MENU_TEXT } from './screens.js';

type FileAction = (scope: Scope, file: FileDefinition) => Promise<Outcome>;

/** Files are opened and closed by the nucleus that the user is at. */
function here(act: FileAction): FileAction {
  return async (scope, file) =>
    isThisSystem(scope) ? act(scope, file) : problem(UFI.UFI0018(), { field: 'system' });
}

const open: FileAction = here(async ({ api }, { ddName, users }) => {
  await api.fileCatalog.tryOpen(ddName);
  return (users > 0 ? UFI.UFI0026 : UFI.UFI0027)({ ddName });
});

const close: FileAction = here(async (scope, file) =>
  (await mayTakeAway(scope, file)) ? scope.api.fileCatalog.close(file.ddName) : undefined,
);

const reserve: FileAction = here(async (scope, file) =>
  (await mayTakeAway(scope, file)) ? scope.api.fileCatalog.setStatus(file.ddName, 'BTCH') : undefined,
);

const putOnline: FileAction = here(({ api }, { ddName }) => api.fileCatalog.setStatus(ddName, 'ONLN'));

const LIST: List<FileDefinition, Scope> = {
  ...LIST_TEXT,
  columns: COLUMNS,
  keyOf: ({ ddName }) => ddName,
  empty: 'No file is cataloged. PF5 catalogs one.',
  lineCommands: [
    { code: 'U', text: 'Update', isDefault: true, run: updateFile },
    { code: 'D', text: 'Delete', run: deleteFile },
    { code: 'O', text: 'Open', run: open },
    { code: 'C', text: 'Close', run: close },
    { code: 'B', text: 'Batch', run: reserve },
    { code: 'N', text: 'Online', run: putOnline },
  ],
  keys: { PF5: { label: 'Cat', run: (scope) => catalogFile(scope, '') } },
};

function listFiles(scope: Scope, start: string): Promise<void> {
  const { dialog, api, system, context } = scope;
  const notFound = UFI.UFI0003({ ddName: start });
  return runList(dialog, LIST, scope, { load: () => api.fileCatalog.list(system), start, context, notFound });
}

function onFile(act: FileAction): MenuFunction<Dialog>['run'] {
  return inScope(async (scope, ddName) => {
    const file = await scope.api.fileCatalog.find(ddName, scope.system);
    return file ? act(scope, file) : problem(ddName === '' ? UFI.UFI0002() : UFI.UFI0003({ ddName }));
  });
}

const MENU: Menu<Dialog> = {
  ...MENU_TEXT,
  inputs: { name: { label: 'DD name', length: 8 }, system: SYSTEM_INPUT },
  functions: [
    { code: 'LI', text: 'List files', operands: 'Start of a DD name, or none', run: inScope(listFiles) },
    { code: 'CA', text: 'Catalog a file', operands: 'DD name', run: inScope(catalogFile) },
    { code: 'UP', text: 'Update an entry', operands: 'DD name', run: onFile(updateFile) },
    { code: 'DE', text: 'Delete an entry', operands: 'DD name', run: onFile(deleteFile) },
    { code: 'OP', text: 'Open', operands: 'DD name', run: onFile(open) },
    { code: 'CL', text: 'Close', operands: 'DD name', run: onFile(close) },
    { code: 'BA', text: 'Reserve for batch', operands: 'DD name', run: onFile(reserve) },
    { code: 'ON', text: 'Put online', operands: 'DD name', run: onFile(putOnline) },
  ],
};

export const files: UutilFunction = {
  code: 'FM',
  text: 'File catalog',
  level: 'administrator',
  notices: {
    chooseFunction: UFI.UFI0001(),
    unknownFunction: UFI.UFI0001(),
    invalidValue: UFI.UFI0009({ parameter: 'The field' }),
  },
  run: (dialog) => runMenu(dialog, MENU, dialog),
};
