import { MPO } from '@complete370/messages/groups/mpo';
import type { Applymods } from '../config/applymods.js';
import {
  isTerminalName,
  type TerminalDefinitions,
  type TerminalGroup,
} from '../operator/terminal-definitions.js';
import { fail } from '../programs/abend.js';
import { DEFAULT_SETTINGS, isUserId, userOf, type User, type UserEntry } from '../security/users.js';
import type { RecordView } from '../system-data/record-view.js';
import type { Terminal } from '../terminals/terminal.js';
import { receiverKey, type Receiver } from './spool-entry.js';

/** Why a message or printout is not taken. */
export type RoutingRefusal = 'classes' | 'tooManyReceivers' | 'unknownDestination';

export interface Route {
  readonly kind: 'message' | 'printout';
  /** Each is a TID, a terminal's name, a terminal group or a user id. */
  readonly destinations: readonly string[];
  readonly classes: readonly number[];
}

export interface RoutingServices {
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly terminals: Iterable<Terminal>;
  readonly definitions: Pick<TerminalDefinitions, 'find' | 'nameOf'>;
  readonly terminalGroups: Pick<RecordView<TerminalGroup>, 'get'>;
  readonly users: Pick<RecordView<UserEntry>, 'get'>;
}

export const MOST_RECEIVERS: number = 100;

const URGENT_CLASS: number = 2;
const SYSTEM_CLASS: number = 4;
const USER_PREFIX: string = 'USERID=';
/** They need no definition. The second is where TUBATEST sends by default. */
const VIRTUAL_PRINTERS: readonly string[] = ['SYSOUT', 'VIRTP1'];

/** Finds the receivers that destination codes stand for, and applies the rules of the classes. */
export class Routing {
  readonly #services: RoutingServices;

  constructor(services: RoutingServices) {
    this.#services = services;
  }

  async receiversOf(route: Route, sender: Terminal): Promise<Receiver[] | RoutingRefusal> {
    const { kind, destinations, classes } = route;
    if (classes.includes(SYSTEM_CLASS)) {
      fail(MPO.MPO0021);
    }
    if (
      !classes.some((each) => each < SYSTEM_CLASS) ||
      !classes.every((each) => this.#maySend(sender, each))
    ) {
      return 'classes';
    }
    if (destinations.length > MOST_RECEIVERS) {
      return 'tooManyReceivers';
    }
    const found = await Promise.all(destinations.map((code) => this.#resolve(code.trim().toUpperCase())));
    const suitable = found.map((each) => each.filter((to) => kind === 'message' || to.kind === 'terminal'));
    if (suitable.length === 0 || suitable.some((each) => each.length === 0)) {
      return 'unknownDestination';
    }
    const receivers = [...new Map(suitable.flat().map((to) => [receiverKey(to), to])).values()];
    if (receivers.length > MOST_RECEIVERS) {
      return 'tooManyReceivers';
    }
    const accepted = await Promise.all(receivers.map((to) => this.#classesReceivedBy(to)));
    return accepted.every((own) => classes.every((each) => own.includes(each))) ? receivers : 'classes';
  }

  #maySend({ isBatch, logon }: Terminal, messageClass: number): boolean {
    if (isBatch && messageClass === URGENT_CLASS) {
      return this.#services.applymods.isOn('priorityMessagesFromBatch');
    }
    const { control, sendClasses } = logon?.user ?? DEFAULT_SETTINGS;
    return control || sendClasses.includes(messageClass);
  }

  /** In the order in which the operator's commands try an operand. */
  async #resolve(code: string): Promise<Receiver[]> {
    const terminal = this.#terminal(code);
    if (terminal.length > 0) {
      return terminal;
    }
    const group = isTerminalName(code) ? await this.#services.terminalGroups.get(code) : undefined;
    if (group === undefined) {
      return this.#user(code);
    }
    const members = group.members.map(async (member) =>
      member.startsWith(USER_PREFIX) ? this.#user(member.slice(USER_PREFIX.length)) : this.#terminal(member),
    );
    return (await Promise.all(members)).flat();
  }

  #terminal(code: string): Receiver[] {
    const { definitions } = this.#services;
    const id = /^\d+$/.test(code) ? Number(code) : undefined;
    const connected = this.#connected((terminal) => terminal.id === id || terminal.name === code);
    const isDefined = definitions.find(code) !== undefined || VIRTUAL_PRINTERS.includes(code);
    const definedName = id === undefined ? (isDefined ? code : undefined) : definitions.nameOf(id);
    const name = connected?.name ?? definedName;
    return name === undefined ? [] : [{ kind: 'terminal', name }];
  }

  async #user(id: string): Promise<Receiver[]> {
    const isAwayAllowed = isUserId(id) && !this.#services.applymods.isOn('messagesOnlyToLoggedOnUsers');
    const user = this.#loggedOn(id) ?? (isAwayAllowed ? await this.#defined(id) : undefined);
    return user === undefined ? [] : [{ kind: 'user', name: id }];
  }

  /** A terminal receives what its user does. */
  async #classesReceivedBy({ kind, name }: Receiver): Promise<readonly number[]> {
    const user =
      kind === 'terminal'
        ? this.#connected((terminal) => terminal.name === name)?.logon?.user
        : (this.#loggedOn(name) ?? (await this.#defined(name)));
    return (user ?? DEFAULT_SETTINGS).receiveClasses;
  }

  #loggedOn(id: string): User | undefined {
    return this.#connected(({ logon }) => logon?.user.id === id)?.logon?.user;
  }

  async #defined(id: string): Promise<User | undefined> {
    const { users } = this.#services;
    const entry = await users.get(id);
    return entry && userOf(id, entry, entry.model ? await users.get(entry.model) : undefined);
  }

  #connected(matches: (terminal: Terminal) => boolean): Terminal | undefined {
    return [...this.#services.terminals].find(
      (terminal) => terminal.kind !== 'attached' && matches(terminal),
    );
  }
}
