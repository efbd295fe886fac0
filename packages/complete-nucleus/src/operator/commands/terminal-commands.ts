import { OPC } from '@complete370/messages/groups/opc';
import { VTM } from '@complete370/messages/groups/vtm';
import type { Service } from '../../dispatch/input-valve.js';
import type { Sessions } from '../../dispatch/sessions.js';
import type { Workload } from '../../dispatch/workload.js';
import { HOME_PROGRAMS } from '../../programs/launcher.js';
import type { Terminal } from '../../terminals/terminal.js';
import type { TargetServices } from '../targets.js';
import type { TerminalDefinitions } from '../terminal-definitions.js';
import type { Call, Handler, Handlers } from './command.js';
import { onTargets, type Entered, type Outcome, type TargetAction } from './on-targets.js';

export interface TerminalCommandServices extends TargetServices {
  readonly definitions: TargetServices['definitions'] & Pick<TerminalDefinitions, 'isOpen'>;
  readonly sessions: Pick<Sessions, 'at'>;
  readonly workload: Pick<Workload, 'tasksAt'>;
  readonly helloMessage: (terminal: Terminal) => string;
}

type Verb = 'ADD' | 'DELETE' | 'IGNORE' | 'RESTART' | 'STALL' | 'UNSTALL' | 'HMSG' | 'VTAM';

/** The commands that put terminals in and out of service. */
export function terminalCommands(services: TerminalCommandServices): Handlers<Verb> {
  const each = (action: TargetAction): Handler => onTargets(services, action);
  const hello = each(({ name, terminal }) => sayHello(services, name, terminal));
  return {
    ADD: each(({ name }, entered) =>
      services.definitions.deleted.delete(name) ? undefined : { unsuited: OPC.OPC0007(entered) },
    ),
    DELETE: each(deleteTerminal(services)),
    IGNORE: each(changeService(services, ['active', 'stalled'], 'ignored')),
    RESTART: each(changeService(services, ['ignored'], 'active')),
    STALL: each(changeService(services, ['active'], 'stalled')),
    UNSTALL: each(changeService(services, ['stalled'], 'active')),
    HMSG: (call) => hello(call.operands.length > 0 ? call : { ...call, operands: ['ALL'] }),
    VTAM: (call) => switchNetwork(services, call),
  };
}

function deleteTerminal({ definitions }: TerminalCommandServices): TargetAction {
  return ({ name, terminal }, entered) => {
    if (terminal?.kind === 'attached') {
      return { unsuited: OPC.OPC0074(entered) };
    }
    if (definitions.deleted.has(name)) {
      return { unsuited: OPC.OPC0060(entered) };
    }
    definitions.deleted.set(name, terminal?.id ?? definitions.find(name)?.id ?? 0);
    terminal?.connection.close();
    return undefined;
  };
}

function changeService(
  services: TerminalCommandServices,
  from: readonly Service[],
  to: Service,
): TargetAction {
  return ({ terminal }, entered) => {
    const valve = terminal && services.sessions.at(terminal)?.valve;
    if (terminal === undefined || valve === undefined) {
      return { unsuited: (terminal === undefined ? OPC.OPC0059 : OPC.OPC0074)(entered) };
    }
    if (!from.includes(valve.service)) {
      return { unsuited: (valve.service === 'active' ? OPC.OPC0007 : OPC.OPC0015)(entered) };
    }
    const refusal = to === 'ignored' ? busyRefusal(services, terminal, entered) : undefined;
    if (refusal === undefined) {
      valve.service = to;
    }
    return refusal;
  };
}

function busyRefusal({ workload }: TerminalCommandServices, terminal: Terminal, entered: Entered): Outcome {
  const task = workload.tasksAt(terminal).find(({ launch }) => !HOME_PROGRAMS.has(launch.name));
  if (task === undefined) {
    return undefined;
  }
  const operands = { ...entered, idKind: 'T', terminalId: terminal.id };
  if (task.claim.state === 'running') {
    return OPC.OPC0018(operands);
  }
  return task.isWaitingForInput ? OPC.OPC0017(operands) : OPC.OPC0052();
}

/** A terminal that is at work is left alone, since the message takes the whole screen. */
function sayHello(services: TerminalCommandServices, name: string, terminal: Terminal | undefined): Outcome {
  const line = terminal && services.sessions.at(terminal);
  const isIdle =
    line?.valve.service === 'active' &&
    services.workload
      .tasksAt(line.session.terminal)
      .every(({ launch, isWaitingForInput }) => HOME_PROGRAMS.has(launch.name) && isWaitingForInput);
  if (!isIdle) {
    return { unsuited: OPC.OPC0020({ destination: name }) };
  }
  void line.session.interrupt(() => services.helloMessage(line.session.terminal));
  return undefined;
}

function switchNetwork({ definitions, terminals }: TerminalCommandServices, call: Call): void {
  const operation = call.operands.join();
  if (operation !== 'START' && operation !== 'STOP') {
    return call.refuse(OPC.OPC0027({ command: call.command }));
  }
  if (operation === 'START' && definitions.isOpen) {
    return call.refuse(VTM.VTM1005());
  }
  definitions.isOpen = operation === 'START';
  call.reply(VTM.VTM0004({ operation, application: 'TN3270' }));
  if (operation === 'STOP') {
    [...terminals].filter(({ kind }) => kind !== 'attached').forEach(({ connection }) => connection.close());
  }
}
