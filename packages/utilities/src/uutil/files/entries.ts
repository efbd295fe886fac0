import type { FileDefinition } from '@complete370/complete-nucleus';
import { UFI } from '@complete370/messages/groups/ufi';
import { confirm, problem, runForm, type Outcome, type Problem } from '../../toolkit/index.js';
import { isThisSystem, withWarning, type Scope } from '../common.js';
import { ACCESS, FILE_FORM, type FileValues } from './screens.js';

const NEW_FILE: FileDefinition = {
  ddName: '',
  dataSet: '',
  access: ['retrieve'],
  recoverable: true,
  status: 'ONLN',
  hasPassword: false,
  users: 0,
};

function valuesOf(file: FileDefinition): FileValues {
  const [retrieve, update, add] = ACCESS.map((kind) => file.access.includes(kind));
  return { ...file, retrieve, update, add, password: '' };
}

function checkAgainst(old: FileDefinition): (values: FileValues) => Problem | undefined {
  return (values) => {
    if (!ACCESS.some((kind) => values[kind])) {
      return problem(UFI.UFI0007(), { field: 'retrieve' });
    }
    if (values.password !== '' && !values.hasPassword) {
      return problem(UFI.UFI0008(), { field: 'hasPassword', detail: 'Protected must be Y for it.' });
    }
    const lacksOne = values.hasPassword && !old.hasPassword && values.password === '';
    return lacksOne ? problem(UFI.UFI0008(), { field: 'password', detail: 'It is empty.' }) : undefined;
  };
}

/** A data set that does not exist is accepted with a warning, since IDCAMS may define it later. */
async function store({ api, system }: Scope, values: FileValues): Promise<string | undefined> {
  const { ddName, dataSet, recoverable, hasPassword } = values;
  const access = ACCESS.filter((kind) => values[kind]);
  const password = hasPassword && values.password === '' ? undefined : values.password;
  await api.fileCatalog.save(ddName, { dataSet, access, recoverable, password }, system);
  return (await api.fileCatalog.hasDataSet(dataSet)) ? undefined : `IDCAMS has yet to define ${dataSet}.`;
}

export async function catalogFile(scope: Scope, name: string): Promise<Outcome> {
  const { dialog, api, system, context } = scope;
  const refuseTaken = async (ddName: string): Promise<Problem | undefined> =>
    (await api.fileCatalog.find(ddName, system)) && problem(UFI.UFI0006({ ddName }));
  return (
    (await refuseTaken(name)) ??
    runForm(dialog, FILE_FORM, {
      values: valuesOf({ ...NEW_FILE, ddName: name }),
      context,
      saveLabel: 'Cat',
      check: async (values) =>
        (await refuseTaken(values.ddName))?.at('ddName') ?? checkAgainst(NEW_FILE)(values),
      save: async (values) =>
        withWarning(scope.api, UFI.UFI0012({ ddName: values.ddName }), await store(scope, values)),
    })
  );
}

export function updateFile(scope: Scope, file: FileDefinition): Promise<Outcome> {
  const { ddName, users } = file;
  const isOpen = isThisSystem(scope) && users > 0;
  const done = isOpen ? UFI.UFI0016() : UFI.UFI0015({ ddName });
  return runForm(scope.dialog, FILE_FORM, {
    values: valuesOf(file),
    context: scope.context,
    readOnly: ['ddName'],
    outcome: isOpen ? UFI.UFI0019() : isThisSystem(scope) ? undefined : UFI.UFI0017(),
    check: checkAgainst(file),
    save: async (values) => withWarning(scope.api, done, await store(scope, values)),
  });
}

export function deleteFile({ dialog, api, system, context }: Scope, file: FileDefinition): Promise<Outcome> {
  return runForm(dialog, FILE_FORM, {
    values: valuesOf(file),
    context,
    readOnly: true,
    outcome: UFI.UFI0032(),
    saveLabel: 'Del',
    async save({ ddName }) {
      await api.fileCatalog.delete(ddName, system);
      return UFI.UFI0013({ ddName });
    },
  });
}

/** Asks first, if that would end programs. */
export async function mayTakeAway({ dialog }: Scope, { ddName, users }: FileDefinition): Promise<boolean> {
  return (
    users === 0 ||
    confirm(dialog, {
      id: 'UFI3',
      title: 'Close File',
      help: 'A program whose file is closed abends at its next request to it, and its unit of work is backed out.',
      question: `Programs that have ${ddName} open: ${users}. Each will abend when it next uses the file.`,
      label: 'Close',
    })
  );
}
