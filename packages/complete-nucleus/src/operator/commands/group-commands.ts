import { DIS } from '@complete370/messages/groups/dis';
import { OPC } from '@complete370/messages/groups/opc';
import { HIGHEST_PRIORITY, type Groups } from '../../dispatch/groups.js';
import { numberIn, refuseOperand, type Call, type Handlers } from './command.js';

export interface GroupCommandServices {
  readonly groups: Pick<Groups, 'dispatcher' | 'subgroupsOf'>;
  readonly threadKilobytesAbove: number;
}

const MOST_TASKS: number = 9999;
const MOST_THREADS: number = 99999;

/** The commands that change task groups and thread groups until the nucleus stops. */
export function groupCommands(services: GroupCommandServices): Handlers<'TASKS' | 'THREADS'> {
  return {
    TASKS: (call) => changeTasks(services, call),
    THREADS: (call) => changeThreads(services, call),
  };
}

function changeTasks({ groups }: GroupCommandServices, call: Call): void {
  const [taskGroup, count, wantedPriority] = call.operands;
  const taskCount = numberIn(count, MOST_TASKS);
  if (taskCount === undefined) {
    return refuseOperand(call, count);
  }
  const group = groups.dispatcher.groups.get(taskGroup);
  if (group === undefined) {
    return call.refuse(OPC.OPC0093({ taskGroup }));
  }
  const priority = call.operands.length > 2 ? numberIn(wantedPriority, HIGHEST_PRIORITY) : group.priority;
  if (priority === undefined) {
    return refuseOperand(call, wantedPriority);
  }
  group.tasks = taskCount;
  group.priority = priority;
  call.reply(DIS.DIS0013({ taskGroup, taskCount, priority }));
}

function changeThreads({ groups, threadKilobytesAbove }: GroupCommandServices, call: Call): void {
  const [threadGroup, name, count] = call.operands;
  const threadCount = numberIn(count, MOST_THREADS);
  if (threadCount === undefined) {
    return refuseOperand(call, count);
  }
  const subgroups = groups.subgroupsOf(threadGroup);
  const subgroup = subgroups.find(({ options }) => options.name === name);
  if (subgroup === undefined) {
    return subgroups.length > 0 ? refuseOperand(call, name) : call.refuse(OPC.OPC0094({ threadGroup }));
  }
  subgroup.threads = threadCount;
  const sizes = { sizeBelow: `${subgroup.options.kilobytesBelow}K`, sizeAbove: `${threadKilobytesAbove}K` };
  call.reply(DIS.DIS0002({ threadGroup }));
  call.reply(DIS.DIS0007({ subgroup: name, ...sizes, threadCount, storageKey: 8 }));
}
