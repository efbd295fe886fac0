// The types must be real ones, and must fit together across packages.
import type { Program } from '@complete370/complete-nucleus';
import { TAM } from '@complete370/messages/groups/tam';
import { formatMessage } from '@complete370/messages';
import { startSystem } from 'complete370/testing';

const greet: Program = {
  name: 'GREET',
  async run({ terminal }) {
    await terminal.write(formatMessage(TAM.TAM0003({ program: 'PAYROLL' })));
    // @ts-expect-error The message has no such operand.
    TAM.TAM0003({ user: 'ALICE' });
    // @ts-expect-error A terminal has no such function.
    terminal.unplug();
  },
};

export async function firstLine(): Promise<string> {
  const system = await startSystem({ programs: [greet] });
  return (await system.logOn()).line(1);
}
