import type { Program } from '@complete370/complete-nucleus';
import { beforeAll, expect, it } from 'vitest';
import { program, sharedSystem } from '../support/monitor.js';
import { withApplymod } from './applymod.js';

const book: Program = {
  name: 'BOOK',
  async run({ paging, terminal }) {
    paging.open(4000, 9);
    ['one', 'two', 'three'].forEach((text) => paging.write(`Page ${text}`));
    paging.write('x'.repeat(4000), { number: 5 });
    await terminal.write('Ready');
    await terminal.write(`${await terminal.wait()} after ${paging.lastShown}`);
  },
};
const system = sharedSystem({ programs: [book, { name: 'OTHER', run: async () => {} }] });

beforeAll(() => {
  const code = `MCALL POPEN,(4,1)
    MCALL PWRT,(=C'Page')
    MCALL SETEID,(=X'0800')
    MCALL WRTC,(=C'Ready',5)
    MCALL WRTD,(=C'Mine',4)`;
  system.assembleText('CLAIMS', program(code));
});

async function start(name = 'BOOK') {
  const terminal = await system.logOn();
  await terminal.enter(`*${name}`);
  return terminal;
}

it('turns pages by key and by command, while the program waits and after it has ended', async () => {
  const terminal = await start();
  const seen = [];
  for (const key of ['PF1', 'PF1', 'PF2', 'PF5', 'PF3'] as const) {
    await terminal.press(key);
    seen.push(terminal.line(1));
  }
  for (const line of ['*up/3', '', '*UP/P']) {
    await terminal.enter(line);
    seen.push(terminal.line(1));
  }
  expect(seen.join()).toBe('Page one,Page two,Page one,Page one,Page one,Page three,ENTER after 3,Page two');
});

it.each([
  ['X', 'TAM0005'],
  ['6', 'TAM0006'],
  ['10', 'PAG0021'],
  ['4', 'PAG0022'],
  ['H', 'PAG0020'],
])('answers *UP/%s with %s', async (option, id) => {
  const terminal = await start();
  await terminal.enter(`*UP/${option}`);
  expect(terminal.line(1)).toContain(id);
});

it('keeps the pages at the menu, until another program starts', async () => {
  const terminal = await start();
  await terminal.enter('*EOJ');
  await terminal.enter('*UP/2');
  expect(terminal.line(1)).toBe('Page two');
  await terminal.enter('*OTHER');
  await terminal.enter('*UP/2');
  expect(terminal.line(1)).toContain('TAM0007');
});

it('leaves the program the keys that SETEID claims', async () => {
  const terminal = await start('CLAIMS');
  await terminal.press('PF1');
  expect(terminal.line(1)).toBe('Page');
  await terminal.press('PF2');
  expect(terminal.line(1)).toBe('Mine');
});

it('leaves it all keys with applymod 66', async () => {
  withApplymod(system, 66);
  const terminal = await start();
  await terminal.press('PF1');
  expect(terminal.line(1)).toBe('PF1 after 0');
});

it('takes the option after a blank too, and lists the options when there are no pages', async () => {
  const terminal = await start();
  await terminal.enter('*EOJ');
  await terminal.enter('*UP 3');
  expect(terminal.line(1)).toBe('Page three');
  await terminal.enter('*OTHER');
  await terminal.enter('*UP');
  expect(terminal.text()).toMatch(/TAM0007[^]*\*UP\/H +The highest page/);
});
