import type { Api, Figures, ProgramStatus } from '@complete370/complete-nucleus';
import { CTL } from '@complete370/messages/groups/ctl';
import type { Column } from '../toolkit/index.js';
import { display, figure, selects, words, type Show } from './display.js';

type Subgroup = ReturnType<Figures['subgroups']>[number];
type TaskGroup = ReturnType<Figures['taskGroups']>[number];

interface ThreadGroup {
  readonly name: string;
  readonly subgroups: readonly Subgroup[];
}

const THREAD_COUNTS: readonly (readonly [heading: string, count: (subgroup: Subgroup) => number])[] = [
  ['Threads', ({ threads }) => threads],
  ['Running', ({ running }) => running],
  ['Waiting', ({ waiting }) => waiting],
  ['Queued', ({ queued }) => queued],
];

const COUNTS_HELP: string = `Waiting programs still have their storage in a thread, and give it up when another needs
it. Queued ones have none yet. The option is the start of a thread group's name.`;

export function stateOf({ state }: ProgramStatus): string {
  return state === 'rolledOut' ? 'rolled out' : state;
}

function subgroups({ operator }: Api, option: string): Subgroup[] {
  return operator.figures.subgroups().filter(({ group }) => selects(option, group));
}

function noGroup(threadGroup: string): ReturnType<typeof CTL.CTL0031> {
  return CTL.CTL0031({ threadGroup });
}

export const showThreadGroups: Show = display<ThreadGroup>({
  id: 'UCTG',
  title: 'Thread Groups',
  help: `A thread group bounds how many of its programs run at once. ${COUNTS_HELP}`,
  keyOf: ({ name }) => name,
  columns: [
    words('Group', 9, ({ name }) => name),
    figure('Subgroups', 11, (group) => group.subgroups.length),
    ...THREAD_COUNTS.map(([heading, count]) =>
      figure<ThreadGroup>(heading, 9, (group) => group.subgroups.reduce((sum, each) => sum + count(each), 0)),
    ),
  ],
  load(api, option) {
    const all = subgroups(api, option);
    const names = [...new Set(all.map(({ group }) => group))];
    return names.map((name) => ({ name, subgroups: all.filter(({ group }) => group === name) }));
  },
  none: noGroup,
});

export const showSubgroups: Show = display<Subgroup>({
  id: 'UCSG',
  title: 'Thread Subgroups',
  help: `
A subgroup has threads of one size, in kilobytes below 16 MB, with limits on the seconds of CPU and real time for one
transaction. ${COUNTS_HELP}`,
  keyOf: ({ group, name }) => `${group} ${name}`,
  columns: [
    words('Group', 8, ({ group }) => group),
    words('Subgroup', 8, ({ name }) => name),
    figure('Size K', 7, ({ kilobytesBelow }) => kilobytesBelow),
    { heading: 'CPU s', width: 6, align: 'right', text: ({ cpuTimeSeconds }) => cpuTimeSeconds },
    { heading: 'Real s', width: 7, align: 'right', text: ({ realTimeSeconds }) => realTimeSeconds },
    ...THREAD_COUNTS.map(([heading, count]) => figure(heading, 8, count)),
  ],
  load: subgroups,
  none: noGroup,
});

export const showThreadUsage: Show = display<Subgroup>({
  id: 'UCTU',
  title: 'Thread Usage',
  help: `The bar shows how many of a subgroup's threads are running (#) or hold a waiting program (+). ${COUNTS_HELP}`,
  keyOf: ({ group, name }) => `${group} ${name}`,
  columns: [
    words('Group', 8, ({ group }) => group),
    words('Subgroup', 8, ({ name }) => name),
    figure('Threads', 8, ({ threads }) => threads),
    figure('In use', 8, ({ running, waiting }) => running + waiting),
    words('0%               50%                100%', 40, ({ threads, running, waiting }) => {
      const length = (count: number): number => Math.ceil((40 * count) / Math.max(threads, 1));
      return '#'
        .repeat(length(running))
        .padEnd(length(running + waiting), '+')
        .padEnd(40, '.');
    }),
  ],
  load: subgroups,
  none: noGroup,
});

export const showTaskGroups: Show = display<TaskGroup>({
  id: 'UCPG',
  title: 'Task Groups',
  help: `
A task group is a scheduling class: one with a higher priority gets the processor first. Ready programs are waiting
for it, and Turns counts the slices that the group has had. The option is the start of a name.`,
  keyOf: ({ name }) => name,
  columns: [
    words('Group', 9, ({ name }) => name),
    figure('Tasks', 8, ({ tasks }) => tasks),
    figure('Priority', 10, ({ priority }) => priority),
    figure('Ready', 8, ({ ready }) => ready),
    figure('Turns', 12, ({ turns }) => turns),
  ],
  load: ({ operator }, option) => operator.figures.taskGroups().filter(({ name }) => selects(option, name)),
  none: (processorGroup) => CTL.CTL0034({ processorGroup }),
});

const PROGRAM_COLUMNS: readonly Column<ProgramStatus>[] = [
  words('Program', 8, ({ name }) => name),
  figure('TID', 6, ({ terminalId }) => terminalId),
  words('User ID', 8, ({ userId }) => userId),
  words('State', 10, stateOf),
  figure('Secs', 7, ({ secondsInState }) => secondsInState),
  figure('Size K', 7, ({ regionKilobytes }) => regionKilobytes),
  words('Thrd grp', 8, ({ threadGroup }) => threadGroup),
  words('Subgroup', 8, ({ subgroup }) => subgroup),
  words('Task grp', 8, ({ taskGroup }) => taskGroup),
];

function programsIn(
  id: string,
  title: string,
  what: string,
  states: readonly ProgramStatus['state'][],
): Show {
  return display<ProgramStatus>({
    id,
    title,
    help: `
These programs ${what}. Secs is the time since one last got a thread, or began to queue for one. The option is the
start of a program's name, or of a group's.`,
    keyOf: ({ name }) => name,
    empty: `No programs ${what}.`,
    columns: PROGRAM_COLUMNS,
    load: ({ operator }, option) =>
      operator.figures
        .programs()
        .filter(
          (each) =>
            states.includes(each.state) && selects(option, each.name, each.threadGroup, each.taskGroup),
        ),
  });
}

export const showTasks: Show = programsIn('UCPL', 'Task List', 'have been started', [
  'queued',
  'running',
  'waiting',
  'rolledOut',
]);
export const showThreads: Show = programsIn('UCTL', 'Thread List', 'are in a thread', ['running', 'waiting']);
export const showQueue: Show = programsIn('UCQO', 'Queue Overview', 'are queueing for a thread', ['queued']);

export const showRollActivity: Show = display<ProgramStatus>({
  id: 'UCRA',
  title: 'Roll Activity',
  help: `
A program is rolled out when it gives up its thread. Rollouts counts that for each program that has been started, and
Queue ms is how long it has had to wait for a thread. The option is the start of a program's name.`,
  keyOf: ({ name }) => name,
  columns: [
    ...PROGRAM_COLUMNS.slice(0, 4),
    figure('Size K', 8, ({ regionKilobytes }) => regionKilobytes),
    figure('Rollouts', 10, ({ usage }) => usage.rollouts),
    figure('Queue ms', 10, ({ usage }) => usage.queueMs),
  ],
  load: ({ operator }, option) => operator.figures.programs().filter(({ name }) => selects(option, name)),
});
