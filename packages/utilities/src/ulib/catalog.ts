import type { Api, CatalogResult, ProgramEntry } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { UPG } from '@complete370/messages/groups/upg';
import { Problem, problem, runForm, type Dialog, type FormRun, type Outcome } from '../toolkit/index.js';
import { ENTRY_FORM, type EntryValues } from './screens.js';

const NO_ATTRIBUTES: Required<ProgramEntry> = {
  regionKilobytes: 0,
  privileged: false,
  unrestricted: false,
  beforeLogon: false,
  taskAffinity: false,
  threadGroup: '',
  taskGroup: '',
  menuText: '',
};

/** The rules of the catalog answer with TULIB's messages. ULIB's have the same numbers. */
function ownMessage({ id, operands }: Message): Message {
  const create = UPG[id.replace('PGM', 'UPG') as keyof typeof UPG] as (
    operands: Message['operands'],
  ) => Message;
  return create(operands);
}

export function outcomeOf({ isDone, message, detail, attribute }: CatalogResult): Outcome {
  return isDone ? ownMessage(message) : problem(ownMessage(message), { detail, field: attribute });
}

function entryOf(values: EntryValues): ProgramEntry {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => key !== 'name' && value));
}

/** The functions of ULIB, on the entries of one system. */
export class Catalog {
  readonly entries: Api['catalog'];

  /** `system` is a patch character, or '' for the global entries. */
  constructor(
    readonly dialog: Dialog,
    readonly system: string,
  ) {
    this.entries = dialog.api.catalog.of(system);
  }

  get heading(): string {
    return `System: ${this.system || 'GLOBAL'}`;
  }

  async add(name: string): Promise<Outcome> {
    const found = await this.#find(name);
    if (found !== undefined) {
      return found instanceof Problem ? found : problem(UPG.UPG0005({ module: name }));
    }
    const save = async (values: EntryValues): Promise<Outcome> =>
      outcomeOf(await this.entries.add(name, entryOf(values)));
    return this.#edit(name, {}, { saveLabel: 'Cat', save });
  }

  modify(name: string): Promise<Outcome> {
    const save = async (values: EntryValues): Promise<Outcome> =>
      outcomeOf(await this.entries.modify(name, entryOf(values)));
    return this.#editExisting(name, { saveLabel: 'Mod', save });
  }

  delete(name: string): Promise<Outcome> {
    return this.#editExisting(name, {
      readOnly: true,
      outcome: 'Press PF5 to delete this entry, or PF3 to keep it.',
      saveLabel: 'Del',
      save: async () => outcomeOf(await this.entries.delete(name)),
    });
  }

  refresh(name: string): Outcome {
    const isHere = this.system === '' || this.system === this.dialog.api.system.patchCharacter;
    return isHere ? outcomeOf(this.entries.refresh(name)) : problem(UPG.UPG0016(), { field: 'system' });
  }

  async #find(name: string): Promise<ProgramEntry | Problem | undefined> {
    const refusal = this.entries.checkRequest(name);
    return refusal === undefined ? this.entries.find(name) : (outcomeOf(refusal) as Problem);
  }

  async #editExisting(name: string, run: Omit<FormRun<EntryValues>, 'values'>): Promise<Outcome> {
    const found = (await this.#find(name)) ?? problem(UPG.UPG0003({ module: name }));
    return found instanceof Problem ? found : this.#edit(name, found, run);
  }

  #edit(name: string, old: ProgramEntry, run: Omit<FormRun<EntryValues>, 'values'>): Promise<Outcome> {
    const check = (values: EntryValues): Problem | undefined => {
      const refusal = this.entries.checkRights(old, values);
      return refusal && (outcomeOf(refusal) as Problem);
    };
    const values = { ...NO_ATTRIBUTES, ...old, name };
    return runForm(
      this.dialog,
      ENTRY_FORM,
      { ...run, values, check, context: this.heading },
      problem(UPG.UPG0010()),
    );
  }
}
