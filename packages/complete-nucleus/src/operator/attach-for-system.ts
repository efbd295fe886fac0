import type { Message } from '@complete370/messages/format';
import { OPC } from '@complete370/messages/groups/opc';
import type { AttachedPrograms } from '../dispatch/attached-programs.js';
import { SYSTEM_USER, userOf } from '../security/users.js';

/** The codes of OPC0072. */
const AttachCode = { notFound: 4, denied: 8, badName: 12, fault: 16, noThread: 20, noTerminal: 24 } as const;

const CODES_BY_MESSAGE: Readonly<Partial<Record<string, number>>> = {
  TAM0003: AttachCode.notFound,
  TAM0004: AttachCode.fault,
  TAM0008: AttachCode.badName,
  TAM0009: AttachCode.badName,
  TAM0018: AttachCode.noThread,
  TAM0021: AttachCode.noThread,
  DIS0008: AttachCode.noThread,
  DIS0009: AttachCode.noThread,
  DIS0010: AttachCode.noThread,
};

/** For USER and STARTUPPGM: starts `NAME data` as the control user SYSUSR. A message is a refusal. */
export async function attachForSystem(
  attached: Pick<AttachedPrograms, 'start'>,
  text: string,
): Promise<Message | undefined> {
  const [, name = '', data = ''] = /^\*?([^ ,/]*)(.*)$/s.exec(text.trim()) ?? [];
  const program = name.toUpperCase();
  const logon = {
    user: userOf(SYSTEM_USER, { control: true }),
    since: new Date(),
    end: () => Promise.resolve(),
  };
  const result = await attached.start(`*${program}${data}`, { logon });
  if (typeof result === 'number') {
    return undefined;
  }
  const returnCode =
    result === 'full' ? AttachCode.noTerminal : (CODES_BY_MESSAGE[result.id] ?? AttachCode.denied);
  return OPC.OPC0072({ program, returnCode });
}
