import type { Message } from '@complete370/messages/format';
import { ZSS } from '@complete370/messages/groups/zss';
import type { ConsoleLog } from '../operator/console-log.js';
import type { AccessLevel, Requester } from './access.js';

const NO_USER: string = '-';

/** Writes a line to the console log for each refusal. */
export class Audit {
  /** COMSEC LOG and NOLOG. Refused logons are written in any case. */
  logsViolations: boolean = true;
  readonly #console: Pick<ConsoleLog, 'log'>;

  constructor(console: Pick<ConsoleLog, 'log'>) {
    this.#console = console;
  }

  violation(requester: Requester, access: AccessLevel, resource: string): void {
    if (this.logsViolations) {
      const userId = requester.logon?.user.id ?? NO_USER;
      this.#console.log(ZSS.ZSS0031({ userId, tid: requester.id, access, resource }), requester);
    }
  }

  /** Give `userId` only if such a user is defined: what else is typed there is often a password. */
  refusal(message: Message, terminalId: number, userId: string | undefined, detail?: string): void {
    const logon = userId === undefined ? undefined : { user: { id: userId } };
    this.#console.log(message, { id: terminalId, logon }, detail);
  }
}
