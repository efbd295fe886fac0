import { OPC } from '@complete370/messages/groups/opc';
import type { Applymods } from '../../config/applymods.js';
import { secondsText } from '../clock-text.js';
import type { Figures, ProgramStatus, SubgroupStatus, TaskGroupStatus, TerminalStatus } from '../figures.js';
import { select, type TargetServices } from '../targets.js';
import { showTable, type Call, type Column, type Handlers } from './command.js';

export interface DisplayCommandServices extends TargetServices {
  readonly figures: Figures;
  readonly applymods: Pick<Applymods, 'isOn'>;
}

type Figure = readonly [name: string, value: string | number];

const TERMINAL_COLUMNS: readonly Column<TerminalStatus>[] = [
  ['TID', ({ id }) => id],
  ['Name', ({ name }) => name],
  ['Service', ({ service }) => service],
  ['User', ({ userId }) => userId],
  ['Program', ({ programs }) => programs.at(-1)?.name],
  ['State', ({ programs }) => programs.at(-1)?.state],
  ['Idle s', ({ idleSeconds }) => idleSeconds],
];

const PROGRAM_COLUMNS: readonly Column<ProgramStatus>[] = [
  ['TID', ({ terminalId }) => terminalId],
  ['User', ({ userId }) => userId],
  ['Program', ({ name }) => name],
  ['State', ({ state }) => state],
  ['For s', ({ secondsInState }) => secondsInState],
  ['CPU ms', ({ usage }) => Math.round(usage.cpuMs)],
  ['Thread', ({ threadGroup, subgroup }) => `${threadGroup}/${subgroup}`],
];

const TASK_GROUP_COLUMNS: readonly Column<TaskGroupStatus>[] = [
  ['Group', ({ name }) => name],
  ['Tasks', ({ tasks }) => tasks],
  ['Priority', ({ priority }) => priority],
  ['Ready', ({ ready }) => ready],
  ['Turns', ({ turns }) => turns],
];

const SUBGROUP_COLUMNS: readonly Column<SubgroupStatus>[] = [
  ['Group', ({ group }) => group],
  ['Subgroup', ({ name }) => name],
  ['Size', ({ kilobytesBelow }) => `${kilobytesBelow}K`],
  ['Threads', ({ threads }) => threads],
  ['Running', ({ running }) => running],
  ['Waiting', ({ waiting }) => waiting],
  ['Queued', ({ queued }) => queued],
];

const FIGURE_COLUMNS: readonly Column<Figure>[] = [
  ['Figure', ([name]) => name],
  ['Value', ([, value]) => value],
];

/** The commands that only show something. */
export function displayCommands(
  services: DisplayCommandServices,
): Handlers<'DISPLAY' | 'DCTRL' | 'DTASKS' | 'PLIST' | 'TLIST' | 'STATS'> {
  const { figures } = services;
  return {
    DISPLAY: (call) => display(services, call),
    DCTRL(call) {
      const terminals = figures.terminals().filter(({ isControl }) => isControl);
      showTable(call, TERMINAL_COLUMNS, terminals, OPC.OPC0066);
    },
    DTASKS(call) {
      const programs = figures.programs().filter(({ state }) => state === 'running' || state === 'queued');
      showTable(call, PROGRAM_COLUMNS, programs);
    },
    PLIST(call) {
      const taskGroup = call.operands.at(0);
      const rows = figures.taskGroups().filter(({ name }) => name === (taskGroup ?? name));
      return rows.length > 0
        ? showTable(call, TASK_GROUP_COLUMNS, rows)
        : call.refuse(OPC.OPC0093({ taskGroup: call.operands[0] }));
    },
    TLIST(call) {
      const threadGroup = call.operands.at(0);
      const rows = figures.subgroups().filter(({ group }) => group === (threadGroup ?? group));
      return rows.length > 0
        ? showTable(call, SUBGROUP_COLUMNS, rows)
        : call.refuse(OPC.OPC0094({ threadGroup: call.operands[0] }));
    },
    STATS: (call) => showTable(call, FIGURE_COLUMNS, statistics(services)),
  };
}

async function display(services: DisplayCommandServices, call: Call): Promise<void> {
  const selection = await select(services, call.command, call.operands.at(0) ?? 'ALL');
  if ('id' in selection) {
    return call.refuse(selection);
  }
  const ids = new Set(selection.targets.map(({ terminal }) => terminal?.id));
  const terminals = services.figures.terminals().filter(({ id }) => ids.has(id));
  showTable(call, TERMINAL_COLUMNS, terminals);
  for (const { name } of selection.targets.filter(({ terminal }) => terminal === undefined)) {
    const state = services.definitions.deleted.has(name) ? 'deleted' : 'not connected';
    call.show(OPC.OPC0067({ line: `${name} is ${state}` }));
  }
}

function statistics({ figures, applymods }: DisplayCommandServices): Figure[] {
  const { programs, usage, ...system } = figures.system();
  const seconds = (milliseconds: number): string => secondsText(milliseconds, applymods.isOn('decimalComma'));
  return [
    ['Started', system.startedAt.toISOString()],
    ['Terminals', system.terminals],
    ['Terminals at the peak', system.peakTerminals],
    ['Users', system.users],
    ['Programs running', programs.running],
    ['Programs queued', programs.queued],
    ['Programs waiting', programs.waiting],
    ['Programs rolled out', programs.rolledOut],
    ['Bytes rolled out', system.rolledOutBytes],
    ['Programs started', system.programsStarted],
    ['Programs abended', system.programsAbended],
    ['Transactions', usage.transactions],
    ['CPU seconds', seconds(usage.cpuMs)],
    ['Thread seconds', seconds(usage.threadMs)],
    ['Queue seconds', seconds(usage.queueMs)],
  ];
}
