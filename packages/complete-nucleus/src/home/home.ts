import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codePage, type CodePage } from '@complete370/ebcdic';
import type { Store } from '@complete370/vsam';
import { CaptureFile } from '../capture/capture-file.js';
import {
  Applymods,
  readSysparms,
  SYSPARM_FILE_NAME,
  type Sysparms,
  type SysparmWarning,
} from '../config/index.js';
import { DumpStore } from '../dumps/dump-store.js';
import type { FileEntry } from '../datasets/file-catalog.js';
import { ProgramCatalog } from '../programs/program-catalog.js';
import { ProgramLibrary } from '../programs/program-library.js';
import type { UserEntry } from '../security/users.js';
import type { RecordView } from '../system-data/record-view.js';
import { SystemData } from '../system-data/system-data.js';
import { refuseMissingStore, STORE_FOLDER } from './home-format.js';

export const LOAD_LIBRARY_FOLDER: string = 'complib';
export const MACRO_LIBRARY_FOLDER: string = 'maclib';

/** What a home keeps in its store. */
export interface HomeData {
  readonly store: Store;
  readonly systemData: SystemData;
  readonly users: RecordView<UserEntry>;
  readonly programCatalog: ProgramCatalog;
  readonly dumps: DumpStore;
  readonly capture: CaptureFile;
  readonly files: RecordView<FileEntry>;
}

/** The folder that holds a site's configuration, libraries and data. Any number of processes may share it. */
export class Home {
  readonly sysparms: Sysparms;
  readonly warnings: readonly SysparmWarning[];
  readonly applymods: Applymods;
  readonly codePage: CodePage;
  readonly library: ProgramLibrary;
  #data: Promise<HomeData> | undefined;

  constructor(
    readonly folder: string,
    overrides: readonly string[],
  ) {
    const name = join(folder, SYSPARM_FILE_NAME);
    const file = existsSync(name) ? { name, bytes: readFileSync(name) } : undefined;
    ({ sysparms: this.sysparms, warnings: this.warnings } = readSysparms({ file, overrides }));
    this.applymods = new Applymods(this.sysparms);
    this.codePage = codePage(this.sysparms.codePage);
    this.library = new ProgramLibrary([join(folder, LOAD_LIBRARY_FOLDER), ...this.sysparms.loadLibraries]);
  }

  /** The store opens on first use, which many commands never come to. */
  data(): Promise<HomeData> {
    return (this.#data ??= this.#openData());
  }

  async close(): Promise<void> {
    const data = await this.#data?.catch(() => undefined);
    this.#data = undefined;
    await data?.dumps.settle();
    await data?.store.close();
  }

  async #openData(): Promise<HomeData> {
    refuseMissingStore(this.folder);
    const { openStore } = await import('@complete370/vsam');
    const store = await openStore(join(this.folder, STORE_FOLDER));
    const systemData = await SystemData.open(store, {
      patchCharacter: this.sysparms.patchCharacter,
      prefersLocal: () => this.applymods.isOn('localSystemDataFirst'),
    });
    return {
      store,
      systemData,
      dumps: new DumpStore(store),
      capture: new CaptureFile(store),
      users: systemData.view('USERID'),
      programCatalog: new ProgramCatalog(systemData.view('PROGRAM')),
      files: systemData.view('FILE'),
    };
  }
}
