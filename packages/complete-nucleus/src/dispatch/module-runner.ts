import type { LoadModule } from '@complete370/asm370';
import { StoragePool } from '@complete370/cpu370';
import type { CodePage } from '@complete370/ebcdic';
import { ABS } from '@complete370/messages/groups/abs';
import { AbendExit } from '../api/abend-exit.js';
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
import { MonitorCall, systemArea } from '../programs/low-storage.js';
import type { ResidentArea } from '../programs/resident-programs.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { Thread } from '../programs/thread.js';
import type { ProgramGuard } from '../security/program-guard.js';
import type { Task } from './task.js';

export interface ModuleRunnerServices extends OnlineHostServices, ThreadDumperServices {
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

/** Runs load modules online. Their threads share one pool, and so the translations of their code. */
export class ModuleRunner {
  readonly #services: ModuleRunnerServices;
  readonly #pool: StoragePool = new StoragePool();
  readonly #systemArea: Uint8Array;

  constructor(services: ModuleRunnerServices) {
    this.#services = services;
    this.#systemArea = systemArea(services.sysparms, services.codePage);
  }

  async run(task: Task, api: Api, module: LoadModule, regionBytes: number): Promise<void> {
    const { sysparms, codePage, guard } = this.#services;
    const library = guard.guardLibrary(this.#services.library, task.terminal);
    const thread = new Thread({
      pool: this.#pool,
      codePage,
      systemArea: this.#systemArea,
      residents: this.#services.residents,
      isPrivileged: task.launch.attributes.privileged,
      bytesBelow: regionBytes,
      bytesAbove: 1024 * sysparms.threadKilobytesAbove,
    });
    const abendExit = new AbendExit(thread, task.launch.name);
    const dumper = new ThreadDumper(task, thread, this.#services);
    task.claim.rollOutStorage = () => thread.rollOut();
    try {
      const loaded = thread.load(module);
      if (loaded === undefined || !thread.enter(loaded)) {
        fail(ABS.ABS0008, `The module has ${module.text.length} bytes, and its region ${regionBytes}.`);
      }
      const supervisor: OsSupervisor = new OsSupervisor(
        thread,
        onlineHost(task, { ...this.#services, library }),
        (os, number) => {
          task.usage.calls++;
          checkWorkSize(task);
          if (OS_SERVICES[number] !== undefined) {
            guard.checkSupervisorCall(number, task.terminal);
          }
          const call = serve(context, os, number);
          return call && task.clock.serving(call);
        },
      );
      const context: CallContext = {
        api,
        thread,
        library,
        checkCall: (name: string) => guard.checkApiCall(name, task.terminal),
        os: supervisor,
        abendExit,
        dumper,
      };
      this.#services.debugger.noteStart(task, thread);
      await abendExit.guard(() => supervisor.runLevel());
    } catch (error) {
      // A program that fails while it cleans up after its user has gone is not worth a dump.
      if (task.isInterrupted) {
        task.throwIfInterrupted();
      }
      const ending = task.ending ?? { kind: 'abend', abend: asAbend(error) };
      if (ending.kind === 'abend') {
        dumper.abend(ending.abend, error);
      }
      throw error;
    } finally {
      this.#services.debugger.noteEnd(task);
      thread.cpu.release();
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
