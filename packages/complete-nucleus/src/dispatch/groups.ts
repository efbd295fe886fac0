import type { Message } from '@complete370/messages/format';
import { DIS } from '@complete370/messages/groups/dis';
import { TAM } from '@complete370/messages/groups/tam';
import type { Sysparms } from '../generated/sysparms.js';
import { Dispatcher, type TaskGroup } from './dispatcher.js';
import { Subgroup } from './subgroup.js';

/** What a program asks for. */
export interface Demand {
  readonly program: string;
  readonly threadGroup?: string;
  readonly taskGroup?: string;
  /** It cannot run in less, and takes no more than `mostKilobytes`. */
  readonly leastKilobytes: number;
  readonly mostKilobytes: number;
}

/** Where a program runs. */
export interface Placement {
  readonly subgroup: Subgroup;
  readonly taskGroup: TaskGroup;
  readonly kilobytes: number;
}

type GroupSysparms = Pick<Sysparms, 'threadGroups' | 'taskGroups' | 'cpuTimeSeconds' | 'realTimeSeconds'>;

export const HIGHEST_PRIORITY: number = 255;

const DEFAULT_GROUP: string = 'DEFAULT';

/** The thread groups, which bound storage and concurrency, and the task groups, which share the processor. */
export class Groups {
  readonly dispatcher: Dispatcher;
  /** Smallest first. */
  readonly subgroups: readonly Subgroup[];
  /** For the logon screen and the menu, which neither wait for a thread nor keep others from one. */
  readonly unbounded: Placement;

  constructor(sysparms: GroupSysparms) {
    this.dispatcher = new Dispatcher(sysparms.taskGroups);
    const options = sysparms.threadGroups.flatMap(({ name: group, subgroups }) =>
      subgroups.map((subgroup) => ({
        ...subgroup,
        group,
        cpuTimeSeconds: subgroup.cpuTimeSeconds ?? sysparms.cpuTimeSeconds,
        realTimeSeconds: subgroup.realTimeSeconds ?? sysparms.realTimeSeconds,
      })),
    );
    options.sort((first, second) => first.kilobytesBelow - second.kilobytesBelow);
    this.subgroups = options.map((each) => new Subgroup(each));
    const { cpuTimeSeconds, realTimeSeconds } = sysparms;
    const system = { group: 'SYSTEM', name: 'LOGON', kilobytesBelow: 0, threads: Infinity };
    this.unbounded = {
      subgroup: new Subgroup({ ...system, cpuTimeSeconds, realTimeSeconds }),
      taskGroup: { name: 'SYSTEM', tasks: 1, priority: HIGHEST_PRIORITY, ready: [], turns: 0 },
      kilobytes: 0,
    };
  }

  subgroupsOf(threadGroup: string): Subgroup[] {
    return this.subgroups.filter(({ options }) => options.group === threadGroup);
  }

  /** Takes the smallest subgroup that has all that is wanted, or else the largest that will do. */
  place(demand: Demand): Placement | Message {
    const { program, threadGroup = DEFAULT_GROUP, leastKilobytes, mostKilobytes } = demand;
    const taskGroup = this.dispatcher.groups.get(demand.taskGroup ?? DEFAULT_GROUP);
    if (taskGroup === undefined || taskGroup.tasks === 0) {
      return TAM.TAM0021({ program });
    }
    const defined = this.subgroupsOf(threadGroup);
    const open = defined.filter(({ threads }) => threads > 0);
    if (open.length === 0) {
      return (defined.length === 0 ? DIS.DIS0008 : DIS.DIS0009)({ program, threadGroup });
    }
    const subgroup = open.find(holding(mostKilobytes)) ?? open.findLast(holding(leastKilobytes));
    if (subgroup === undefined) {
      return (this.subgroups.some(holding(leastKilobytes)) ? DIS.DIS0010 : TAM.TAM0018)({ program });
    }
    return { subgroup, taskGroup, kilobytes: Math.min(mostKilobytes, subgroup.options.kilobytesBelow) };
  }
}

function holding(kilobytes: number): (subgroup: Subgroup) => boolean {
  return ({ options }) => options.kilobytesBelow >= kilobytes;
}
