import type { Groups } from '../dispatch/groups.js';
import type { Service } from '../dispatch/input-valve.js';
import type { Sessions } from '../dispatch/sessions.js';
import type { Task } from '../dispatch/task.js';
import type { ProgramState } from '../dispatch/thread-claim.js';
import type { Usage } from '../dispatch/usage.js';
import type { Workload } from '../dispatch/workload.js';
import type { DirectoryEntry, ProgramLibrary } from '../programs/program-library.js';
import type { ResidentProgram } from '../programs/resident-programs.js';
import type { Servers, ServerStatus } from '../servers/servers.js';
import type { Terminal } from '../terminals/terminal.js';

export interface SystemFigures {
  readonly startedAt: Date;
  readonly terminals: number;
  readonly peakTerminals: number;
  readonly users: number;
  readonly programs: Readonly<Record<ProgramState, number>>;
  readonly peakPrograms: number;
  readonly programsStarted: number;
  readonly programsAbended: number;
  /** What the programs that are now rolled out take. */
  readonly rolledOutBytes: number;
  readonly usage: Readonly<Usage>;
}

export interface ProgramStatus {
  readonly name: string;
  readonly terminalId: number;
  readonly userId?: string;
  readonly state: ProgramState;
  /** Since it last got a thread, or began to queue for one. */
  readonly secondsInState: number;
  readonly threadGroup: string;
  readonly subgroup: string;
  readonly taskGroup: string;
  readonly regionKilobytes: number;
  readonly usage: Readonly<Usage>;
}

export interface TerminalStatus {
  readonly id: number;
  readonly name: string;
  readonly deviceType: string;
  readonly address: string;
  readonly service: Service | 'attached';
  readonly userId?: string;
  readonly isControl: boolean;
  readonly idleSeconds?: number;
  readonly programs: readonly ProgramStatus[];
}

export interface SubgroupStatus {
  readonly group: string;
  readonly name: string;
  readonly kilobytesBelow: number;
  readonly cpuTimeSeconds: number;
  readonly realTimeSeconds: number;
  readonly threads: number;
  readonly running: number;
  /** With their storage still in a thread. */
  readonly waiting: number;
  readonly queued: number;
}

export interface TaskGroupStatus {
  readonly name: string;
  readonly tasks: number;
  readonly priority: number;
  /** Programs that wait for the processor. */
  readonly ready: number;
  readonly turns: number;
}

export interface ResidentStatus {
  readonly name: string;
  readonly address: number;
  readonly bytes: number;
  readonly isReentrant: boolean;
}

export interface FigureSources {
  readonly terminals: Iterable<Terminal>;
  readonly sessions: Pick<Sessions, 'at' | 'size' | 'peak'>;
  readonly workload: Workload;
  readonly groups: Pick<Groups, 'subgroups' | 'dispatcher'>;
  readonly residents: Iterable<ResidentProgram>;
  readonly library: Pick<ProgramLibrary, 'directory' | 'pathsOf'>;
  readonly servers: Pick<Servers, 'list'>;
}

/** The state of the nucleus at this moment, as plain data. */
export class Figures {
  readonly #sources: FigureSources;
  readonly #startedAt: Date = new Date();

  constructor(sources: FigureSources) {
    this.#sources = sources;
  }

  system(): SystemFigures {
    const { terminals, sessions, workload } = this.#sources;
    const programs = { queued: 0, running: 0, waiting: 0, rolledOut: 0 };
    let rolledOutBytes = 0;
    for (const { claim } of workload) {
      programs[claim.state]++;
      rolledOutBytes += claim.rolledOutBytes;
    }
    return {
      startedAt: this.#startedAt,
      terminals: sessions.size,
      peakTerminals: sessions.peak,
      users: [...terminals].filter(({ logon, kind }) => logon !== undefined && kind !== 'attached').length,
      programs,
      peakPrograms: workload.peak,
      programsStarted: workload.started,
      programsAbended: workload.abended,
      rolledOutBytes,
      usage: workload.usage,
    };
  }

  /** By TID. */
  terminals(): TerminalStatus[] {
    const statuses = Array.from(this.#sources.terminals, (terminal) => this.#terminalStatus(terminal));
    return statuses.sort((first, second) => first.id - second.id);
  }

  programs(): ProgramStatus[] {
    return Array.from(this.#sources.workload, programStatus);
  }

  subgroups(): SubgroupStatus[] {
    return this.#sources.groups.subgroups.map(({ options, threads, counts }) => {
      const { group, name, kilobytesBelow, cpuTimeSeconds, realTimeSeconds } = options;
      return { group, name, kilobytesBelow, cpuTimeSeconds, realTimeSeconds, threads, ...counts };
    });
  }

  taskGroups(): TaskGroupStatus[] {
    const { groups } = this.#sources.groups.dispatcher;
    return Array.from(groups.values(), (group) => ({ ...group, ready: group.ready.length }));
  }

  residentPrograms(): ResidentStatus[] {
    return Array.from(this.#sources.residents, ({ name, address, module }) => ({
      name,
      address,
      bytes: module.text.length,
      isReentrant: module.reentrant,
    }));
  }

  /** The in-storage directory, with the lookaside buffer. */
  directory(): DirectoryEntry[] {
    return this.#sources.library.directory;
  }

  /** Where the load libraries have a program, in the order of the search. */
  pathsOf(program: string): string[] {
    return this.#sources.library.pathsOf(program);
  }

  servers(): ServerStatus[] {
    return this.#sources.servers.list();
  }

  #terminalStatus(terminal: Terminal): TerminalStatus {
    const { id, name, logon, connection } = terminal;
    const valve = this.#sources.sessions.at(terminal)?.valve;
    return {
      id,
      name,
      deviceType: connection.device.type,
      address: connection.device.remoteAddress,
      service: valve?.service ?? 'attached',
      userId: logon?.user.id,
      isControl: logon?.user.control ?? false,
      idleSeconds: valve && secondsSince(valve.lastInputAt),
      programs: this.#sources.workload.tasksAt(terminal).map(programStatus),
    };
  }
}

function programStatus({ launch, terminal, claim, usage }: Task): ProgramStatus {
  const { subgroup, taskGroup, kilobytes } = launch.placement;
  return {
    name: launch.name,
    terminalId: terminal.id,
    userId: terminal.logon?.user.id,
    state: claim.state,
    secondsInState: secondsSince(claim.since),
    threadGroup: subgroup.options.group,
    subgroup: subgroup.options.name,
    taskGroup: taskGroup.name,
    regionKilobytes: kilobytes,
    usage: { ...usage },
  };
}

function secondsSince(moment: number): number {
  return Math.floor((performance.now() - moment) / 1000);
}
