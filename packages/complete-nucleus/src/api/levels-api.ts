import type { Message } from '@complete370/messages/format';
import { TAM } from '@complete370/messages/groups/tam';
import { UMP } from '@complete370/messages/groups/ump';
import type { AttentionKey } from '@complete370/tn3270';
import { LEVEL_NUMBERS, type ComPassSettings } from '../dispatch/com-pass-settings.js';
import type { Level } from '../dispatch/level.js';
import type { Levels } from '../dispatch/levels.js';
import type { Sessions } from '../dispatch/sessions.js';
import type { Task } from '../dispatch/task.js';
import type { Switches } from '../operator/switches.js';
import { HOME_PROGRAMS, isLaunch, type Launcher } from '../programs/launcher.js';
import type { SystemData } from '../system-data/system-data.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import type { Terminal } from '../terminals/terminal.js';

export interface LevelsApiServices {
  readonly sessions: Pick<Sessions, 'at'>;
  readonly terminals: Pick<TerminalTable, 'find'>;
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly systemData: Pick<SystemData, 'view'>;
  readonly switches: Pick<Switches, 'isQuiescing'>;
}

export interface LevelDescription {
  /** 1 to 9. */
  readonly number: number;
  readonly program: string;
  /** `*NAME data`, as it was started. */
  readonly line: string;
  /** Given by the user, or empty. */
  readonly name: string;
  readonly upperCase: boolean;
  /** False if the program has ended, and its last output has yet to be read. */
  readonly isRunning: boolean;
}

/** What a utility keeps for a user between logons. */
export interface LastDefaults<Value> {
  get(): Promise<Value | undefined>;
  put(value: Value): Promise<void>;
}

/** The COM-PASS levels of a terminal. A message is a refusal. */
export class LevelsApi {
  readonly #task: Task;
  readonly #services: LevelsApiServices;
  readonly #terminal: Terminal | undefined;

  constructor(task: Task, services: LevelsApiServices, terminal: Terminal | undefined) {
    this.#task = task;
    this.#services = services;
    this.#terminal = terminal;
  }

  /** Those of another terminal. The program decides who may reach which. */
  at(terminalId: number): LevelsApi {
    return new LevelsApi(this.#task, this.#services, this.#services.terminals.find(terminalId));
  }

  /** The level of the calling program; 0 if it has none. */
  get own(): number {
    return this.#task.level?.number ?? 0;
  }

  /** The level that has the terminal; 0 for the menu. */
  get shown(): number {
    return this.#levels?.active.number ?? 0;
  }

  get lastSuspended(): number | undefined {
    return this.#levels?.suspended.at(-1)?.number;
  }

  /** False before a logon, after DISABLE, and for an attached program. */
  get isStacking(): boolean {
    return this.#levels?.isStacking ?? false;
  }

  /** The same object from the logon to the logoff. */
  get settings(): ComPassSettings {
    return this.#levels?.settings ?? {};
  }

  /** Whether the operator has announced a shutdown. */
  get isQuiescing(): boolean {
    return this.#services.switches.isQuiescing;
  }

  /** The levels in use, by number. */
  list(): LevelDescription[] {
    return (this.#levels?.all ?? []).map(({ number, name, launch, state, task }) => ({
      number,
      name,
      program: launch?.name ?? '',
      line: launch?.line ?? '',
      upperCase: (state ?? this.#terminal)?.upperCase ?? false,
      isRunning: task !== undefined,
    }));
  }

  /** Starts `*NAME data` on a free level, out of sight. Its output is kept until the level is shown. */
  async start(line: string, number: number): Promise<Message | undefined> {
    const terminal = this.#terminal;
    if (terminal === undefined || !this.isStacking || !LEVEL_NUMBERS.includes(number)) {
      return UMP.UMP0003();
    }
    const { logon } = terminal;
    const launch = await this.#task.wait(this.#services.launcher.prepare(line, terminal));
    const levels = this.#levels;
    if (!isLaunch(launch)) {
      return launch;
    }
    const refusal = HOME_PROGRAMS.has(launch.name) ? UMP.UMP0023() : await levels?.refusal(launch);
    if (refusal !== undefined || levels === undefined || terminal.logon?.since !== logon?.since) {
      return refusal ?? UMP.UMP0023();
    }
    if (levels.find(number) !== undefined) {
      return UMP.UMP0001();
    }
    levels.startHidden(launch, number);
    return undefined;
  }

  /**
   * Gives the terminal to a level, or with 0 to the menu. A program that loses it goes on running out of sight, and
   * its next wait lasts until it is shown again. The menu ends instead. With `key`, a program that waits for input
   * on that level is woken as if its user had pressed it.
   */
  async show(number: number, key?: AttentionKey): Promise<Message | undefined> {
    const levels = this.#levels;
    let refusal: Message | undefined = UMP.UMP0009();
    await levels?.inTurn(async () => {
      const level = levels.find(number);
      if (level === levels.active && !levels.isCovered) {
        refusal = undefined;
      } else if (level !== undefined || number === 0) {
        await levels.captureScreen();
        refusal = levels.canLeave ? void levels.switchTo(level, key && { key, fields: [] }) : TAM.TAM0002();
      }
    });
    this.#task.throwIfEnded();
    return refusal;
  }

  /**
   * Shows that level, or the menu if it is free, and resolves when the program's own level is shown again. It
   * neither commits nor sends the program's output.
   */
  async yieldTo(number: number, key?: AttentionKey): Promise<Message | undefined> {
    const refusal = await this.show(this.#levels?.find(number) === undefined ? 0 : number, key);
    await this.#task.wait(this.untilShown(this.own));
    return refusal;
  }

  /** Resolves when that level has the terminal, or is no longer in use. */
  async untilShown(number: number): Promise<void> {
    while (this.#levels?.find(number) !== undefined && this.shown !== number) {
      await this.#levels.nextChange();
    }
  }

  /** Cancels the program on a suspended level, and resolves when it has ended. */
  async end(number: number): Promise<Message | undefined> {
    const level = this.#suspended(number);
    if (level === undefined) {
      return UMP.UMP0009();
    }
    await this.#levels?.end(level);
    return undefined;
  }

  /** Sets a suspended level's name, or whether its input is put into upper case. */
  change(
    number: number,
    changes: Partial<Pick<LevelDescription, 'name' | 'upperCase'>>,
  ): Message | undefined {
    const level = this.#suspended(number);
    if (level?.state === undefined) {
      return UMP.UMP0009();
    }
    level.name = changes.name ?? level.name;
    level.state.upperCase = changes.upperCase ?? level.state.upperCase;
    return undefined;
  }

  /** The present user's record in the view USERLAST. `owner` has up to three letters, and tells the utilities apart. */
  lastDefaults<Value>(owner: string): LastDefaults<Value> {
    const id = `${this.#task.terminal.logon?.user.id ?? ''}.${owner}`;
    const view = this.#services.systemData.view<Value>('USERLAST');
    return { get: () => view.get(id), put: (value) => view.put(id, value) };
  }

  get #levels(): Levels | undefined {
    return this.#terminal && this.#services.sessions.at(this.#terminal)?.session.levels;
  }

  #suspended(number: number): Level | undefined {
    return this.#levels?.suspended.find((level) => level.number === number);
  }
}
