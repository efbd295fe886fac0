import type { Message } from '@complete370/messages/format';
import { UMP } from '@complete370/messages/groups/ump';
import type { Input } from '@complete370/tn3270';
import { HOME_PROGRAMS, type Launch } from '../programs/launcher.js';
import type { MaybePromise } from '../programs/run-thread.js';
import type { MenuProgram, User, UserPreferences } from '../security/users.js';
import { BufferReader } from '../terminals/buffer-reader.js';
import { createDisplay } from '../terminals/create-display.js';
import type { Terminal } from '../terminals/terminal.js';
import { LEVEL_NUMBERS, type ComPassSettings } from './com-pass-settings.js';
import { addText, Level, type LevelOwner, type LevelServices, type LevelState } from './level.js';
import type { Interruption, Task } from './task.js';

export interface LevelsServices extends LevelServices {
  readonly menuOf: (user: User | undefined) => Promise<readonly MenuProgram[]>;
  readonly onSuspend: (task: Task) => void;
  readonly onFault: (error: unknown) => void;
}

/** A suspended level, a program to start on a new one, or nothing for the menu. */
export type Destination = Level | Launch | undefined;

/** A terminal's COM-PASS levels, of which it shows one. */
export class Levels implements LevelOwner {
  settings: ComPassSettings = {};
  /** The one that has the terminal. */
  active: Level;
  /** The monitor's own text covers the active level, until the next key. */
  isCovered: boolean = false;
  isInterrupted: boolean = false;
  readonly reader: BufferReader;
  readonly #terminal: Terminal;
  readonly #services: LevelsServices;
  /** In the order in which they were suspended. */
  #suspended: Level[] = [];
  /** The case and size with which programs start. */
  #defaults: Pick<LevelState, 'upperCase' | 'alternateSize'> | undefined;
  readonly #closing: Set<Promise<void>> = new Set();
  readonly #watchers: Set<() => void> = new Set();
  #queue: Promise<void> = Promise.resolve();
  #queued: number = 0;
  #isClosed: boolean = false;

  constructor(terminal: Terminal, services: LevelsServices) {
    this.#terminal = terminal;
    this.#services = services;
    this.reader = new BufferReader(terminal);
    this.active = new Level(terminal, services, this);
  }

  get suspended(): readonly Level[] {
    return this.#suspended;
  }

  /** The numbered ones, the active one included. */
  get all(): Level[] {
    const numbered = [...this.#suspended, this.active].filter(({ number }) => number > 0);
    return numbered.sort((one, other) => one.number - other.number);
  }

  get mode(): UserPreferences['mode'] {
    return this.settings.mode ?? this.#terminal.logon?.user.mode ?? 'standard';
  }

  get hasMenu(): boolean {
    return this.settings.isDisabled !== true;
  }

  get isStacking(): boolean {
    return this.hasMenu && this.#terminal.logon !== undefined;
  }

  /** While the terminal is changing hands, nobody takes input. */
  get isBusy(): boolean {
    return this.#queued > 0 || this.isInterrupted;
  }

  get freeNumber(): number | undefined {
    return LEVEL_NUMBERS.find((number) => this.find(number) === undefined);
  }

  find(number: number): Level | undefined {
    return this.active.number === number
      ? this.active
      : this.#suspended.find((level) => level.number === number);
  }

  admit(level: Level, { name, line }: Launch): void {
    const { settings } = this;
    if (HOME_PROGRAMS.has(name)) {
      Object.assign(this.#terminal, level.wasSuspended ? this.#defaults : {});
      Object.assign(level, { number: 0, name: '', wasSuspended: false });
    } else if (this.isStacking) {
      if (level.number === 0) {
        const { nextLevel = 0 } = settings;
        level.number = this.find(nextLevel) === undefined ? nextLevel : (this.freeNumber ?? 0);
        settings.nextLevel = undefined;
        this.#noteDefaults();
      }
      settings.onStart?.({ level: level.number, program: name, line });
    }
  }

  async refusal({ name }: Launch): Promise<Message | undefined> {
    if (this.mode !== 'tpf' || name === 'USTACK') {
      return undefined;
    }
    const menu = await this.#services.menuOf(this.#terminal.logon?.user);
    return menu.some(({ program }) => program === name) ? undefined : UMP.UMP0023();
  }

  release(level: Level): void {
    this.#suspended = this.#suspended.filter((other) => other !== level);
    this.#announce();
  }

  /** Starts a program on a free level, out of sight. */
  startHidden(launch: Launch, number: number): void {
    const level = new Level(this.#terminal, this.#services, this);
    const { upperCase, alternateSize } = this.#defaults ?? this.#terminal;
    level.number = number;
    level.state = { upperCase, alternateSize, pageFile: undefined, programName: launch.name };
    level.view.hide();
    this.#suspended.unshift(level);
    level.begin(launch);
  }

  /** Cancels a suspended level. Resolves when its program has ended. */
  end(level: Level, reason: Interruption = 'cancelled'): Promise<void> {
    this.release(level);
    const closing = level.close(reason).finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
    return closing;
  }

  /** Changes of hands take their turns, since each may have to wait for the terminal. */
  inTurn(change: () => MaybePromise<void>): Promise<void> {
    this.#queued++;
    this.#queue = this.#queue
      .then(() => (this.#isClosed || this.isInterrupted ? undefined : change()))
      .catch(this.#services.onFault)
      .finally(() => void this.#queued--);
    return this.#queue;
  }

  /** Reads what has been typed on the active level's screen and not sent. */
  async captureScreen(): Promise<void> {
    const { view } = this.active;
    if (this.#terminal.kind === 'screen' && view.isShown && view.isInviting) {
      const record = await this.reader.read();
      if (record !== undefined) {
        view.keepBuffer(record);
      }
    }
  }

  /** False if the active level can be neither dropped nor given a number. */
  get canLeave(): boolean {
    return !this.active.isWorthKeeping || this.active.number > 0 || this.freeNumber !== undefined;
  }

  /** A suspended level that waits for input gets `input` at once, and its user has no turn in between. */
  switchTo(destination: Destination, input?: Input): void {
    if (this.#isClosed || this.isInterrupted) {
      return;
    }
    if (destination !== this.active) {
      this.#putAway(this.active);
    }
    this.isCovered = false;
    if (
      destination instanceof Level &&
      (destination === this.active || this.#suspended.includes(destination))
    ) {
      this.#bringBack(destination, input);
    } else {
      this.#open().begin(destination instanceof Level ? undefined : destination);
    }
    this.#announce();
  }

  /** Shows a text of the monitor's, and leaves the active level as it is. */
  cover(text: string, alarm: boolean): void {
    const display = createDisplay(this.#terminal);
    addText(display, this.#terminal, text, alarm);
    this.isCovered = this.#terminal.kind === 'screen';
    display.flush(this.isCovered);
    if (this.isCovered) {
      this.active.view.hide();
    } else {
      this.active.view.inviteAgain(false);
    }
  }

  /** Resolves when another level has the terminal, or one has ended. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => this.#watchers.add(resolve));
  }

  /** Cancels the active level. Then it shows the text that `action` gives, or else starts afresh. */
  interrupt(action: () => MaybePromise<string | undefined>): Promise<void> {
    if (!this.isInterrupted) {
      this.isInterrupted = true;
      this.reader.giveUp();
      this.#queue = Promise.all([this.#queue, this.active.close('cancelled')])
        .then(action)
        .then((text) => {
          this.isInterrupted = this.isCovered = false;
          if (!this.#isClosed) {
            this.active = new Level(this.#terminal, this.#services, this);
            return text === undefined ? this.active.begin() : this.active.showText(text);
          }
        });
    }
    return this.#queue;
  }

  /** Ends the suspended levels, and forgets the user's settings. */
  async logOff(reason: Interruption = 'cancelled'): Promise<void> {
    const { onLogOff } = this.settings;
    this.settings = {};
    this.#defaults = undefined;
    this.active.number = 0;
    await Promise.all(this.#suspended.map((level) => this.end(level, reason)));
    await onLogOff?.().catch(this.#services.onFault);
  }

  /** For a line that has dropped. Resolves when all programs have ended. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.reader.giveUp();
    await Promise.all([
      this.active.close('disconnected'),
      this.logOff('disconnected'),
      this.#queue,
      ...this.#closing,
    ]);
  }

  #noteDefaults(): void {
    const { upperCase, alternateSize } = this.#terminal;
    this.#defaults = { upperCase, alternateSize };
  }

  #putAway(level: Level): void {
    const { upperCase, alternateSize, pageFile, programName } = this.#terminal;
    level.view.hide();
    level.state = { upperCase, alternateSize, pageFile, programName };
    if (!level.isWorthKeeping) {
      if (!level.wasSuspended) {
        this.#noteDefaults();
      }
      level.task?.stop({ kind: 'normal' });
      void this.end(level);
      return;
    }
    level.number ||= this.freeNumber ?? 0;
    level.wasSuspended = true;
    this.#suspended.push(level);
    if (level.task !== undefined) {
      this.#services.onSuspend(level.task);
    }
  }

  #bringBack(level: Level, input: Input | undefined): void {
    this.#suspended = this.#suspended.filter((other) => other !== level);
    this.active = level;
    Object.assign(this.#terminal, level.state);
    level.state = undefined;
    if (input !== undefined && level.isWaitingForInput) {
      level.answer(input);
    }
    level.view.show();
  }

  #open(): Level {
    Object.assign(this.#terminal, this.#defaults, { pageFile: undefined });
    return (this.active = new Level(this.#terminal, this.#services, this));
  }

  #announce(): void {
    this.#watchers.forEach((watcher) => watcher());
    this.#watchers.clear();
  }
}
