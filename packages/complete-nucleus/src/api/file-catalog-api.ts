import type { Message } from '@complete370/messages/format';
import { UFI } from '@complete370/messages/groups/ufi';
import type { Store, VsamError } from '@complete370/vsam';
import { isDdName, type FileEntry, type FileStatus } from '../datasets/file-catalog.js';
import { isNamed } from '../datasets/file-error.js';
import type { OnlineFiles } from '../datasets/online-files.js';
import type { ConsoleLog, LogOrigin } from '../operator/console-log.js';
import type { Authority } from '../security/authority.js';
import { hashPassword, isUsablePassword } from '../security/passwords.js';
import { Refusal } from '../security/refusal.js';
import type { RecordView } from '../system-data/record-view.js';
import type { SystemData } from '../system-data/system-data.js';

export interface FileCatalogApiServices {
  readonly systemData: Pick<SystemData, 'view'>;
  readonly store: Pick<Store, 'catalog'>;
  readonly onlineFiles: Pick<OnlineFiles, 'usersOf' | 'setStatus' | 'withdraw' | 'lease'>;
  readonly console: Pick<ConsoleLog, 'log'>;
}

export interface FileDefinition extends Required<Omit<FileEntry, 'password'>> {
  readonly ddName: string;
  readonly hasPassword: boolean;
  /** The programs of this nucleus that have it open. */
  readonly users: number;
}

export interface FileSettings extends Pick<FileDefinition, 'dataSet' | 'access' | 'recoverable'> {
  /** Without it the password stays as it is. An empty one removes it. */
  readonly password?: string;
}

const DATA_SET_NAME: RegExp = /^(?=.{1,44}$)[A-Z@#$][A-Z\d@#$-]{0,7}(?:\.[A-Z@#$][A-Z\d@#$-]{0,7})*$/;

/**
 * The file catalog. `system` is a patch character, or '' for the global entries; without it, the entries are those
 * in force. Changes are the administrator's, and reject with a `Refusal`.
 */
export class FileCatalogApi {
  readonly #terminal: LogOrigin;
  readonly #authority: Pick<Authority, 'demand'>;
  readonly #services: FileCatalogApiServices;

  constructor(terminal: LogOrigin, authority: Pick<Authority, 'demand'>, services: FileCatalogApiServices) {
    this.#terminal = terminal;
    this.#authority = authority;
    this.#services = services;
  }

  async list(system?: string): Promise<FileDefinition[]> {
    return (await this.#view(system).list()).map(([ddName, entry]) => this.#definitionOf(ddName, entry));
  }

  async find(ddName: string, system?: string): Promise<FileDefinition | undefined> {
    const entry = await this.#view(system).get(ddName);
    return entry && this.#definitionOf(ddName, entry);
  }

  /** Whether IDCAMS has defined a data set of that name. */
  async hasDataSet(name: string): Promise<boolean> {
    return (await this.#services.store.catalog.find(name)) !== undefined;
  }

  /** Adds an entry or changes one. A program that has the file open goes on under the old settings. */
  async save(ddName: string, settings: FileSettings, system?: string): Promise<void> {
    await this.#demand();
    checkFile(ddName, settings);
    const { dataSet, access, recoverable, password } = settings;
    const hash = password ? await hashPassword(password) : undefined;
    const old = await this.#view(system).get(ddName);
    const kept = password === undefined ? old?.password : hash;
    await this.#view(system).put(ddName, { ...old, dataSet, access, recoverable, password: kept });
  }

  /** The data set stays. A file that is open is refused. */
  async delete(ddName: string, system?: string): Promise<void> {
    await this.#demand();
    if (this.#services.onlineFiles.usersOf(ddName) > 0) {
      throw new Refusal(UFI.UFI0025({ ddName }));
    }
    if (!(await this.#view(system).delete(ddName))) {
      throw new Refusal(UFI.UFI0003({ ddName }));
    }
  }

  /** BTCH also closes the file. It gives the message that it has logged. */
  async setStatus(ddName: string, status: FileStatus): Promise<Message> {
    await this.#entryInForce(ddName);
    await this.#services.onlineFiles.setStatus(ddName, status);
    return this.#logged((status === 'BTCH' ? UFI.UFI0021 : UFI.UFI0022)({ ddName }));
  }

  /** Takes the file from the programs that have it open. Each ends at its next request to it. */
  async close(ddName: string): Promise<Message> {
    await this.#entryInForce(ddName);
    await this.#services.onlineFiles.withdraw(ddName);
    return this.#logged(UFI.UFI0024({ ddName }));
  }

  /** Opens the data set as a program's OPEN would, and lets go of it again. */
  async tryOpen(ddName: string): Promise<void> {
    const { dataSet, access, status } = await this.#entryInForce(ddName);
    if (status === 'BTCH') {
      throw new Refusal(UFI.UFI0029({ ddName, reasonCode: 'BATCH status' }));
    }
    const forUpdate = access.some((kind) => kind !== 'retrieve');
    try {
      const { onlineFiles } = this.#services;
      await (
        await onlineFiles.lease({ ddName, forUpdate }, dataSet, forUpdate ? 'update' : 'read')
      ).release();
    } catch (error) {
      throw isNamed<VsamError>(error, 'VsamError')
        ? new Refusal(UFI.UFI0029({ ddName, reasonCode: `${error.feedback} (${error.message})` }))
        : error;
    }
  }

  #view(system?: string): RecordView<FileEntry> {
    return this.#services.systemData.view('FILE', system);
  }

  #demand(): Promise<string> {
    return this.#authority.demand('the file catalog');
  }

  async #entryInForce(ddName: string): Promise<FileEntry> {
    await this.#demand();
    const entry = await this.#view().get(ddName);
    if (entry === undefined) {
      throw new Refusal(UFI.UFI0003({ ddName }));
    }
    return entry;
  }

  #logged(message: Message): Message {
    this.#services.console.log(message, this.#terminal);
    return message;
  }

  #definitionOf(ddName: string, entry: FileEntry): FileDefinition {
    const { dataSet, access, password, recoverable = true, status = 'ONLN' } = entry;
    const users = this.#services.onlineFiles.usersOf(ddName);
    return { ddName, dataSet, access, recoverable, status, hasPassword: password !== undefined, users };
  }
}

function checkFile(ddName: string, { dataSet, access, password }: FileSettings): void {
  if (!isDdName(ddName)) {
    throw new Refusal(UFI.UFI0009({ parameter: 'The DD name' }), 'ddName');
  }
  if (!DATA_SET_NAME.test(dataSet)) {
    throw new Refusal(UFI.UFI0009({ parameter: 'The data set name' }), 'dataSet');
  }
  if (access.length === 0) {
    throw new Refusal(UFI.UFI0007(), 'retrieve');
  }
  if (password && !isUsablePassword(password)) {
    throw new Refusal(UFI.UFI0008(), 'password');
  }
}
