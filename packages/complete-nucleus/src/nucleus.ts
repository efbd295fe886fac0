import type { Translations } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import type { Api, Program } from './api/api.js';
import { FilesApi } from './api/files-api.js';
import { isMap } from './api/mapping/assembled-map.js';
import { ProgramApi } from './api/program-api.js';
import { securityApis } from './api/security-apis.js';
import { serviceApis } from './api/service-apis.js';
import { SessionApi } from './api/session-api.js';
import { SystemApi } from './api/system-api.js';
import { SystemDataApi } from './api/system-data-api.js';
import { TerminalApi } from './api/terminal-api.js';
import { fileStatusHandler } from './datasets/file-status-handler.js';
import { OnlineFiles } from './datasets/online-files.js';
import { settleKeys } from './dispatch/com-pass-keys.js';
import { AttachedPrograms, type AttachedProgramsServices } from './dispatch/attached-programs.js';
import { Groups } from './dispatch/groups.js';
import { ModuleRunner } from './dispatch/module-runner.js';
import { Sessions } from './dispatch/sessions.js';
import { Task } from './dispatch/task.js';
import { Workload } from './dispatch/workload.js';
import type { Exit } from './exits/exit.js';
import type { Home, HomeData } from './home/home.js';
import { CONSOLE, type CommandResult } from './operator/command-processor.js';
import { ConsoleLog, type LineWriter } from './operator/console-log.js';
import { createOperator, type Operator } from './operator/create-operator.js';
import { faultReporter } from './operator/fault-report.js';
import type { Figures } from './operator/figures.js';
import { initialSwitches } from './operator/switches.js';
import { TerminalDefinitions } from './operator/terminal-definitions.js';
import { openControlChannel } from './operator/control/server.js';
import { Launcher } from './programs/launcher.js';
import { ProgramLoader } from './programs/program-loader.js';
import { startSecurity, type Security } from './security/start-security.js';
import { builtInServers } from './servers/built-in-servers.js';
import type { Server } from './servers/server.js';
import { onlineSdam } from './system-data/online-sdam.js';
import { listen, type ListenerOptions } from './terminals/listeners.js';
import { TerminalTable } from './terminals/terminal-table.js';

export interface NucleusOptions extends ListenerOptions {
  readonly home: Home;
  /** They come before the library. ULOG and USTACK must be among them. */
  readonly programs: readonly Program[];
  /** They come before those in the library. */
  readonly exits?: readonly Exit[];
  /** Takes the console log, line by line. */
  readonly log: LineWriter;
  /** With `json`, each line of the log is a `ConsoleEntry`. */
  readonly logFormat?: 'text' | 'json';
  /** Modules that the sysparm SERVER may name. They come before the library. */
  readonly servers?: readonly Server[];
}

export interface Nucleus {
  readonly port: number;
  readonly httpPort: number | undefined;
  readonly figures: Figures;
  /** Resolves when the nucleus has stopped, be it by `stop` or by EOJ. */
  readonly stopped: Promise<void>;
  /** Enters an operator command, as at the console. */
  command(line: string): Promise<CommandResult>;
  /** Logs an error that no program's run has caught. */
  reportFault(culprit: string, error: unknown): void;
  /** EOJ: lets running programs reach their next wait, unless forced, and backs out the rest. The home stays open. */
  stop(options?: { readonly force?: boolean }): Promise<void>;
}

/** Starts a monitor. This file only wires the parts together. */
export async function startNucleus(options: NucleusOptions): Promise<Nucleus> {
  const { sysparms, applymods, warnings } = options.home;
  const translations = await loadTranslations(sysparms.messagesFolder);
  const console = new ConsoleLog(options.log, () => ({
    systemId: sysparms.patchCharacter,
    upperCase: applymods.isOn('upperCaseMessages'),
    translations,
  }), { json: options.logFormat === 'json', entriesKept: sysparms.consoleMessagesKept });
  warnings.forEach(({ file, line, text }) => console.note(`${file}:${line}: ${text}`));
  settleKeys(sysparms).warnings.forEach((warning) => console.log(warning));

  const security = await startSecurity(options.home, options.exits ?? [], console);
  const { sessions, operator, files } = createParts(options, await options.home.data(), console, security);
  const { shutdown, commands, figures, routes } = operator;
  await operator.prepare();
  const listeners = await listen(options, sysparms, (connection) => sessions.accept(connection), routes);
  listeners.warnings.forEach((warning) => console.note(warning));
  shutdown.closeFirst(() => listeners.close());
  const { installation, patchCharacter } = sysparms;
  const channel = await openControlChannel(options.home.folder, {
    ...operator.controlHandlers,
    identify: () => ({ installation, patchCharacter, processId: process.pid }),
    setFileStatus: fileStatusHandler(files, console),
    // Some file systems have no sockets, and terminals can do without.
  }).catch((error: unknown) => console.note(`op and tufilf cannot reach this nucleus: ${String(error)}`));
  await operator.start();
  shutdown.closeLast(() => channel?.close());
  shutdown.closeLast(() => security.stop());
  console.log(OPC.OPC0000());
  return {
    port: listeners.port,
    httpPort: listeners.httpPort,
    figures,
    stopped: shutdown.stopped,
    command: (line) => commands.enter(line, CONSOLE),
    reportFault: faultReporter(console, applymods),
    stop: ({ force = false } = {}) => shutdown.begin(force),
  };
}

async function loadTranslations(folder: string | undefined): Promise<Translations | undefined> {
  return folder === undefined
    ? undefined
    : (await import('@complete370/messages/wording')).loadWording(folder);
}

function createParts({ home, programs, host, servers = [] }: NucleusOptions, data: HomeData, console: ConsoleLog, security: Security): { sessions: Sessions; operator: Operator; files: OnlineFiles } {
  const { sysparms, applymods, codePage, library } = home;
  const { store, programCatalog: catalog } = data;
  const groups = new Groups(sysparms);
  const workload = new Workload();
  const switches = initialSwitches();
  const reportFault = faultReporter(console, applymods);
  const definitions = new TerminalDefinitions(data.systemData.view('TERMINAL'), applymods);
  const terminalLimit = Math.min(sysparms.workloadMaximum, sysparms.terminalTableSize);
  const terminals = new TerminalTable(terminalLimit, codePage, (id) => definitions.nameOf(id) !== undefined);
  const loader = new ProgramLoader({
    library,
    catalog,
    applymods,
    isMap: (module, name) => isMap(module, name, codePage),
    lookaside: sysparms.lookasidePrograms,
  });
  const files = new OnlineFiles({ store, catalog: data.files, codePage, access: security.access });
  const modules = new ModuleRunner({
    applymods,
    dumps: data.dumps,
    files,
    sysparms,
    codePage,
    library: loader,
    residents: loader.residents,
    guard: security.programs,
    store,
    console,
    maximumEnqueues: sysparms.maximumEnqueues,
  });
  const system = new SystemApi({ sysparms, applymods, console });
  const launcher = new Launcher({
    builtIn: new Map(programs.map((program) => [program.name, program])),
    library,
    catalog,
    loader,
    groups,
    applymods,
    guard: security.programs,
    isQuiescing: () => switches.isQuiescing,
    requiresLogon: sysparms.accounting,
    onLibraryError: (message, cause) => console.log(message, undefined, cause),
  });

  const servicesFor = serviceApis({ ...data, sysparms, terminals });
  const createApi = (task: Task): Api => ({
    terminal: new TerminalApi(task, applymods),
    program: new ProgramApi(task, launcher, attached),
    session: new SessionApi(task, { logons: security.logons, catalog, system }),
    system,
    files: new FilesApi(() => files.of(task)),
    systemData: new SystemDataApi(onlineSdam(task, data.systemData, codePage, security)),
    ...securityApis(task, security),
    ...servicesFor(task),
    ...operator.apisOf(task),
  });
  const runProgram = async (task: Task): Promise<void> => {
    const { executable } = task.launch;
    const api = createApi(task);
    await (executable.kind === 'module'
      ? modules.run(task, api, executable.module, executable.regionBytes)
      : executable.program.run(api));
  };

  const running: AttachedProgramsServices = {
    terminals,
    codePage,
    launcher,
    console,
    createTask: (launch, terminal) => new Task(launch, terminal, groups.dispatcher, store),
    runTask: (task) => workload.run(task, () => runProgram(task)),
  };
  const attached = new AttachedPrograms(running);
  const sessions = new Sessions({
    ...running,
    applymods,
    terminals,
    definitions,
    startsAtAlternateSize: () => applymods.isOn('screenSizeFromBind') && !applymods.isOn('primaryScreenSize'),
    onFault: (error) => reportFault('A terminal', error),
  });
  const operator = createOperator({
    ...{ sysparms, applymods, library, store, systemData: data.systemData, console, reportFault },
    ...{ terminals, definitions, sessions, workload, groups, loader, switches, logons: security.logons },
    securityCommand: security.command,
    serverModules: [...servers, ...builtInServers({ host, sysparms, onTerminal: (each) => sessions.accept(each) })],
    attached,
  });
  return { sessions, operator, files };
}
