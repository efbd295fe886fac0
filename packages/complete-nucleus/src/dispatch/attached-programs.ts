import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CodePage } from '@complete370/ebcdic';
import type { Message } from '@complete370/messages/format';
import { TAM } from '@complete370/messages/groups/tam';
import type { Device, TerminalConnection } from '@complete370/tn3270';
import type { ConsoleLog } from '../operator/console-log.js';
import { abendMessage } from '../programs/abend-report.js';
import { isLaunch, type Launch, type Launcher } from '../programs/launcher.js';
import type { Logon } from '../security/logons.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import { DEFAULT_SIZE, type Terminal } from '../terminals/terminal.js';
import { displayBytes } from '../terminals/text-lines.js';
import type { Ending, Task } from './task.js';

export interface AttachedProgramsServices {
  readonly terminals: Pick<TerminalTable, 'add' | 'remove' | 'find'>;
  readonly codePage: CodePage;
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly console: Pick<ConsoleLog, 'format' | 'log' | 'note'>;
  readonly createTask: (launch: Launch, terminal: Terminal) => Task;
  readonly runTask: (task: Task) => Promise<Ending>;
}

export interface AttachOptions {
  /** Whom it runs for. That user stays logged on wherever they are. */
  readonly logon?: Logon;
  /** Gets its lines while the same user is there. Otherwise they go to the console. */
  readonly attacher?: Terminal;
  /** `start` if the user has chosen the name, and not a program. */
  readonly kind?: 'attach' | 'start';
  /** Sees each task before it runs. */
  readonly onTask?: (task: Task) => void;
}

/** So that programs which attach each other leave terminals for users. */
const MOST_ATTACHED: number = 100;

const CONSOLE_ID: number = 1;

const DEVICE: Omit<Device, 'codePage'> = {
  ...DEFAULT_SIZE,
  kind: 'teletype',
  type: 'ATTACHED',
  model: 2,
  extended: false,
  color: false,
  remoteAddress: '',
};

interface Run {
  readonly terminal: Terminal;
  readonly onTask?: (task: Task) => void;
  task?: Task;
  isClosed: boolean;
}

/** Programs without a terminal of their own: those of ATTACH, STARTUPPGM and the operator's USER. */
export class AttachedPrograms {
  readonly #services: AttachedProgramsServices;
  readonly #runs: Map<Run, Promise<void>> = new Map();
  /** Where each one's lines go, which is also where those of the programs that it attaches do. */
  readonly #outlets: WeakMap<Terminal, (line: Uint8Array) => boolean> = new WeakMap();
  #isStopped: boolean = false;

  constructor(services: AttachedProgramsServices) {
    this.#services = services;
  }

  /** Starts `*NAME data`, and gives its terminal id or the reason why it cannot run. */
  async start(line: string, options: AttachOptions = {}): Promise<number | Message | 'full'> {
    const { logon, attacher, kind = 'attach' } = options;
    const deliver = this.#outletTo(attacher);
    const launch = await this.#services.launcher.prepare(line, attacher ?? { id: CONSOLE_ID, logon }, kind);
    return isLaunch(launch) ? this.#begin(launch, options, deliver) : launch;
  }

  /** The same for a program of the monitor's own, which is in no library. */
  startLaunch(launch: Launch, options: Omit<AttachOptions, 'attacher'>): number | 'full' {
    return this.#begin(launch, options, () => false);
  }

  #begin(
    launch: Launch,
    { logon, onTask }: AttachOptions,
    deliver: (line: Uint8Array) => boolean,
  ): number | 'full' {
    const { terminals, codePage, console } = this.#services;
    const connection: TerminalConnection = {
      device: { ...DEVICE, codePage: codePage.id },
      send: (text) =>
        void (deliver(text) || console.log(TAM.TAM0016({ text: codePage.decode(text) }), terminal)),
      close: () => this.#close(run),
    };
    const terminal =
      this.#isStopped || this.#runs.size >= MOST_ATTACHED ? undefined : terminals.add(connection);
    if (terminal === undefined) {
      return 'full';
    }
    terminal.isAttached = true;
    terminal.logon = logon && { ...logon, end: () => Promise.resolve() };
    this.#outlets.set(terminal, deliver);
    const run: Run = { terminal, onTask, isClosed: false };
    this.#runs.set(run, this.#runToEnd(run, launch));
    return terminal.id;
  }

  /** Cancels them all, starts no more, and resolves when they have ended. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#runs.forEach((_, run) => this.#close(run));
    await Promise.all(this.#runs.values());
  }

  #close(run: Run): void {
    run.isClosed = true;
    run.task?.cancel('cancelled');
  }

  #outletTo(attacher: Terminal | undefined): (line: Uint8Array) => boolean {
    if (attacher === undefined) {
      return () => false;
    }
    const { logon } = attacher;
    const isThere = (): boolean =>
      this.#services.terminals.find(attacher.id) === attacher && attacher.logon === logon;
    return this.#outlets.get(attacher) ?? ((line) => isThere() && attacher.post(line));
  }

  async #runToEnd(run: Run, first: Launch): Promise<void> {
    const { terminals, console } = this.#services;
    try {
      // The attacher goes on first.
      await nextTurn();
      for (let next: Launch | undefined = first; next !== undefined && !run.isClosed;) {
        next = (await this.#runOne(run, next)) ?? (await this.#nextScheduled(run.terminal));
      }
    } catch (error) {
      console.note(`The attached program ${first.name} did not end cleanly: ${String(error)}`);
    } finally {
      terminals.remove(run.terminal);
      this.#runs.delete(run);
    }
  }

  /** Gives the program that it has fetched. */
  async #runOne(run: Run, launch: Launch): Promise<Launch | undefined> {
    const { createTask, runTask, console, codePage } = this.#services;
    const task = (run.task = createTask(launch, run.terminal));
    run.onTask?.(task);
    const ending = await runTask(task);
    task.display.flush();
    if (ending.kind === 'normal') {
      return ending.next;
    }
    const message = abendMessage(ending.abend, launch.name);
    console.log(message, run.terminal, ending.abend.detail);
    this.#outlets.get(run.terminal)?.(displayBytes(console.format(message), codePage));
    return undefined;
  }

  async #nextScheduled(terminal: Terminal): Promise<Launch | undefined> {
    for (let line; (line = terminal.scheduled.shift()) !== undefined;) {
      await nextTurn();
      const launch = await this.#services.launcher.prepare(line, terminal, 'attach');
      if (isLaunch(launch)) {
        return launch;
      }
      this.#services.console.log(launch, terminal);
    }
    return undefined;
  }
}
