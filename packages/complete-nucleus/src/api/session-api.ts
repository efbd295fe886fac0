import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { Task } from '../dispatch/task.js';
import type { ProgramCatalog } from '../programs/program-catalog.js';
import type { Credentials } from '../security/logon/authenticator.js';
import type { Logons } from '../security/logons.js';
import type { User } from '../security/users.js';
import type { SystemApi } from './system-api.js';

export interface MenuEntry {
  readonly program: string;
  readonly text: string;
}

export interface SessionApiServices {
  readonly logons: Pick<Logons, 'logOn'>;
  readonly catalog: Pick<ProgramCatalog, 'entries'>;
  readonly system: Pick<SystemApi, 'timeOf' | 'dateOf'>;
}

/** The user's stay at the terminal, which outlasts the program. */
export class SessionApi {
  readonly #task: Task;
  readonly #services: SessionApiServices;

  constructor(task: Task, services: SessionApiServices) {
    this.#task = task;
    this.#services = services;
  }

  get user(): User | undefined {
    return this.#task.terminal.logon?.user;
  }

  /** What the external security system had to say at the logon. */
  get securityNotices(): readonly string[] {
    return this.#task.terminal.logon?.notices ?? [];
  }

  /** Logs the present user off first. A message is a refusal. */
  async logOn(credentials: Credentials): Promise<Message | undefined> {
    const { logons, system } = this.#services;
    const { terminal } = this.#task;
    await this.logOff();
    const result = await logons.logOn(credentials, terminal);
    if (!('user' in result)) {
      return result;
    }
    if (this.#task.hasEnded) {
      await result.end();
      this.#task.throwIfEnded();
    }
    terminal.logon = result;
    terminal.upperCase ||= result.upperCase ?? false;
    if (result.previous !== undefined) {
      const { time, terminalId, systemId } = result.previous;
      const moment = new Date(time);
      this.leaveNotice(
        ULG.ULG0003({ time: system.timeOf(moment), date: system.dateOf(moment), terminalId, systemId }),
      );
    }
    return undefined;
  }

  logOff(): Promise<void> {
    return this.#task.terminal.logOff();
  }

  /** Ends the program and closes the terminal's connection. */
  disconnect(): never {
    if (!this.#task.hasUncommittedWork) {
      this.#task.display.flush();
    }
    this.#task.terminal.connection.close();
    this.#task.end({ kind: 'normal' });
  }

  /** A message for the next program to show, usually the menu. */
  leaveNotice(message: Message): void {
    this.#task.terminal.notice = message;
  }

  takeNotice(): Message | undefined {
    const { terminal } = this.#task;
    const { notice } = terminal;
    terminal.notice = undefined;
    return notice;
  }

  /** The programs on the user's COM-PASS menu: the user's own, or else those cataloged for every menu. */
  async menu(): Promise<MenuEntry[]> {
    const { menu = [], restrictedToMenu = false } = this.user ?? {};
    if (menu.length > 0 || restrictedToMenu) {
      return menu.toSorted((first, second) => first.page - second.page || first.letter.localeCompare(second.letter));
    }
    const entries = await this.#services.catalog.entries.list();
    return entries.flatMap(([program, { menuText }]) =>
      menuText === undefined ? [] : { program, text: menuText },
    );
  }
}
