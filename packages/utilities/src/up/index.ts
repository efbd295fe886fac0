import type { Api, Program } from '@complete370/complete-nucleus';

/** `*UP/option` shows a page of the last program's page file. The monitor then serves the paging keys. */
export const up: Program = {
  name: 'UP',
  async run({ terminal, paging, system }: Api): Promise<void> {
    const option = terminal.read().slice('*UP/'.length).trim().toUpperCase();
    const refusal = paging.show(option);
    if (refusal !== undefined) {
      await terminal.write(system.format(refusal));
    }
  },
};
