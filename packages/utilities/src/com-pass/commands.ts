import type { Api, MenuEntry } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { UMP } from '@complete370/messages/groups/ump';
import { SERVICE_IDS } from './screens.js';

type Command = (api: Api, operand: string) => Promise<Message> | Message;

function setCase(upperCase: boolean): Command {
  return ({ terminal }) => {
    terminal.upperCase = upperCase;
    return UMP.UMP0014();
  };
}

const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ['LOGOFF', ({ program }) => program.transferTo('*ULOG OFF')],
  ['LOGON', ({ program }, operand) => program.transferTo(`*ULOG ON ${operand}`)],
  ['LOW', setCase(false)],
  ['UP', setCase(true)],
]);

/** Carries out what was typed on the command line. It returns unless another program takes over. */
export async function obey(api: Api, line: string, page: readonly MenuEntry[]): Promise<Message> {
  if (line.startsWith('*')) {
    return api.program.transferTo(line);
  }
  const [, verb, operand] = /^([^ =]*)[ =]*(.*)$/s.exec(line) ?? [];
  const service = page[SERVICE_IDS.indexOf(verb)] as MenuEntry | undefined;
  if (service !== undefined) {
    return api.program.transferTo(`*${service.program} ${operand}`.trimEnd());
  }
  return (await COMMANDS.get(verb)?.(api, operand)) ?? UMP.UMP0002();
}
