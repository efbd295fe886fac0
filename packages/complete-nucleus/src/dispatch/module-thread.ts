import type { CodePage } from '@complete370/ebcdic';
import { ABS } from '@complete370/messages/groups/abs';
import { AbendExit, type Role } from '../api/abend-exit.js';
import type { Api } from '../api/api.js';
import type { CallContext } from '../api/bindings/binding.js';
import { serveApiCall } from '../api/linkage/serve-api-call.js';
import type { Sysparms } from '../config/sysparms.js';
import type { Debugger } from '../debug/debugger.js';
import { ThreadDumper, type ThreadDumperServices } from '../dumps/thread-dumper.js';
import { onlineHost, type OnlineHostServices } from '../os/online-host.js';
import type { OsContext } from '../os/service.js';
import { OS_SERVICES } from '../os/services.js';
import { OsSupervisor } from '../os/supervisor.js';
import { Abend, asAbend, fail } from '../programs/abend.js';
import { regionBytesOf } from '../programs/launcher.js';
import { MonitorCall } from '../programs/low-storage.js';
import type { ResidentArea } from '../programs/resident-programs.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { Thread, type ThreadOptions } from '../programs/thread.js';
import type { ProgramGuard } from '../security/program-guard.js';
import type { Task } from './task.js';

export interface ModuleThreadServices extends OnlineHostServices, ThreadDumperServices {
  readonly sysparms: Pick<
    Sysparms,
    'installation' | 'patchCharacter' | 'threadKilobytesAbove' | 'maximumPrintoutLines'
  >;
  readonly codePage: CodePage;
  readonly residents: ResidentArea;
  readonly debugger: Pick<Debugger, 'noteStart' | 'noteEnd'>;
  readonly guard: Pick<ProgramGuard, 'guardLibrary' | 'checkApiCall' | 'checkSupervisorCall'>;
}

const MOST_WORK_MEGABYTES: number = 128;

/** A loop that writes and rolls out never meets the CPU limit, and would fill the memory of the nucleus. */
function checkWorkSize(task: Task): void {
  if (task.uncommittedBytes > MOST_WORK_MEGABYTES * 2 ** 20) {
    const detail = `Its changes since the last terminal wait take over ${MOST_WORK_MEGABYTES} MB.`;
    task.end({ kind: 'abend', abend: Abend.system('878', detail) });
  }
}

/** A task's thread, with all that serves the load modules in it. */
export class ModuleThread {
  readonly thread: Thread;
  readonly os: OsSupervisor;
  readonly #task: Task;
  readonly #debugger: ModuleThreadServices['debugger'];
  readonly #abendExit: AbendExit;
  readonly #dumper: ThreadDumper;

  constructor(
    task: Task,
    api: Api,
    services: ModuleThreadServices,
    shared: Pick<ThreadOptions, 'pool' | 'systemArea'>,
  ) {
    const { sysparms, codePage, guard, residents } = services;
    const library = guard.guardLibrary(services.library, task.terminal);
    const thread = new Thread({
      ...shared,
      codePage,
      residents,
      isPrivileged: task.launch.attributes.privileged,
      bytesBelow: regionBytesOf(task.launch),
      bytesAbove: 1024 * sysparms.threadKilobytesAbove,
    });
    this.thread = thread;
    this.#task = task;
    this.#debugger = services.debugger;
    this.#abendExit = new AbendExit(thread, task.launch.name);
    this.#dumper = new ThreadDumper(task, thread, services);
    this.os = new OsSupervisor(thread, onlineHost(task, { ...services, library }), (os, number) => {
      task.usage.calls++;
      checkWorkSize(task);
      if (OS_SERVICES[number] !== undefined) {
        guard.checkSupervisorCall(number, task.terminal);
      }
      const call = serve(context, os, number);
      return call && task.clock.serving(call);
    });
    const context: CallContext = {
      api,
      thread,
      library,
      checkCall: (name: string) => guard.checkApiCall(name, task.terminal),
      os: this.os,
      abendExit: this.#abendExit,
      dumper: this.#dumper,
    };
    task.claim.rollOutStorage = () => thread.rollOut();
  }

  /** Runs from the current PSW, after `prepare`, until the module returns. An abend leaves a dump. */
  async run(role: Role, prepare?: () => void): Promise<void> {
    const task = this.#task;
    try {
      prepare?.();
      if (role === 'main') {
        this.#debugger.noteStart(task, this.thread);
      }
      await this.#abendExit.guard(role, () => this.os.runLevel());
    } catch (error) {
      // A program that fails while it cleans up after its user has gone is not worth a dump.
      if (task.isInterrupted) {
        task.throwIfInterrupted();
      }
      const ending = task.ending ?? { kind: 'abend', abend: asAbend(error) };
      if (ending.kind === 'abend') {
        this.#dumper.abend(ending.abend, error);
      }
      throw error;
    } finally {
      if (role === 'main') {
        this.#debugger.noteEnd(task);
      }
    }
  }
}

function serve(context: CallContext, os: OsContext, number: number): MaybePromise<void> {
  switch (number) {
    case MonitorCall.BySvc:
    case MonitorCall.ByBranch:
    case MonitorCall.ByCall:
      return serveApiCall(context, number);
    default: {
      const service = OS_SERVICES[number] ?? fail(({ program }) => ABS.ABS0010({ program, request: number }));
      return service(os);
    }
  }
}
