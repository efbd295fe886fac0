import { setTimeout as sleep } from 'node:timers/promises';
import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import type { LockOwner, Store } from '@complete370/vsam';
import type { Exits } from '../exits/exits.js';
import type { RecordView } from '../system-data/record-view.js';
import type { Identity } from './access.js';
import type { Audit } from './audit.js';
import { admit, type AdmissionServices, type Attempt, type LogonPlace } from './logon/admission.js';
import { isRefused, type Credentials, type Refused } from './logon/authenticator.js';
import { delayMilliseconds, type AttemptLimits } from './logon/failed-attempts.js';
import { LogonEvent, LogonExit } from './logon/logon-exit.js';
import type { PasswordGate } from './logon/password-gate.js';
import { logonLock } from './user-directory.js';
import { typedUserId, type LogonRecord, type User, type UserEntry } from './users.js';

/** A user's stay at one terminal. */
export interface Logon extends Identity {
  /** ULSRPSFS may change its site word. */
  user: User;
  readonly since: Date;
  readonly previous?: LogonRecord;
  /** From the external security system. */
  readonly notices?: readonly string[];
  /** ULOGX1 wants the terminal in upper case. */
  readonly upperCase?: boolean;
  /** Lets the user log on elsewhere. */
  readonly end: () => Promise<void>;
}

export interface LogonTerminal {
  readonly id: number;
  readonly name: string;
  readonly connection: { readonly device: { readonly remoteAddress: string } };
}

export interface LogonServices extends AdmissionServices {
  readonly users: RecordView<UserEntry>;
  readonly gate: Pick<PasswordGate, 'check' | 'violations'>;
  readonly store: Pick<Store, 'createLockOwner'>;
  readonly exits: Pick<Exits, 'load'>;
  readonly audit: Pick<Audit, 'refusal'>;
  readonly refreshRules: () => Promise<void>;
  readonly limits: AttemptLimits;
  readonly systemId: string;
}

/** Logs users on, and keeps each to one terminal, in all the nuclei that share the data. */
export class Logons {
  /** ALLOW LOGON and DISALLOW LOGON. */
  isOpen: boolean = true;
  onLogon: ((logon: Logon, terminal: LogonTerminal) => void) | undefined;
  onLogoff: ((logon: Logon, terminal: LogonTerminal) => void) | undefined;
  readonly #services: LogonServices;
  /** Guesses in a row at each terminal, whichever user ids they were for. */
  readonly #guesses: WeakMap<LogonTerminal, number> = new WeakMap();

  constructor(services: LogonServices) {
    this.#services = services;
  }

  /** A message is a refusal. */
  async logOn(typed: Credentials, terminal: LogonTerminal): Promise<Logon | Message> {
    const { users, audit, refreshRules } = this.#services;
    const credentials = { ...typed, userId: typedUserId(typed.userId) };
    const place = { id: terminal.id, name: terminal.name, address: terminal.connection.device.remoteAddress };
    const [entry] = await Promise.all([users.get(credentials.userId), refreshRules()]);
    const result = await this.#withExit(credentials, place.id, async (exit) => {
      const outcome = await this.#enter({ credentials, place, entry, exit, isOpen: this.isOpen }, terminal);
      return isRefused(outcome) ? { ...outcome, shown: exit.word(outcome.refusal) } : outcome;
    });
    if (!('shown' in result)) {
      this.#guesses.delete(terminal);
      this.onLogon?.(result, terminal);
      return result;
    }
    const detail = [`Logon from ${place.address}`, result.detail ?? []].flat().join(': ');
    audit.refusal(result.refusal, place.id, entry && credentials.userId, detail);
    if (result.failures !== undefined || result.refusal.id === ULG.ULG0026().id) {
      await this.delayGuess(terminal, result.failures);
    }
    return result.shown;
  }

  /** Counts a wrong guess, and waits as long as it deserves. `failures` are the user's, at any terminal. */
  async delayGuess(terminal: LogonTerminal, failures: number = 0): Promise<void> {
    const guesses = (this.#guesses.get(terminal) ?? 0) + 1;
    this.#guesses.set(terminal, guesses);
    await sleep(delayMilliseconds(Math.max(guesses, failures), this.#services.limits), undefined, {
      ref: false,
    });
  }

  async #withExit<Result>(
    credentials: Credentials,
    terminalId: number,
    action: (exit: LogonExit) => Result | Promise<Result>,
  ): Promise<Result> {
    const { exits, gate } = this.#services;
    const exit = await exits.load('ULOGX1');
    try {
      return await action(
        new LogonExit(exit, { credentials, terminalId, violations: () => gate.violations }),
      );
    } finally {
      exit.release();
    }
  }

  async #enter(attempt: Attempt, terminal: LogonTerminal): Promise<Logon | Refused> {
    const { entry, exit, place } = attempt;
    const admitted = await admit(this.#services, attempt);
    if (isRefused(admitted)) {
      return admitted;
    }
    const owner = this.#services.store.createLockOwner();
    const since = new Date();
    try {
      exit.describe(admitted.user);
      const refused =
        (await claim(owner, admitted.user, exit)) ?? exit.call(LogonEvent.complete, admitted.notices);
      if (refused !== undefined) {
        await owner.unlockAll();
        return refused;
      }
      await admitted.finish?.();
      await this.#record(admitted.user.id, place, since);
    } catch (error) {
      await owner.unlockAll();
      throw error;
    }
    const logon: Logon = {
      directory: admitted.directory,
      notices: admitted.notices,
      user: exit.applyTo(admitted.user),
      since,
      previous: entry?.lastLogon,
      upperCase: exit.table.letterCase === 'U',
      end: () => this.#end(logon, terminal, owner),
    };
    return logon;
  }

  #record(userId: string, { id: terminalId, address }: LogonPlace, since: Date): Promise<void> {
    const { users, systemId } = this.#services;
    const lastLogon = { time: since.toISOString(), terminalId, systemId, address };
    return users.update(userId, (entry) => ({ ...entry, failures: undefined, lastLogon }));
  }

  async #end(logon: Logon, terminal: LogonTerminal, owner: LockOwner): Promise<void> {
    await owner.unlockAll();
    this.onLogoff?.(logon, terminal);
    await this.#withExit({ userId: logon.user.id, password: '' }, terminal.id, (exit) => {
      exit.describe(logon.user);
      exit.call(LogonEvent.logoff);
    });
  }
}

async function claim(owner: LockOwner, user: User, exit: LogonExit): Promise<Refused | undefined> {
  if (await owner.tryLock(logonLock(user.id), { shared: user.multipleLogons })) {
    return undefined;
  }
  return exit.call(LogonEvent.inUse) ?? (exit.table.allow === 'Y' ? undefined : { refusal: ULG.ULG0006() });
}
