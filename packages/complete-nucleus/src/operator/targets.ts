import type { Message } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import type { RecordView } from '../system-data/record-view.js';
import type { Terminal } from '../terminals/terminal.js';
import type { TerminalDefinitions, TerminalGroup } from './terminal-definitions.js';

/** A terminal that an operand stands for. One that is defined or deleted need not be connected. */
export interface Target {
  readonly name: string;
  readonly terminal?: Terminal;
}

export interface Selection {
  readonly targets: readonly Target[];
  /** The operand is ALL or a group, so terminals that a command does not suit are passed over. */
  readonly isPlural: boolean;
}

export interface TargetServices {
  readonly terminals: Iterable<Terminal>;
  readonly definitions: Pick<TerminalDefinitions, 'find' | 'nameOf' | 'deleted'>;
  readonly terminalGroups: Pick<RecordView<TerminalGroup>, 'get'>;
}

const USER_PREFIX: string = 'USERID=';

/** An operand is tried as ALL, `USERID=id`, a TID, a terminal name, a group name, and a bare user id. */
export async function select(
  services: TargetServices,
  command: string,
  operand: string,
): Promise<Selection | Message> {
  if (operand === 'ALL') {
    const deleted = [...services.definitions.deleted.keys()].map((name) => ({ name }));
    return { targets: [...connected(services, () => true), ...deleted], isPlural: true };
  }
  const direct = membersOf(services, operand);
  if (direct.length > 0) {
    return { targets: direct, isPlural: false };
  }
  if (operand.startsWith(USER_PREFIX)) {
    return OPC.OPC0002({ command, userId: operand.slice(USER_PREFIX.length) });
  }
  const group = await services.terminalGroups.get(operand);
  if (group !== undefined) {
    const members = group.members.flatMap((member) => membersOf(services, member));
    const distinct = new Map(members.map((target) => [target.terminal ?? target.name, target]));
    return { targets: [...distinct.values()], isPlural: true };
  }
  const ofUser = membersOf(services, USER_PREFIX + operand);
  return ofUser.length > 0 ? { targets: ofUser, isPlural: false } : OPC.OPC0006({ command, operand });
}

function membersOf(services: TargetServices, member: string): Target[] {
  if (member.startsWith(USER_PREFIX)) {
    const userId = member.slice(USER_PREFIX.length);
    const all = connected(services, ({ logon }) => logon?.user.id === userId);
    // The user's own terminal is meant, and not the programs attached from it.
    const own = all.filter(({ terminal }) => terminal?.kind !== 'attached');
    return own.length > 0 ? own : all;
  }
  const { definitions } = services;
  const id = /^\d{1,5}$/.test(member) ? Number(member) : undefined;
  const live = connected(services, (terminal) => terminal.id === id || terminal.name === member);
  const name = id === undefined ? member : definitions.nameOf(id);
  const isKnown =
    name !== undefined && (definitions.deleted.has(name) || definitions.find(name) !== undefined);
  return live.length === 0 && isKnown ? [{ name }] : live;
}

function connected({ terminals }: TargetServices, matches: (terminal: Terminal) => boolean): Target[] {
  return [...terminals]
    .filter(matches)
    .sort((first, second) => first.id - second.id)
    .map((terminal) => ({ name: terminal.name, terminal }));
}
