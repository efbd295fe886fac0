import type { Message } from '@complete370/messages/format';
import { ABS } from '@complete370/messages/groups/abs';
import { TAM } from '@complete370/messages/groups/tam';
import { decodeInput, type Input } from '@complete370/tn3270';
import type { Applymods } from '../config/applymods.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { abendDetails, abendMessage } from '../programs/abend-report.js';
import { Abend, asAbend } from '../programs/abend.js';
import { isLaunch, type Launch, type Launcher } from '../programs/launcher.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { createDisplay } from '../terminals/create-display.js';
import type { Display } from '../terminals/display.js';
import { lineInput, toUpperCase, typedText } from '../terminals/input-buffer.js';
import { showPage } from '../terminals/show-page.js';
import type { Terminal } from '../terminals/terminal.js';
import { breakLines, displayLines } from '../terminals/text-lines.js';
import { TypeAhead } from '../terminals/type-ahead.js';
import { signalAttention } from './attention.js';
import { monitorCommand, pagingOption } from './monitor-commands.js';
import type { Ending, Task } from './task.js';

export interface SessionServices {
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly console: Pick<ConsoleLog, 'format' | 'log'>;
  readonly createTask: (launch: Launch, terminal: Terminal) => Task;
  readonly runTask: (task: Task) => Promise<Ending>;
}

const LOGON_LINE: string = '*ULOG ON';
const MENU_LINE: string = '*USTACK';
/** They leave the page file of the program before them. */
const PAGE_KEEPERS: ReadonlySet<string> = new Set(['USTACK', 'UP']);
const TELETYPE_PROMPT: string = '> ';
/** The first byte of a record of structured fields, which no key sends. */
const STRUCTURED_REPLY: number = 0x88;

/** Leads a terminal from program to program, and hands each input to the one that is running. */
export class Session {
  readonly #services: SessionServices;
  readonly #typeAhead: TypeAhead = new TypeAhead((line) => this.#offer(lineInput(line)));
  #task: Task | undefined;
  /** What is on the screen while no program runs. The next key ends the pause. */
  #pause: Display | undefined;
  #activity: Promise<void> = Promise.resolve();
  #isClosed: boolean = false;
  #isInterrupted: boolean = false;

  constructor(
    readonly terminal: Terminal,
    services: SessionServices,
  ) {
    this.#services = services;
    terminal.onTextSent = (isInvitation) => this.#afterText(isInvitation);
    terminal.onHeldLines = () => this.#showHeldLines();
  }

  get isInterrupted(): boolean {
    return this.#isInterrupted;
  }

  open(): void {
    this.#begin(this.#homeLine());
  }

  /** A 3270's input to a program that is not waiting only counts as attention. */
  receive(record: Uint8Array): void {
    const task = this.#task;
    this.terminal.traffic += record.length;
    if (this.terminal.kind === 'teletype') {
      this.#typeAhead.add(record);
    } else if (task?.onReply !== undefined) {
      task.onReply(record);
    } else if (record[0] !== STRUCTURED_REPLY && !this.#offer(decodeInput(record)) && task !== undefined) {
      task.keyboard.hasAttention = true;
    }
  }

  attention(): void {
    this.#typeAhead.clear();
    if (this.#task !== undefined) {
      signalAttention(this.#task, this.#services.applymods);
    }
  }

  /** Cancels the program for the operator. Then it shows the text that `action` gives, or else starts afresh. */
  interrupt(action: () => MaybePromise<string | undefined>): Promise<void> {
    if (!this.#isInterrupted) {
      this.#isInterrupted = true;
      this.#typeAhead.clear();
      this.#task?.cancel('cancelled');
      this.#activity = this.#activity.then(action).then((text) => this.#resumeWith(text));
    }
    return this.#activity;
  }

  /** Cancels the program. Resolves when its unit of work is backed out. */
  close(): Promise<void> {
    this.#isClosed = true;
    this.#typeAhead.clear();
    this.#task?.cancel('disconnected');
    return this.#activity;
  }

  #afterText(isInvitation: boolean): void {
    const { applymods } = this.#services;
    if (
      applymods.isOn('endOfTextAfterConversationalOutput')
        ? isInvitation
        : applymods.isOn('endOfTextAfterOutput')
    ) {
      this.terminal.connection.teletype?.endText();
    }
    if (isInvitation) {
      this.#typeAhead.invite();
    }
  }

  #resumeWith(text: string | undefined): void {
    this.#isInterrupted = false;
    this.#pause = undefined;
    if (this.#isClosed) {
      return;
    }
    if (text === undefined) {
      return this.#begin(this.#homeLine());
    }
    const display = createDisplay(this.terminal);
    this.#addText(display, text);
    this.#pauseOn(display);
  }

  /** False if nobody waits for input. */
  #offer(input: Input): boolean {
    if (this.#task?.isWaitingForInput) {
      this.#answerProgram(this.#task, input);
    } else if (this.#pause !== undefined && !this.#isInterrupted) {
      this.#endPause(this.#pause, input);
    } else {
      return false;
    }
    return true;
  }

  #answerProgram(task: Task, input: Input): void {
    const command = monitorCommand(this.terminal, input);
    const isPageOwner = !PAGE_KEEPERS.has(task.launch.name);
    const page = isPageOwner ? this.#pagingOption(input, task.keyboard.wantedKeys.has(input.key)) : undefined;
    if (command === '*CANCEL') {
      task.stop({ kind: 'abend', abend: Abend.with(ABS.ABS0002) });
    } else if (command === '*EOJ' || (input.key === 'CLEAR' && task.display.showsLines)) {
      task.display.noteInput(true);
      task.stop({ kind: 'normal' });
    } else if (page !== undefined) {
      this.#turnPage(task.display, page);
      task.display.flush(true);
    } else {
      task.deliver(input);
    }
  }

  #pagingOption(input: Input, isKeyWanted: boolean): string | undefined {
    const hasKeys = !isKeyWanted && !this.#services.applymods.isOn('noDefaultPagingKeys');
    return pagingOption(this.terminal, input, hasKeys);
  }

  #turnPage(display: Display, option: string): void {
    display.noteInput(true);
    const refusal = showPage(this.terminal, display, option);
    if (refusal !== undefined) {
      this.#addMessage(display, refusal, []);
    }
  }

  #endPause(pause: Display, input: Input): void {
    this.#pause = undefined;
    const { codePage, logon } = this.terminal;
    const typed = pause.showsLines ? codePage.decode(toUpperCase(typedText(input), codePage)).trim() : '';
    const page = this.#pagingOption(input, false);
    if (page !== undefined) {
      this.#turnPage(pause, page);
      this.#pauseOn(pause);
    } else if (typed === '*EOJ' || typed === '*CANCEL') {
      this.#showMessage(TAM.TAM0001());
    } else if (typed.startsWith('*')) {
      this.#begin(typed);
    } else if (typed === '' && this.terminal.scheduled.length > 0) {
      this.#begin(this.#homeLine());
    } else {
      this.#begin(logon === undefined ? LOGON_LINE : `${MENU_LINE} ${typed}`.trimEnd());
    }
  }

  #homeLine(): string {
    const { scheduled, logon } = this.terminal;
    return scheduled.shift() ?? (logon === undefined ? LOGON_LINE : MENU_LINE);
  }

  #begin(line: string): void {
    this.#activity = this.#runFrom(line).catch((error: unknown) => {
      this.#showAbend(asAbend(error), line, createDisplay(this.terminal));
    });
  }

  /** Runs programs one after the other, until one leaves something on the screen to read. */
  async #runFrom(line: string): Promise<void> {
    const { launcher, createTask, runTask } = this.#services;
    let next = await launcher.prepare(line, this.terminal);
    let unread: Display | undefined;
    while (!this.#isClosed && !this.#isInterrupted) {
      if (!isLaunch(next)) {
        return this.#showMessage(next);
      }
      if (!PAGE_KEEPERS.has(next.name)) {
        this.terminal.pageFile = undefined;
      }
      const task = (this.#task = createTask(next, this.terminal));
      task.display = unread ?? task.display;
      const ending = await runTask(task);
      this.#task = undefined;
      if (ending.kind === 'abend') {
        return this.#showAbend(ending.abend, task.launch.name, task.display);
      }
      unread = task.display.isUnread ? task.display : undefined;
      // A TTY's output stays in view, so a program that is due need not wait until it is read.
      const goesOn = this.terminal.kind === 'teletype' && this.terminal.scheduled.length > 0;
      if (ending.next === undefined && unread !== undefined && !goesOn) {
        return this.#pauseOn(unread);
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
    display: Display = createDisplay(this.terminal),
  ): void {
    this.#addMessage(display, message, details);
    this.#pauseOn(display);
  }

  #addMessage(display: Display, message: Message, details: string[]): void {
    this.#addText(display, [this.#services.console.format(message), ...details].join('\n'));
  }

  #addText(display: Display, text: string): void {
    const { codePage, size } = this.terminal;
    const lines = breakLines(displayLines(text, codePage), size.columns, true);
    display.addLines(lines.slice(0, size.rows - 1), true);
  }

  #pauseOn(display: Display): void {
    this.#pause = display;
    if (this.terminal.kind === 'teletype') {
      display.addPrompt(this.terminal.codePage.encode(TELETYPE_PROMPT));
    }
    this.#addHeldLines(display);
    display.flush(true);
  }

  #showHeldLines(): void {
    if (this.#pause !== undefined && this.#addHeldLines(this.#pause)) {
      this.#pause.flush(true);
    }
  }

  /** As many as fit below the lines on the screen. The rest come before the next screen. */
  #addHeldLines(display: Display): boolean {
    const lines = display.showsLines ? this.terminal.heldLines.splice(0, display.freeLines - 1) : [];
    if (lines.length > 0) {
      display.addLines(lines);
    }
    return lines.length > 0;
  }
}
