import { SVR } from '@complete370/messages/groups/svr';
import type { ServerOutcome, Servers, ServerStatus } from '../../servers/servers.js';
import { refuseOperand, showTable, type Call, type Column, type Handlers } from './command.js';

type ServerControl = Pick<Servers, 'list' | 'start' | 'stop' | 'command' | 'definitionOf'>;

const SERVER_COLUMNS: readonly Column<ServerStatus>[] = [
  ['Server', ({ name }) => name],
  ['Module', ({ module }) => module],
  ['State', ({ isRunning }) => (isRunning ? 'up' : 'stopped')],
  ['Status', ({ status }) => status],
];

export function serverCommands(servers: ServerControl): Handlers<'SERV'> {
  return {
    async SERV(call) {
      if (call.operands.length === 0) {
        return showTable(call, SERVER_COLUMNS, servers.list());
      }
      if (call.operands.length === 1) {
        return refuseOperand(call, undefined);
      }
      const { isDone, messages, detail } = await carryOut(servers, call);
      messages.forEach((message) => (isDone ? call.reply(message) : call.refuse(message, detail)));
    },
  };
}

function carryOut(servers: ServerControl, { operands, text }: Call): Promise<ServerOutcome> | ServerOutcome {
  const [first, name] = operands;
  if (first === 'TERM') {
    return servers.stop(name);
  }
  if (first !== 'INIT') {
    return servers.command(first, text.replace(/^[^\s,]+[\s,]+/, ''));
  }
  const parameters = text.split(/[\s,]+/).slice(3);
  const definition =
    operands.length > 2 ? { name, module: operands[2], parameters } : servers.definitionOf(name);
  return definition
    ? servers.start(definition)
    : { isDone: false, messages: [SVR.SVR0021({ server: name })] };
}
