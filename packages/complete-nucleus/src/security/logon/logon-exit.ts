import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { ExitData, LoadedExit } from '../../exits/exit.js';
import { userOf, type User } from '../users.js';
import type { Credentials, Refused } from './authenticator.js';

type LogonTable = ExitData<'ULOGX1'>;

export const LogonEvent = { start: 0, complete: 3, inUse: 6, logoff: 7 } as const;

const MESSAGE_CLASSES: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8];
const LARGEST_HALFWORD: number = 0x7fff;

export interface LogonExitOptions {
  readonly credentials: Credentials;
  readonly terminalId: number;
  readonly violations: () => number;
}

/** ULOGX1 and its table, through the events of one attempt to log on. */
export class LogonExit {
  readonly #exit: LoadedExit<'ULOGX1'>;
  readonly #violations: () => number;
  #table: LogonTable;

  constructor(exit: LoadedExit<'ULOGX1'>, { credentials, terminalId, violations }: LogonExitOptions) {
    const { userId, password, newPassword = '' } = credentials;
    this.#exit = exit;
    this.#violations = violations;
    this.#table = {
      ...fieldsOf(userOf(userId, {})),
      ...{ userId, password, newPassword, terminalId, event: 0, calls: 0, violations: 0 },
      ...{ allow: '', passwordRequired: '', errorText: '', letterCase: '', siteWord: 0 },
    };
  }

  get table(): Readonly<LogonTable> {
    return this.#table;
  }

  /** Each event has its own say on `allow`: admitting a user despite DISALLOW does not admit a second one. */
  call(event: number, lines?: readonly string[]): Refused | undefined {
    const calls = this.#table.calls + 1;
    const violations = Math.min(this.#violations(), LARGEST_HALFWORD);
    const { returnCode, data } = this.#exit.call(
      { ...this.#table, event, calls, violations, allow: '' },
      lines,
    );
    this.#table = data;
    return returnCode === 0 ? undefined : { refusal: ULG.ULG0046(), detail: 'refused by the exit ULOGX1' };
  }

  /** Puts the user's settings into the table. */
  describe(user: User): void {
    this.#table = { ...this.#table, ...fieldsOf(user), siteWord: user.siteWord || this.#table.siteWord };
  }

  /** The user as the exit has left the table. */
  applyTo(user: User): User {
    const { account, authorization, control, siteWord, sendClasses, receiveClasses } = this.#table;
    return {
      ...user,
      account,
      authorization,
      siteWord,
      control: control === 'C',
      sendClasses: classesIn(sendClasses),
      receiveClasses: classesIn(receiveClasses),
    };
  }

  /** Tells the exit of a refusal, and gives the message that the user is to see. */
  word(refusal: Message): Message {
    const event = Number(refusal.id.slice(-4));
    if (this.#table.event !== event) {
      this.call(event);
    }
    return this.#table.errorText === '' ? refusal : ULG.ULG0009({ text: this.#table.errorText });
  }
}

type UserFields = 'model' | 'account' | 'authorization' | 'control' | 'sendClasses' | 'receiveClasses';

function fieldsOf(user: User): Pick<LogonTable, UserFields> {
  return {
    model: user.model,
    account: user.account,
    authorization: user.authorization,
    control: user.control ? 'C' : 'N',
    sendClasses: maskOf(user.sendClasses),
    receiveClasses: maskOf(user.receiveClasses),
  };
}

/** Class 1 is the low bit. */
export function maskOf(classes: readonly number[]): number {
  return classes.reduce((mask, number) => mask | (1 << (number - 1)), 0);
}

function classesIn(mask: number): number[] {
  return MESSAGE_CLASSES.filter((number) => (mask & maskOf([number])) !== 0);
}
