import type { Translations } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import type { Api, Program } from './api/api.js';
import { FilesApi } from './api/files-api.js';
import { ProgramApi } from './api/program-api.js';
import { SessionApi } from './api/session-api.js';
import { SystemApi } from './api/system-api.js';
import { SystemDataApi } from './api/system-data-api.js';
import { TerminalApi } from './api/terminal-api.js';
import { OnlineFiles } from './datasets/online-files.js';
import { Groups } from './dispatch/groups.js';
import { ModuleRunner } from './dispatch/module-runner.js';
import { Sessions } from './dispatch/sessions.js';
import { Task } from './dispatch/task.js';
import type { Home, HomeData } from './home/home.js';
import { SetupError } from './home/setup-error.js';
import { ConsoleLog, type LineWriter } from './operator/console-log.js';
import { Launcher } from './programs/launcher.js';
import { ProgramLoader } from './programs/program-loader.js';
import { Logons } from './security/logons.js';
import { onlineSdam } from './system-data/online-sdam.js';
import { listen, type ListenerOptions } from './terminals/listeners.js';
import { TerminalTable } from './terminals/terminal-table.js';

export interface NucleusOptions extends ListenerOptions {
  readonly home: Home;
  /** They come before the library. ULOG and USTACK must be among them. */
  readonly programs: readonly Program[];
  /** Takes the console log, line by line. */
  readonly log: LineWriter;
}

export interface Nucleus {
  readonly port: number;
  readonly httpPort: number | undefined;
  /** Disconnects every terminal and backs out what is unfinished. The home stays open. */
  stop(): Promise<void>;
}

/** Starts a monitor. This file only wires the parts together. */
export async function startNucleus(options: NucleusOptions): Promise<Nucleus> {
  const { sysparms, applymods, warnings } = options.home;
  if (sysparms.securitySystems.length > 0) {
    throw new SetupError(
      `SECSYS=${sysparms.securitySystems.join(',')}: no such security system is available`,
    );
  }
  const translations = await loadTranslations(sysparms.messagesFolder);
  const console = new ConsoleLog(options.log, () => ({
    systemId: sysparms.patchCharacter,
    upperCase: applymods.isOn('upperCaseMessages'),
    translations,
  }));
  warnings.forEach(({ file, line, text }) => console.note(`${file}:${line}: ${text}`));

  const sessions = createSessions(options, await options.home.data(), console);
  const listeners = await listen(options, sysparms, (connection) => sessions.accept(connection));
  console.log(OPC.OPC0000());
  return {
    port: listeners.port,
    httpPort: listeners.httpPort,
    async stop() {
      console.log(OPC.OPC0030());
      await listeners.close();
      await sessions.settle();
      console.log(OPC.OPC0031());
    },
  };
}

async function loadTranslations(folder: string | undefined): Promise<Translations | undefined> {
  return folder === undefined
    ? undefined
    : (await import('@complete370/messages/wording')).loadWording(folder);
}

function createSessions({ home, programs }: NucleusOptions, data: HomeData, console: ConsoleLog): Sessions {
  const { sysparms, applymods, codePage, library } = home;
  const { store, users, programCatalog: catalog } = data;
  const groups = new Groups(sysparms);
  const loader = new ProgramLoader({ library, catalog, applymods, isMap: () => false, lookaside: [] });
  const files = new OnlineFiles({ store, catalog: data.files, codePage });
  const modules = new ModuleRunner({
    files,
    sysparms,
    codePage,
    library: loader,
    residents: loader.residents,
    store,
    console,
    maximumEnqueues: sysparms.maximumEnqueues,
  });
  const logons = new Logons({ users, store, applymods, systemId: sysparms.patchCharacter });
  const system = new SystemApi({ sysparms, applymods, console });
  const launcher = new Launcher({
    builtIn: new Map(programs.map((program) => [program.name, program])),
    library,
    catalog,
    loader,
    groups,
    applymods,
    programLists: data.systemData.view('USERPGMS'),
    isQuiescing: () => false,
    requiresLogon: sysparms.accounting,
    onLibraryError: (message, cause) => console.log(message, undefined, cause),
  });

  const createApi = (task: Task): Api => ({
    terminal: new TerminalApi(task, applymods),
    program: new ProgramApi(task, launcher),
    session: new SessionApi(task, { logons, catalog, console, system }),
    system,
    files: new FilesApi(() => files.of(task)),
    systemData: new SystemDataApi(onlineSdam(task, data.systemData, codePage)),
  });
  const runProgram = async (task: Task): Promise<void> => {
    const { executable } = task.launch;
    const api = createApi(task);
    await (executable.kind === 'module'
      ? modules.run(task, api, executable.module, executable.regionBytes)
      : executable.program.run(api));
  };

  return new Sessions({
    applymods,
    terminals: new TerminalTable(Math.min(sysparms.workloadMaximum, sysparms.terminalTableSize), codePage),
    codePage,
    launcher,
    console,
    createTask: (launch, terminal) =>
      new Task(launch, terminal, groups.dispatcher, store),
    runTask: (task) => task.run(() => runProgram(task)),
    startsAtAlternateSize: () => applymods.isOn('screenSizeFromBind') && !applymods.isOn('primaryScreenSize'),
    onFault: (error) => console.note(`A terminal did not close cleanly: ${String(error)}`),
  });
}
