import type { Api, ProgramStatus, TerminalStatus } from '@complete370/complete-nucleus';
import { CTL } from '@complete370/messages/groups/ctl';
import { display, figure, selects, words, type Show } from './display.js';
import { terminalCommands } from './operate.js';
import { stateOf } from './threads.js';

function loggedOn({ operator }: Api, option: string): TerminalStatus[] {
  return operator.figures.terminals().filter(({ userId }) => userId !== undefined && selects(option, userId));
}

export const showUsers: Show = display<TerminalStatus>({
  id: 'UCUS',
  title: 'User Status',
  help: `
These users are logged on. Ctl marks control users, and Idle is the seconds since their last input. The option is
the start of a user ID.

Type C before a user to cancel their program, or L to log them off.`,
  keyOf: ({ userId, id }) => `${userId} ${id}`,
  columns: [
    words('User ID', 8, ({ userId }) => userId),
    figure('TID', 6, ({ id }) => id),
    words('Terminal', 8, ({ name }) => name),
    words('Ctl', 3, ({ isControl }) => (isControl ? ' X' : '')),
    figure('Idle', 7, ({ idleSeconds }) => idleSeconds),
    words('Programs', 39, ({ programs }) => programs.map(({ name }) => name).join(' ')),
  ],
  lineCommands: terminalCommands(),
  load: loggedOn,
  none: CTL.CTL0023,
});

export const showUserActivity: Show = display<ProgramStatus>({
  id: 'UCUA',
  title: 'User Activity',
  help: `
Each line is a program that a user has started, with what this run of it has used: transactions, API calls, and
milliseconds on the emulated processor and in a thread. The option is the start of a user ID.`,
  keyOf: ({ userId = '' }) => userId,
  columns: [
    words('User ID', 8, ({ userId }) => userId),
    figure('TID', 6, ({ terminalId }) => terminalId),
    words('Program', 8, ({ name }) => name),
    words('State', 10, stateOf),
    figure('Trans', 9, ({ usage }) => usage.transactions),
    figure('Calls', 10, ({ usage }) => usage.calls),
    figure('CPU ms', 10, ({ usage }) => usage.cpuMs),
    figure('Thread ms', 10, ({ usage }) => usage.threadMs),
  ],
  load: (api, option) => loggedOn(api, option).flatMap(({ programs }) => programs),
  none: CTL.CTL0023,
});
