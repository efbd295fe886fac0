import type { Api, MapInput, Program } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import { frameValues } from '../toolkit/frame.js';
import { LOGON_SCREEN } from './screens.js';

type Field = 'userId' | 'password' | 'newPassword';

interface Prompt {
  readonly userId: string;
  readonly cursor: Field;
  readonly message?: Message;
}

/** `*ULOG ON [user id]` and `*ULOG OFF`. */
export const ulog: Program = {
  name: 'ULOG',
  beforeLogon: true,
  async run(api: Api): Promise<void> {
    const [, action = 'ON', userId = ''] = api.terminal.read().toUpperCase().split(/[ ,]+/);
    if (action === 'OFF') {
      await api.session.logOff();
      api.session.leaveNotice(ULG.ULG0007());
      return;
    }
    let prompt: Prompt | undefined = {
      userId,
      cursor: userId ? 'password' : 'userId',
      message: api.session.takeNotice(),
    };
    while (prompt !== undefined) {
      prompt = await answer(api, prompt, await ask(api, prompt));
    }
  },
};

async function ask(api: Api, { userId, cursor, message }: Prompt): Promise<MapInput> {
  api.terminal.writeMap(LOGON_SCREEN, { values: { ...frameValues(api, message), userId }, cursor });
  await api.terminal.wait();
  return api.terminal.readMap(LOGON_SCREEN);
}

/** The next prompt, or none when the logon is over. */
async function answer(api: Api, prompt: Prompt, { key, values }: MapInput): Promise<Prompt | undefined> {
  const { userId = prompt.userId, password = '' } = values;
  if (key === 'PF3') {
    return api.session.user === undefined ? api.session.disconnect() : undefined;
  }
  if (key !== 'ENTER') {
    return { userId, cursor: 'userId' };
  }
  if (userId.startsWith('*')) {
    return { userId: '', cursor: 'userId', message: await api.program.transferTo(userId.toUpperCase()) };
  }
  const newPassword = values.newPassword || undefined;
  const isConfirmed = newPassword === undefined || (await confirmation(api, userId)) === newPassword;
  const message = isConfirmed ? await api.session.logOn({ userId, password, newPassword }) : ULG.ULG0029();
  if (message === undefined) {
    return undefined;
  }
  // The cursor is in the user id after every refusal, so that the keys for a logon are always the same.
  const lacksOnlyPassword = message.id === ULG.ULG0024().id;
  return { userId, cursor: lacksOnlyPassword ? 'password' : 'userId', message };
}

async function confirmation(api: Api, userId: string): Promise<string | undefined> {
  const { values } = await ask(api, { userId, cursor: 'newPassword', message: ULG.ULG0028() });
  return values.newPassword;
}
