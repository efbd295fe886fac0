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
import { OnlineFiles } from './datasets/online-files.js';
import { AttachedPrograms, type AttachedProgramsServices } from './dispatch/attached-programs.js';
import { Groups } from './dispatch/groups.js';
import { ModuleRunner } from './dispatch/module-runner.js';
import { Sessions } from './dispatch/sessions.js';
import { Task } from './dispatch/task.js';
import { Workload } from './dispatch/workload.js';
import type { Home, HomeData } from './home/home.js';
import type { ConsoleLog } from './operator/console-log.js';
import { createOperator, type Operator } from './operator/create-operator.js';
import { faultReporter } from './operator/fault-report.js';
import { initialSwitches, type Switches } from './operator/switches.js';
import { TerminalDefinitions } from './operator/terminal-definitions.js';
import { Launcher } from './programs/launcher.js';
import { ProgramLoader } from './programs/program-loader.js';
import type { Security } from './security/start-security.js';
import { builtInServers } from './servers/built-in-servers.js';
import type { Server } from './servers/server.js';
import { onlineSdam } from './system-data/online-sdam.js';
import { TerminalTable } from './terminals/terminal-table.js';

export interface PartsOptions {
  readonly home: Home;
  readonly programs: readonly Program[];
  readonly host?: string;
  readonly servers?: readonly Server[];
}

/** What exists before the parts do. */
export interface Basics {
  readonly data: HomeData;
  readonly console: ConsoleLog;
  readonly security: Security;
}

export interface Parts {
  readonly sessions: Sessions;
  readonly operator: Operator;
  readonly files: OnlineFiles;
}

interface ProgramParts {
  readonly groups: Groups;
  readonly switches: Switches;
  readonly loader: ProgramLoader;
  readonly files: OnlineFiles;
  readonly modules: ModuleRunner;
  readonly launcher: Launcher;
}

/** Hands each part of the nucleus the others that it needs. */
export function createParts(options: PartsOptions, basics: Basics): Parts {
  const { home, host, servers = [] } = options;
  const { data, console, security } = basics;
  const { sysparms, applymods, codePage, library } = home;
  const { store, programCatalog: catalog } = data;
  const { groups, switches, loader, files, modules, launcher } = programParts(options, basics);
  const workload = new Workload();
  const reportFault = faultReporter(console, applymods);
  const definitions = new TerminalDefinitions(data.systemData.view('TERMINAL'), applymods);
  const terminalLimit = Math.min(sysparms.workloadMaximum, sysparms.terminalTableSize);
  const terminals = new TerminalTable(terminalLimit, codePage, (id) => definitions.nameOf(id) !== undefined);
  const system = new SystemApi({ sysparms, applymods, console });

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
    ...data,
    sysparms,
    applymods,
    library,
    console,
    reportFault,
    terminals,
    definitions,
    sessions,
    workload,
    groups,
    loader,
    switches,
    logons: security.logons,
    audit: security.audit,
    securityCommand: security.command,
    serverModules: [
      ...servers,
      ...builtInServers({ host, sysparms, onTerminal: (each) => sessions.accept(each) }),
    ],
    attached,
  });
  return { sessions, operator, files };
}

/** The parts that find programs and run them. */
function programParts({ home, programs }: PartsOptions, { data, console, security }: Basics): ProgramParts {
  const { sysparms, applymods, codePage, library } = home;
  const { store, programCatalog: catalog } = data;
  const groups = new Groups(sysparms);
  const switches = initialSwitches();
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
  return { groups, switches, loader, files, modules, launcher };
}
