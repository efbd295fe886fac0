import type { Message } from '@complete370/messages/format';
import { ABS } from '@complete370/messages/groups/abs';
import { TAM } from '@complete370/messages/groups/tam';
import { decodeInput, type Input } from '@complete370/tn3270';
import type { ConsoleLog } from '../operator/console-log.js';
import { abendDetails, abendMessage } from '../programs/abend-report.js';
import { Abend, asAbend } from '../programs/abend.js';
import { isLaunch, type Launch, type Launcher } from '../programs/launcher.js';
import { Display } from '../terminals/display.js';
import { toUpperCase, typedText } from '../terminals/input-buffer.js';
import type { Terminal } from '../terminals/terminal.js';
import { breakLines, displayLines } from '../terminals/text-lines.js';
import type { Ending, Task } from './task.js';

export interface SessionServices {
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly console: Pick<ConsoleLog, 'format' | 'log'>;
  readonly createTask: (launch: Launch, terminal: Terminal) => Task;
  readonly runTask: (task: Task) => Promise<Ending>;
}

const LOGON_LINE: string = '*ULOG ON';
const MENU_LINE: string = '*USTACK';

/** Leads a terminal from program to program, and hands each input to the one that is running. */
export class Session {
  readonly #services: SessionServices;
  #task: Task | undefined;
  /** What is on the screen while no program runs. The next key ends the pause. */
  #pause: Display | undefined;
  #activity: Promise<void> = Promise.resolve();
  #isClosed: boolean = false;

  constructor(
    readonly terminal: Terminal,
    services: SessionServices,
  ) {
    this.#services = services;
  }

  open(): void {
    this.#begin(this.#homeLine());
  }

  /** Input while the keyboard is locked is dropped, as it would be by a real control unit. */
  receive(record: Uint8Array): void {
    const input = decodeInput(record);
    if (this.#task?.isWaitingForInput) {
      this.#answerProgram(this.#task, input);
    } else if (this.#pause !== undefined) {
      this.#endPause(this.#pause, input);
    }
  }

  /** Cancels the program. Resolves when its unit of work is backed out. */
  close(): Promise<void> {
    this.#isClosed = true;
    const abend = Abend.with(({ program }) => ABS.ABS0003({ program, operatorKind: 'COMPUTER' }));
    this.#task?.stop(this.#task.isWaitingForInput ? { kind: 'normal' } : { kind: 'abend', abend });
    return this.#activity;
  }

  #answerProgram(task: Task, input: Input): void {
    const command = this.#monitorCommand(input);
    if (command === '*CANCEL') {
      task.stop({ kind: 'abend', abend: Abend.with(ABS.ABS0002) });
    } else if (command === '*EOJ' || (input.key === 'CLEAR' && task.display.showsLines)) {
      task.display.noteInput(true);
      task.stop({ kind: 'normal' });
    } else {
      task.deliver(input);
    }
  }

  /** A first field that starts with an asterisk may be meant for the monitor. */
  #monitorCommand({ fields }: Input): string | undefined {
    const { codePage } = this.terminal;
    const first = fields.at(0)?.data;
    if (first === undefined || first[0] !== codePage.byteOf('*')) {
      return undefined;
    }
    return codePage.decode(first).trimEnd().toUpperCase();
  }

  #endPause(pause: Display, input: Input): void {
    this.#pause = undefined;
    const { codePage, logon } = this.terminal;
    const typed = pause.showsLines ? codePage.decode(toUpperCase(typedText(input), codePage)).trim() : '';
    if (typed === '*EOJ' || typed === '*CANCEL') {
      this.#showMessage(TAM.TAM0001());
    } else if (typed.startsWith('*')) {
      this.#begin(typed);
    } else {
      this.#begin(logon === undefined ? LOGON_LINE : `${MENU_LINE} ${typed}`.trimEnd());
    }
  }

  #homeLine(): string {
    return this.terminal.logon === undefined ? LOGON_LINE : MENU_LINE;
  }

  #begin(line: string): void {
    this.#activity = this.#runFrom(line).catch((error: unknown) => {
      this.#showAbend(asAbend(error), line, new Display(this.terminal));
    });
  }

  /** Runs programs one after the other, until one leaves something on the screen to read. */
  async #runFrom(line: string): Promise<void> {
    const { launcher, createTask, runTask } = this.#services;
    let next = await launcher.prepare(line, this.terminal);
    while (!this.#isClosed) {
      if (!isLaunch(next)) {
        return this.#showMessage(next);
      }
      const task = (this.#task = createTask(next, this.terminal));
      const ending = await runTask(task);
      this.#task = undefined;
      if (ending.kind === 'abend') {
        return this.#showAbend(ending.abend, task.launch.name, task.display);
      }
      if (ending.next === undefined && task.display.isUnread) {
        return this.#pauseOn(task.display);
      }
      next = ending.next ?? (await launcher.prepare(this.#homeLine(), this.terminal));
    }
  }

  #showAbend(abend: Abend, program: string, display: Display): void {
    const message = abendMessage(abend, program);
    this.#services.console.log(message, this.terminal, abend.detail);
    this.#showMessage(message, abendDetails(abend), display);
  }

  #showMessage(
    message: Message,
    details: string[] = [],
    display: Display = new Display(this.terminal),
  ): void {
    const { codePage, size } = this.terminal;
    const text = [this.#services.console.format(message), ...details].join('\n');
    const lines = breakLines(displayLines(text, codePage), size.columns, true);
    display.addLines(lines.slice(0, size.rows - 1), true);
    this.#pauseOn(display);
  }

  #pauseOn(display: Display): void {
    this.#pause = display;
    display.flush(true);
  }
}
