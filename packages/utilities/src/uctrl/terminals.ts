import type { TerminalStatus } from '@complete370/complete-nucleus';
import { CTL } from '@complete370/messages/groups/ctl';
import type { Column } from '../toolkit/index.js';
import { display, figure, selects, words, type Show } from './display.js';
import { terminalCommands } from './operate.js';

export const TERMINAL_COLUMNS: readonly Column<TerminalStatus>[] = [
  figure('TID', 6, ({ id }) => id),
  words('Name', 9, ({ name }) => name),
  words('Device', 15, ({ deviceType }) => deviceType),
  words('Service', 9, ({ service }) => service),
  words('User ID', 9, ({ userId }) => userId),
  words('Address', 23, ({ address }) => address),
];

export const showTerminals: Show = display<TerminalStatus>({
  id: 'UCTO',
  title: 'Terminal Overview',
  help: `
These terminals are connected, and the attached programs have one each. The option is a TID, or the start of a name.

Type C before one to cancel its program, or L to log its user off.`,
  keyOf: ({ name, id }) => `${name} ${id}`,
  columns: TERMINAL_COLUMNS,
  lineCommands: terminalCommands(),
  load: ({ operator }, option) =>
    operator.figures.terminals().filter(({ id, name }) => selects(option, name) || id === Number(option)),
  none: CTL.CTL0008,
});
