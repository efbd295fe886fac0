import type { Api, MapInput, Program } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';
import { paint, readAnswer, type Content } from '../toolkit/frame.js';
import { showHelp } from '../toolkit/help.js';
import { problem } from '../toolkit/outcome.js';
import { LOGON_SCREEN, LOGON_TEXT } from './screens.js';
import { hangUp, logOnByLines } from './teletype.js';
import { welcome } from './welcome.js';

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
      return logOff(api);
    }
    if (userId === '' && api.system.isOn('noLogonMenu')) {
      const messages = [api.session.takeNotice() ?? [], ULG.ULG0051()].flat();
      return api.terminal.write(messages.map((message) => api.system.format(message)).join('\n'));
    }
    const before = api.session.user;
    await (api.terminal.kind === 'teletype' ? logOnByLines(api, userId) : logOnByScreen(api, userId));
    if (api.session.user !== before) {
      await welcome(api);
    }
  },
};

/** Those that the user answers by typing the password again. */
const PASSWORD_PROMPTS: readonly string[] = [ULG.ULG0024().id, ULG.ULG0014().id];

async function logOff(api: Api): Promise<void> {
  const { terminal, session, system } = api;
  await session.logOff();
  session.leaveNotice(ULG.ULG0007());
  if (terminal.kind === 'teletype') {
    return hangUp(api);
  }
  if (!system.isOn('stayConnectedAfterLogoff')) {
    if (system.isOn('alwaysConfirmLogoff')) {
      await terminal.write(system.format(ULG.ULG0007()));
    }
    session.disconnect();
  }
}

async function logOnByScreen(api: Api, userId: string): Promise<void> {
  let prompt: Prompt | undefined = {
    userId,
    cursor: userId ? 'password' : 'userId',
    message: api.session.takeNotice(),
  };
  while (prompt !== undefined) {
    prompt = await answer(api, prompt, await ask(api, prompt));
  }
}

async function ask(api: Api, { userId, cursor, message }: Prompt): Promise<MapInput> {
  const outcome = message && problem(message);
  let content: Content = { values: { userId }, cursor, outcome };
  for (;;) {
    paint(api, LOGON_SCREEN, content);
    const input = await readAnswer(api, LOGON_SCREEN);
    const values = { ...content.values, ...input.values };
    if (input.key !== 'PF1') {
      return { ...input, values };
    }
    await showHelp(api, LOGON_TEXT, outcome);
    // The passwords are not sent back to the terminal.
    content = { values: { userId: values.userId }, cursor: input.cursor, outcome };
  }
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
  return { userId, cursor: PASSWORD_PROMPTS.includes(message.id) ? 'password' : 'userId', message };
}

async function confirmation(api: Api, userId: string): Promise<string | undefined> {
  const { values } = await ask(api, { userId, cursor: 'newPassword', message: ULG.ULG0028() });
  return values.newPassword;
}
