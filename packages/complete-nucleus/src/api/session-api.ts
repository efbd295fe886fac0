import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { Task } from '../dispatch/task.js';
import type { MenuSource } from '../programs/user-menu.js';
import type { Credentials } from '../security/logon/authenticator.js';
import type { Logons } from '../security/logons.js';
import type { MenuProgram, User } from '../security/users.js';
import type { SystemApi } from './system-api.js';

export type MenuEntry = MenuProgram;

export interface SessionApiServices {
  readonly logons: Pick<Logons, 'logOn'>;
  readonly menuOf: MenuSource;
  /** Puts the user's waiting messages before the next screen. */
  readonly afterLogon: (terminal: Task['terminal']) => Promise<void>;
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
    await this.#services.afterLogon(terminal);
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

  /** The programs on the user's COM-PASS menu: the user's own, or else those offered on every menu. */
  menu(): Promise<MenuEntry[]> {
    return this.#services.menuOf(this.user);
  }
}
