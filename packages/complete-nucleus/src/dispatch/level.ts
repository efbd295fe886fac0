import type { Message } from '@complete370/messages/format';
import { ABS } from '@complete370/messages/groups/abs';
import { TAM } from '@complete370/messages/groups/tam';
import type { Input } from '@complete370/tn3270';
import type { Applymods } from '../config/applymods.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { abendDetails, abendMessage } from '../programs/abend-report.js';
import { Abend, asAbend } from '../programs/abend.js';
import { HOME_PROGRAMS, isLaunch, type Launch, type Launcher } from '../programs/launcher.js';
import type { Display } from '../terminals/display.js';
import { toUpperCase, typedText } from '../terminals/input-buffer.js';
import type { LevelView } from '../terminals/level-view.js';
import { PaperView } from '../terminals/paper-view.js';
import { ScreenView } from '../terminals/screen-view.js';
import { showPage } from '../terminals/show-page.js';
import type { Terminal } from '../terminals/terminal.js';
import { breakLines, displayLines } from '../terminals/text-lines.js';
import { commandInput, monitorCommand, pagingOption } from './monitor-commands.js';
import type { Ending, Interruption, Task } from './task.js';

export interface LevelServices {
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly console: Pick<ConsoleLog, 'format' | 'log'>;
  readonly createTask: (launch: Launch, terminal: Terminal) => Task;
  readonly runTask: (task: Task) => Promise<Ending>;
}

/** What a level asks of the terminal's stack of levels. */
export interface LevelOwner {
  /** False after DISABLE: there is no menu to go back to. */
  readonly hasMenu: boolean;
  /** Called before each program starts. */
  admit(level: Level, launch: Launch): void;
  /** Why the user may not choose that program in the present mode. */
  refusal(launch: Launch): Promise<Message | undefined>;
  /** For a level that has nothing more to do while it is out of sight. */
  release(level: Level): void;
}

/** What is the terminal's while a level is shown, and is put away with the level. */
export type LevelState = Pick<Terminal, 'upperCase' | 'alternateSize' | 'pageFile' | 'programName'>;

const MENU_LINE: string = '*USTACK';
const LOGON_LINE: string = '*ULOG ON';
/** They leave the page file of the program before them. */
const PAGE_KEEPERS: ReadonlySet<string> = new Set(['USTACK', 'UP']);
const TELETYPE_PROMPT: string = '> ';

/** Leads one COM-PASS level from program to program, and hands each input to the one that is running. */
export class Level {
  /** 1 to 9; 0 for the menu, the logon, and a program for which no level is free. */
  number: number = 0;
  /** Given by the user, to recall it by. */
  name: string = '';
  /** The program that was started last. */
  launch: Launch | undefined;
  task: Task | undefined;
  /** Set while it is out of sight. */
  state: LevelState | undefined;
  wasSuspended: boolean = false;
  readonly view: LevelView;
  readonly #terminal: Terminal;
  readonly #services: LevelServices;
  readonly #owner: LevelOwner;
  /** What is on the screen while no program runs. The next key ends the pause. */
  #pause: Display | undefined;
  #activity: Promise<void> = Promise.resolve();
  #isClosed: boolean = false;

  constructor(terminal: Terminal, services: LevelServices, owner: LevelOwner) {
    this.#terminal = terminal;
    this.#services = services;
    this.#owner = owner;
    this.view = terminal.kind === 'screen' ? new ScreenView(terminal) : new PaperView(terminal);
  }

  get isWaitingForInput(): boolean {
    return !this.#isClosed && (this.task?.isWaitingForInput ?? this.#pause !== undefined);
  }

  /** The menu, and output that waits to be read, are dropped rather than suspended. */
  get isWorthKeeping(): boolean {
    return this.#pause === undefined && this.launch !== undefined && !HOME_PROGRAMS.has(this.launch.name);
  }

  /** The part of an input that may hold a command for the monitor. */
  commandPart(input: Input): Input {
    return commandInput(input, this.task?.display.commandAddress);
  }

  /** Starts a program, or else the one that is due: a scheduled one, the menu or the logon. */
  begin(first: Launch | string | undefined = this.#homeLine(), isTyped: boolean = false): void {
    this.launch = typeof first === 'object' ? first : this.launch;
    this.#activity = this.#runFrom(first, isTyped).catch((error: unknown) => {
      const program = typeof first === 'string' ? first : (first?.name ?? '');
      this.#showAbend(asAbend(error), program, this.view.createDisplay());
    });
  }

  /** Cancels the program. Resolves when it has ended. */
  close(reason: Interruption): Promise<void> {
    this.#isClosed = true;
    this.task?.cancel(reason);
    return this.#activity;
  }

  /** For a level that is waiting for input. */
  answer(input: Input): void {
    this.view.noteInput(input);
    if (this.task !== undefined) {
      this.#answerProgram(this.task, input);
    } else if (this.#pause !== undefined) {
      this.#endPause(this.#pause, input);
    }
  }

  showText(text: string, display: Display = this.view.createDisplay()): void {
    addText(display, this.#terminal, text);
    this.#pauseOn(display);
  }

  showHeldLines(): void {
    if (this.#pause !== undefined && this.#addHeldLines(this.#pause)) {
      this.#pause.flush(true);
    }
  }

  #answerProgram(task: Task, input: Input): void {
    const commandPart = this.commandPart(input);
    const command = monitorCommand(this.#terminal, commandPart);
    const hasPages = this.#terminal.pageFile !== undefined && !PAGE_KEEPERS.has(task.launch.name);
    const page = hasPages
      ? this.#pagingOption(commandPart, task.keyboard.wantedKeys.has(input.key))
      : undefined;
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
    return pagingOption(this.#terminal, input, hasKeys);
  }

  #turnPage(display: Display, option: string): void {
    display.noteInput(true);
    const refusal = showPage(this.#terminal, display, option);
    if (refusal !== undefined) {
      addText(
        display,
        this.#terminal,
        this.#services.console.format(refusal, this.#terminal.logon?.user.language),
      );
    }
  }

  #endPause(pause: Display, input: Input): void {
    this.#pause = undefined;
    const { codePage, logon } = this.#terminal;
    const typed = pause.showsLines ? codePage.decode(toUpperCase(typedText(input), codePage)).trim() : '';
    const page = this.#pagingOption(input, false);
    if (page !== undefined) {
      this.#turnPage(pause, page);
      this.#pauseOn(pause);
    } else if (typed === '*EOJ' || typed === '*CANCEL') {
      this.#showMessage(TAM.TAM0001());
    } else if (typed.startsWith('*')) {
      this.begin(typed, true);
    } else if (typed !== '' && logon !== undefined && this.#owner.hasMenu) {
      this.begin(`${MENU_LINE} ${typed}`);
    } else {
      this.begin(typed !== '' && logon === undefined ? LOGON_LINE : undefined);
    }
  }

  #homeLine(): string | undefined {
    const { scheduled, logon } = this.#terminal;
    const menu = this.#owner.hasMenu ? MENU_LINE : undefined;
    return scheduled.shift() ?? (logon === undefined ? LOGON_LINE : menu);
  }

  async #prepare(wanted: Launch | string | undefined, isChosen: boolean): Promise<Launch | Message> {
    // A scheduled line is a program's choice, so the user's menu does not restrict it.
    const kind = isChosen ? 'start' : 'attach';
    const { launcher } = this.#services;
    const next = typeof wanted === 'string' ? await launcher.prepare(wanted, this.#terminal, kind) : wanted;
    if (next === undefined) {
      return TAM.TAM0001();
    }
    return isChosen && isLaunch(next) ? ((await this.#owner.refusal(next)) ?? next) : next;
  }

  /** Runs programs one after the other, until one leaves something on the screen to read. */
  async #runFrom(first: Launch | string | undefined, isTyped: boolean): Promise<void> {
    let next = await this.#prepare(first, isTyped);
    let unread: Display | undefined;
    while (!this.#isClosed) {
      if (!isLaunch(next)) {
        return this.#showMessage(next);
      }
      if (this.state !== undefined && HOME_PROGRAMS.has(next.name)) {
        return this.#owner.release(this);
      }
      const task = this.#createTask(next, unread);
      const ending = await this.#services.runTask(task);
      this.task = undefined;
      if (ending.kind === 'abend') {
        return this.#showAbend(ending.abend, task.launch.name, task.display);
      }
      unread = task.display.isUnread ? task.display : undefined;
      // A TTY's output stays in view, so a program that is due need not wait until it is read.
      const goesOn = this.#terminal.kind === 'teletype' && this.#terminal.scheduled.length > 0;
      if (ending.next === undefined && unread !== undefined && !goesOn) {
        return this.#pauseOn(unread);
      }
      if (this.#isClosed || (ending.next === undefined && this.state !== undefined)) {
        return this.#owner.release(this);
      }
      const isChosen = ending.next?.kind === 'start' && !HOME_PROGRAMS.has(task.launch.name);
      next = await this.#prepare(ending.next ?? this.#homeLine(), isChosen);
    }
  }

  #createTask(launch: Launch, unread: Display | undefined): Task {
    const { programName } = this.#terminal;
    this.#owner.admit(this, launch);
    this.launch = launch;
    const task = (this.task = this.#services.createTask(launch, this.#terminal));
    task.level = this;
    task.display = unread ?? this.view.createDisplay();
    this.#terminal.programName = programName;
    const state = this.state ?? this.#terminal;
    state.programName = launch.name;
    state.pageFile = PAGE_KEEPERS.has(launch.name) ? state.pageFile : undefined;
    return task;
  }

  #showAbend(abend: Abend, program: string, display: Display): void {
    const { console } = this.#services;
    const message = abendMessage(abend, program);
    console.log(message, this.#terminal, abend.detail);
    this.showText(
      [console.format(message, this.#terminal.logon?.user.language), ...abendDetails(abend)].join('\n'),
      display,
    );
  }

  #showMessage(message: Message): void {
    this.showText(this.#services.console.format(message, this.#terminal.logon?.user.language));
  }

  #pauseOn(display: Display): void {
    this.#pause = display;
    if (this.#terminal.kind === 'teletype') {
      display.addPrompt(this.#terminal.codePage.encode(TELETYPE_PROMPT));
    }
    this.#addHeldLines(display);
    display.flush(true);
  }

  /** As many as fit below the lines on the screen. The rest come before the next screen. */
  #addHeldLines(display: Display): boolean {
    const hasRoom = display.showsLines && this.view.isShown;
    const lines = hasRoom ? this.#terminal.takeHeldLines(display.freeLines - 1) : [];
    if (lines.length > 0) {
      display.addLines(lines);
    }
    return lines.length > 0;
  }
}

export function addText(
  display: Display,
  { codePage, size }: Terminal,
  text: string,
  alarm: boolean = true,
): void {
  const lines = breakLines(displayLines(text, codePage), size.columns, true);
  display.addLines(lines.slice(0, size.rows - 1), alarm);
}
