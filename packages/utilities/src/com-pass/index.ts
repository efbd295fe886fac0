import type { Api, MapInput, MenuEntry, Program } from '@complete370/complete-nucleus';
import { frameValues } from '../toolkit/frame.js';
import { obey } from './commands.js';
import { MAIN_MENU, SERVICE_IDS } from './screens.js';
import { askByLines } from './teletype.js';

/** The COM-PASS main menu. Data after its name is taken as its first command. */
export const ustack: Program = {
  name: 'USTACK',
  async run(api: Api): Promise<void> {
    const { terminal, session } = api;
    let line = terminal.read().replace(/^\S*/, '').trim();
    for (;;) {
      const page = (await session.menu()).slice(0, SERVICE_IDS.length);
      const message = line === '' ? session.takeNotice() : await obey(api, line.toUpperCase(), page);
      if (terminal.kind === 'teletype') {
        line = await askByLines(api, page, message, line !== '');
        continue;
      }
      terminal.writeMap(MAIN_MENU, { values: { ...frameValues(api, message), ...menuValues(api, page) } });
      await terminal.wait();
      line = chosenLine(terminal.readMap(MAIN_MENU));
    }
  },
};

function menuValues({ terminal }: Api, page: readonly MenuEntry[]): Record<string, string> {
  const { type, rows, columns } = terminal.device;
  const services = page.flatMap(({ program, text }, index): [string, string][] => {
    const id = SERVICE_IDS[index];
    return [
      [`text${id}`, text],
      [`program${id}`, program],
      [`id${id}`, id],
    ];
  });
  return {
    ...Object.fromEntries(services),
    terminalName: terminal.name,
    deviceType: type.replace('IBM-', ''),
    lines: String(rows),
    columns: String(columns),
    letterCase: terminal.upperCase ? 'Upper' : 'Lower',
  };
}

/** What was typed, or else the id of the program that the cursor is on. */
function chosenLine({ key, values, cursor }: MapInput): string {
  if (key !== 'ENTER') {
    return '';
  }
  return values.command?.trim() || (/^(?:text|program|id)([A-I])$/.exec(cursor?.field ?? '')?.[1] ?? '');
}
