import { ABS } from '@complete370/messages/groups/abs';
import { OPC } from '@complete370/messages/groups/opc';
import { TMR } from '@complete370/messages/groups/tmr';
import { ULG } from '@complete370/messages/groups/ulg';
import type { Sessions } from '../../dispatch/sessions.js';
import type { Task } from '../../dispatch/task.js';
import type { Workload } from '../../dispatch/workload.js';
import { Abend } from '../../programs/abend.js';
import type { Terminal } from '../../terminals/terminal.js';
import { select, type TargetServices } from '../targets.js';
import { within } from '../within.js';
import { confirm, refuseOperand, type Call, type Handlers } from './command.js';
import { onTargets, type TargetAction } from './on-targets.js';

export interface UserCommandServices extends TargetServices {
  readonly sessions: Pick<Sessions, 'logOff'>;
  readonly workload: Pick<Workload, 'tasksAt'>;
}

/** After this, LOGOFF answers that it has only been started. */
const LOGOFF_WAIT_MS: number = 1000;

/** The commands that act on users and their programs. */
export function userCommands(
  services: UserCommandServices,
): Handlers<'CANCEL' | 'LOGOFF' | 'FORCE' | 'SETCTL' | 'UNCTL'> {
  /** The logons, and the attached programs' terminals, for which a gentler command has been tried. */
  const warned = new WeakSet<object>();
  return {
    CANCEL: (call) => cancel(services, call, warned),
    LOGOFF: onTargets(services, logOff(services, warned)),
    FORCE: onTargets(services, force(services, warned)),
    SETCTL: onTargets(services, setControl(true)),
    UNCTL: onTargets(services, setControl(false)),
  };
}

async function cancel(services: UserCommandServices, call: Call, warned: WeakSet<object>): Promise<void> {
  const { command, operands } = call;
  if (operands.length !== 1) {
    return refuseOperand(call, operands[1]);
  }
  const entered = { command, operand: operands[0] };
  const selection = await select(services, command, entered.operand);
  if ('id' in selection || selection.isPlural || selection.targets.length > 1) {
    return call.refuse('id' in selection ? selection : OPC.OPC0010(entered));
  }
  const [{ terminal }] = selection.targets;
  const tasks = terminal === undefined ? [] : services.workload.tasksAt(terminal);
  const task = tasks.find(({ level }) => level?.view.isShown) ?? tasks.at(-1);
  if (task === undefined) {
    return call.refuse(OPC.OPC0059(entered), 'No program is running there.');
  }
  const reply = task.claim.state === 'running' ? OPC.OPC0091 : OPC.OPC0092;
  warned.add(task.terminal);
  abend(task);
  call.reply(reply({ ...entered, idKind: 'TID', tid: task.terminal.id }));
  confirm(call);
}

function abend(task: Task): void {
  const reason = task.claim.isOverdue
    ? Abend.with(TMR.TMR0002)
    : Abend.with(({ program }) => ABS.ABS0003({ program, operatorKind: 'COMPUTER' }));
  task.stop({ kind: 'abend', abend: reason });
}

function logOff({ sessions }: UserCommandServices, warned: WeakSet<object>): TargetAction {
  return async ({ terminal }, entered) => {
    if (terminal?.logon === undefined || terminal.kind === 'attached') {
      return { unsuited: (terminal?.kind === 'attached' ? OPC.OPC0074 : OPC.OPC0059)(entered) };
    }
    warned.add(terminal.logon);
    return (await within(LOGOFF_WAIT_MS, sessions.logOff(terminal, ULG.ULG0007())))
      ? undefined
      : OPC.OPC0054(entered);
  };
}

function force({ workload }: UserCommandServices, warned: WeakSet<object>): TargetAction {
  const isWarned = (terminal: Terminal): boolean =>
    warned.has(terminal.kind === 'attached' ? terminal : (terminal.logon ?? {}));
  return async ({ terminal }, entered, { reply }) => {
    if (terminal === undefined || !isWarned(terminal)) {
      return { unsuited: OPC.OPC0073(entered) };
    }
    workload.tasksAt(terminal).forEach(abend);
    terminal.connection.close();
    await terminal.logOff();
    reply(OPC.OPC0057(entered));
    return undefined;
  };
}

function setControl(control: boolean): TargetAction {
  return ({ terminal }, entered) => {
    if (terminal?.logon === undefined) {
      return { unsuited: OPC.OPC0059(entered) };
    }
    terminal.logon = { ...terminal.logon, user: { ...terminal.logon.user, control } };
    return undefined;
  };
}
