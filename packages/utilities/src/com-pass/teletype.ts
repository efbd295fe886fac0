import type { Api, MenuEntry } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { SERVICE_IDS } from './screens.js';

/** A TTY's stand-in for the menu. The programs are listed unless it answers a command. */
export async function askByLines(
  { terminal, system }: Api,
  page: readonly MenuEntry[],
  message: Message | undefined,
  answersCommand: boolean,
): Promise<string> {
  if (message !== undefined) {
    await terminal.write(system.format(message), { betweenWords: true });
  }
  if (!answersCommand) {
    const lines = page.map(
      ({ program, text }, index) => `  ${SERVICE_IDS[index]}  ${program.padEnd(8)}  ${text}`,
    );
    await terminal.write(['COM-PASS: enter a letter, *PROGRAM or LOGOFF.', ...lines].join('\n'));
  }
  return (await terminal.prompt('> ')).trim();
}
