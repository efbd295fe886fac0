import type { Api } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { ULG } from '@complete370/messages/groups/ulg';

/** The logon on a TTY. A slash after the user id asks for a new password too. */
export async function logOnByLines(api: Api, givenUserId: string): Promise<void> {
  const { terminal, session, system } = api;
  let message = session.takeNotice();
  await terminal.write(
    `${system.installation}, terminal ${terminal.id}. To change your password, add / to your user id.`,
  );
  for (let typed = givenUserId; ; typed = '') {
    if (message !== undefined) {
      await terminal.write(system.format(message), { betweenWords: true });
    }
    typed ||= (await terminal.prompt('User ID: ')).trim();
    message = await attempt(api, typed);
    if (message === undefined) {
      return;
    }
  }
}

async function attempt({ terminal, session, program }: Api, typed: string): Promise<Message | undefined> {
  if (typed === '') {
    return ULG.ULG0023();
  }
  if (typed.startsWith('*')) {
    return program.transferTo(typed.toUpperCase());
  }
  const secret = (question: string): Promise<string> => terminal.prompt(question, { hidden: true });
  const password = await secret('Password: ');
  if (!typed.endsWith('/')) {
    return session.logOn({ userId: typed, password });
  }
  const newPassword = await secret('New password: ');
  const isConfirmed = (await secret('New password again: ')) === newPassword;
  return isConfirmed ? session.logOn({ userId: typed.slice(0, -1), password, newPassword }) : ULG.ULG0029();
}

/** A TTY's line is hung up at logoff, unless the site keeps it for the next logon. */
export async function hangUp({ terminal, session, system }: Api): Promise<void> {
  if (!system.isOn('keepLineAfterLogoff')) {
    await terminal.write(system.format(ULG.ULG0007()));
    session.disconnect();
  }
}
