import type { Applymods } from '../config/applymods.js';
import type { Task } from '../dispatch/task.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { abendCode, abendMessage, abendSite } from '../programs/abend-report.js';
import type { Abend } from '../programs/abend.js';
import type { Thread } from '../programs/thread.js';
import type { DumpStore } from './dump-store.js';
import { copyThread, type DumpContent, type DumpSummary, type Snap } from './thread-dump.js';

export interface ThreadDumperServices {
  readonly dumps: Pick<DumpStore, 'add'>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly console: Pick<ConsoleLog, 'note'>;
}

type Copy = Pick<DumpContent, 'site' | 'storage' | 'modules'>;

/** Takes the dumps of one running load module. Its storage is copied at once, and stored later. */
export class ThreadDumper {
  readonly #task: Pick<Task, 'launch' | 'terminal' | 'ending'>;
  readonly #thread: Thread;
  readonly #services: ThreadDumperServices;
  #early: { readonly failure: unknown; readonly copy: Copy } | undefined;

  constructor(
    task: Pick<Task, 'launch' | 'terminal' | 'ending'>,
    thread: Thread,
    services: ThreadDumperServices,
  ) {
    this.#task = task;
    this.#thread = thread;
    this.#services = services;
    thread.onFailure = (failure) => this.#copyEarly(failure);
  }

  /** Gives the dump's number, or none if it was not stored. */
  snap({ title, areas }: Snap): Promise<number | undefined> {
    return this.#take({ title }, { ...this.#copy(), areas });
  }

  /** `failure` is what has unwound the program, which for a cancel is not the abend itself. */
  abend(abend: Abend, failure: unknown): void {
    const early = this.#early?.failure === failure ? this.#early?.copy : undefined;
    const copy = early ?? this.#copy();
    const message = abendMessage(abend, this.#task.launch.name);
    void this.#take(
      { message, code: abendCode(abend), title: abend.detail },
      { ...copy, site: abend.site ?? copy.site, areas: [] },
    );
  }

  /** The modules that were called will be gone when the abend is known to be final. */
  #copyEarly(failure: unknown): void {
    const isAbend = this.#task.ending?.kind !== 'normal';
    if (isAbend && this.#thread.modules.length > 1 && this.#early?.failure !== failure) {
      this.#early = { failure, copy: this.#copy() };
    }
  }

  #copy(): Copy {
    const thread = this.#thread;
    const site = abendSite(thread, thread.cpu.psw.address);
    return { site, ...copyThread(thread, this.#services.applymods.isOn('dumpWholeThread')) };
  }

  async #take(
    cause: Pick<DumpSummary, 'message' | 'code' | 'title'>,
    content: DumpContent,
  ): Promise<number | undefined> {
    const { dumps, console } = this.#services;
    const origin = originOf(this.#task);
    try {
      return await dumps.add({ ...origin, ...cause }, content);
    } catch (error) {
      console.note(`The dump of ${origin.program} was not stored: ${String(error)}`);
      return undefined;
    }
  }
}

export function originOf({
  launch,
  terminal,
}: Pick<Task, 'launch' | 'terminal'>): Omit<DumpSummary, 'number'> {
  const time = new Date().toISOString();
  return { program: launch.name, terminalId: terminal.id, userId: terminal.logon?.user.id, time };
}
