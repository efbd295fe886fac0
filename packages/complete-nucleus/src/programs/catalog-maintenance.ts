import type { Message } from '@complete370/messages/format';
import { PGM } from '@complete370/messages/groups/pgm';
import type { RecordView } from '../system-data/record-view.js';
import { parseCatalogCommand, refusal, type CatalogResult } from './catalog-command.js';
import { DEFAULT_ENTRY, type ProgramEntry } from './program-catalog.js';
import { isMemberName } from './program-library.js';

export interface CatalogMaintenanceServices {
  readonly entries: () => RecordView<ProgramEntry>;
  readonly isControlUser: () => boolean;
  readonly onViolation?: () => void;
  /** False after DISALLOW ULIB. */
  readonly isAllowed: () => boolean;
  readonly refresh: (name: string) => void;
}

const LARGEST_REGION_KILOBYTES: number = 1008;
const REGION_STEP_KILOBYTES: number = 4;
const GUARDED = ['privileged', 'unrestricted', 'beforeLogon'] as const;
const GROUPS = ['threadGroup', 'taskGroup'] as const;

/** The rules of the program catalog, for ULIB and TULIB alike. Every change also refreshes the program. */
export class CatalogMaintenance {
  readonly #services: CatalogMaintenanceServices;

  constructor(services: CatalogMaintenanceServices) {
    this.#services = services;
  }

  /** In EBCDIC order. Only control users see `$DEFAULT`. */
  async list(): Promise<[name: string, entry: ProgramEntry][]> {
    return (await this.#services.entries().list()).filter(([name]) => this.#maySee(name));
  }

  async find(name: string): Promise<ProgramEntry | undefined> {
    return this.#maySee(name) ? this.#services.entries().get(name) : undefined;
  }

  /** Carries out `CAT,name,RG=16K,BL`, `DEL,name` or `REF,name`. CAT replaces the attributes of an entry. */
  async obey(line: string): Promise<CatalogResult> {
    const command = parseCatalogCommand(line);
    if (!('action' in command)) {
      return command;
    }
    const { action, name, entry } = command;
    if (action !== 'CATALOG') {
      return action === 'DELETE' ? this.delete(name) : this.refresh(name);
    }
    const old = await this.find(name);
    return old === undefined
      ? this.add(name, entry)
      : this.modify(name, { ...entry, menuText: old.menuText });
  }

  async add(name: string, entry: ProgramEntry): Promise<CatalogResult> {
    const refused = this.checkRequest(name) ?? checkValues(entry) ?? this.checkRights({}, entry);
    if (refused !== undefined) {
      return refused;
    }
    if ((await this.find(name)) !== undefined) {
      return refusal(PGM.PGM0005({ module: name }));
    }
    await this.#services.entries().put(name, entry);
    return this.#done(name, PGM.PGM0012);
  }

  async modify(name: string, entry: ProgramEntry): Promise<CatalogResult> {
    const refused = this.checkRequest(name) ?? checkValues(entry);
    if (refused !== undefined) {
      return refused;
    }
    // The rights depend on the old entry, so they are checked under its lock.
    const outcome: { refused?: CatalogResult } = { refused: refusal(PGM.PGM0003({ module: name })) };
    await this.#services.entries().update(name, (old) => {
      outcome.refused = this.checkRights(old, entry);
      return outcome.refused === undefined ? entry : old;
    });
    return outcome.refused ?? this.#done(name, PGM.PGM0013);
  }

  /** The module itself stays in its library. */
  async delete(name: string): Promise<CatalogResult> {
    const refused = this.checkRequest(name) ?? this.checkRights((await this.find(name)) ?? {}, {});
    if (refused !== undefined) {
      return refused;
    }
    const existed = await this.#services.entries().delete(name);
    return existed ? this.#done(name, PGM.PGM0014) : refusal(PGM.PGM0003({ module: name }));
  }

  /** The module need not be cataloged, or even exist. */
  refresh(name: string): CatalogResult {
    return this.checkRequest(name) ?? this.#done(name, PGM.PGM0015);
  }

  #maySee(name: string): boolean {
    return name !== DEFAULT_ENTRY || this.#services.isControlUser();
  }

  /** Why the user can do nothing with an entry of that name, if that is so. */
  checkRequest(name: string): CatalogResult | undefined {
    if (!this.#services.isAllowed()) {
      return refusal(PGM.PGM0008(), 'The operator has entered DISALLOW ULIB.');
    }
    if (!isMemberName(name)) {
      return refusal(PGM.PGM0002(), 'A name has up to 8 letters and digits, and starts with a letter.');
    }
    return this.#maySee(name) ? undefined : this.#violation();
  }

  /** Why the user may not make that change, if that is so. */
  checkRights(old: ProgramEntry, entry: ProgramEntry): CatalogResult | undefined {
    const changed = GUARDED.find((attribute) => Boolean(old[attribute]) !== Boolean(entry[attribute]));
    return changed === undefined || this.#services.isControlUser()
      ? undefined
      : this.#violation('The request would change PV, UR or BL.', changed);
  }

  #violation(detail?: string, attribute?: keyof ProgramEntry): CatalogResult {
    this.#services.onViolation?.();
    return refusal(PGM.PGM0017(), detail, attribute);
  }

  #done(name: string, message: (operands: { module: string }) => Message): CatalogResult {
    this.#services.refresh(name);
    return { isDone: true, message: message({ module: name }) };
  }
}

function checkValues(entry: ProgramEntry): CatalogResult | undefined {
  const { regionKilobytes: size = 0 } = entry;
  if (size < 0 || size > LARGEST_REGION_KILOBYTES || size % REGION_STEP_KILOBYTES !== 0) {
    const rule = `a multiple of ${REGION_STEP_KILOBYTES}K up to ${LARGEST_REGION_KILOBYTES}K`;
    return refusal(PGM.PGM0006(), `The region must be ${rule}, not ${size}K.`, 'regionKilobytes');
  }
  const group = GROUPS.find((attribute) => entry[attribute] !== undefined && !isMemberName(entry[attribute]));
  return group && refusal(PGM.PGM0006(), `'${entry[group]}' cannot be the name of a group.`, group);
}
