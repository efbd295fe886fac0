import type { Message } from '@complete370/messages/format';
import { UTI } from '@complete370/messages/groups/uti';
import type { Audit } from './audit.js';
import type { Logon, Logons, LogonTerminal } from './logons.js';
import type { MaintenancePassword } from './maintenance-password.js';
import { Refusal } from './refusal.js';

export interface AuthorityServices {
  readonly maintenance: Pick<MaintenancePassword, 'isSet' | 'matches'>;
  readonly logons: Pick<Logons, 'delayGuess'>;
  readonly audit: Pick<Audit, 'violation' | 'refusal'>;
}

export type UserTerminal = LogonTerminal & { readonly logon?: Logon };

/** Whether one run of a program may administer the site. */
export class Authority {
  readonly #terminal: UserTerminal;
  readonly #services: AuthorityServices;
  /** The logon under which the maintenance password was given. */
  #maintainer: Logon | undefined;

  constructor(terminal: UserTerminal, services: AuthorityServices) {
    this.#terminal = terminal;
    this.#services = services;
  }

  async needsMaintenancePassword(): Promise<boolean> {
    const isGiven = this.#maintainer !== undefined && this.#maintainer === this.#terminal.logon;
    return !isGiven && this.#services.maintenance.isSet();
  }

  /** The exit UUTEX1 may. It gives nothing to a user without control status. */
  waiveMaintenancePassword(): void {
    this.#maintainer = this.#terminal.logon;
  }

  /** Only control users get as far as a guess. */
  async giveMaintenancePassword(password: string): Promise<Message | undefined> {
    const { maintenance, logons, audit } = this.#services;
    const { id: tid, logon } = this.#terminal;
    if (logon?.user.control !== true) {
      return this.#refuse('maintenance', UTI.UTI0009());
    }
    if (!(await this.needsMaintenancePassword()) || (await maintenance.matches(password))) {
      this.#maintainer = logon;
      return undefined;
    }
    const refusal = UTI.UTI0003({ tid, userId: logon.user.id });
    audit.refusal(refusal, tid, logon.user.id);
    await logons.delayGuess(this.#terminal);
    return refusal;
  }

  /** Gives the administrator's user id, or throws a `Refusal`. `subject` is for the audit line. */
  async demand(subject: string): Promise<string> {
    const user = this.#terminal.logon?.user;
    if (user?.control !== true) {
      throw new Refusal(this.#refuse(subject, UTI.UTI0009()));
    }
    if (await this.needsMaintenancePassword()) {
      throw new Refusal(this.#refuse(subject, UTI.UTI0002()));
    }
    return user.id;
  }

  #refuse(subject: string, message: Message): Message {
    this.#services.audit.violation(this.#terminal, 'CONTROL', subject);
    return message;
  }
}
