import {
  choiceField,
  confirm,
  findCommand,
  LEAVE,
  numberField,
  problem,
  runForm,
  runList,
  runMenu,
  textField,
  utility,
  view,
  wrap,
  type Dialog,
  type Menu,
} from '@complete370/utilities/toolkit';
import { describe, expect, it } from 'vitest';
import { sharedSystem } from '../support/monitor.js';
import { appearance, drive } from './com-pass-support.js';

const text = { id: 'TEST', title: 'Trial', help: 'What the trial is for.' };
const numbers = Array.from({ length: 40 }, (_, index) => `N${index + 10}`);

const menu: Menu<Dialog> = {
  ...text,
  functions: [
    {
      code: 'FO',
      text: 'Form',
      key: 'PF4',
      run: (dialog) =>
        runForm(
          dialog,
          {
            ...text,
            fields: {
              user: textField('Owner', 8, { required: true }),
              size: numberField('Size', { least: 1, most: 99 }),
              kind: choiceField('Kind', ['paper', 'plastic']),
            },
          },
          { values: { user: '', size: 1, kind: 'paper' }, save: (values) => JSON.stringify(values) },
        ),
    },
    {
      code: 'LI',
      text: 'List',
      run: (dialog) =>
        runList(
          dialog,
          {
            ...text,
            columns: [{ heading: 'Name', width: 8, text: (item: string) => item }],
            keyOf: (item) => item,
            lineCommands: [{ code: 'S', text: 'Show', isDefault: true, run: (_, item) => `Shown ${item}` }],
            commands: [{ name: 'QUit', summary: 'Leaves.', run: () => LEAVE }],
          },
          undefined,
          { load: () => numbers },
        ),
    },
    {
      code: 'VI',
      text: 'View',
      run: (dialog) => view(dialog, { ...text, lines: numbers.map((each) => each.padEnd(90) + 'far') }),
    },
    {
      code: 'CO',
      text: 'Confirm',
      run: async (dialog) => `${await confirm(dialog, { ...text, question: 'Sure?' })}`,
    },
    { code: 'LO', text: 'Long', run: () => problem(`${'word '.repeat(20)}end`) },
  ],
};

const system = sharedSystem({
  programs: [utility({ name: 'TRIAL', run: (dialog) => runMenu(dialog, menu, dialog) })],
});

async function trial(...steps: string[]) {
  const terminal = await system.logOn();
  await drive(terminal, '*TRIAL', ...steps);
  return terminal;
}

describe('every screen', () => {
  it.each(['', 'FO', 'LI', 'VI', 'CO'])('comes back from help as it was left: %s', async (code) => {
    const terminal = await trial(code);
    const withoutClock = () => ({ ...appearance(terminal), text: terminal.text().slice(10) });
    const before = (terminal.type('ab'), withoutClock());
    await terminal.press('PF13');
    expect(terminal.text()).toContain('What the trial is for.');
    await terminal.press('PF3');
    expect({ ...withoutClock(), attributes: '' }).toEqual({ ...before, attributes: '' });
  });

  it('keeps what was typed over an unknown key, a PA key and a program that cannot start', async () => {
    const terminal = await trial('PF4');
    await drive(terminal.fill('Owner', 'me'), 'PA3', 'PF9');
    expect(terminal.line(22)).toContain('does nothing');
    await terminal.fill('Command', '*NOSUCH').press('ENTER');
    expect([terminal.field('Owner'), terminal.line(22).slice(4, 11)]).toEqual(['me', 'TAM0003']);
    await terminal.press('PF1');
    expect(terminal.text()).toMatch(/COMTAM0003.*NOSUCH.*\n\n \S/);
  });

  it('shows a long message whole, and a problem in red', async () => {
    const terminal = await trial('LO');
    expect([terminal.line(23).endsWith('word end'), terminal.attributesAt(22, 2).color]).toEqual([
      true,
      'red',
    ]);
  });
});

it('puts the cursor on each bad field of a form in turn, and saves typed values', async () => {
  const terminal = await trial('FO');
  await terminal.fill('Size', '0').fill('Kind', 'p').press('PF5');
  const rows = [terminal.cursor.row];
  for (const value of ['me', '7']) {
    await terminal.enter(value);
    rows.push(terminal.cursor.row);
  }
  await terminal.type('pl').press('PF5');
  expect([rows, terminal.line(22)]).toEqual([[4, 5, 6], ' {"user":"ME","size":7,"kind":"plastic"}']);
});

it('scrolls a list by keys and commands, and runs the usual line command at the cursor', async () => {
  const terminal = await trial('LI');
  const tops: string[] = [];
  for (const step of ['PF7', 'PF8', 'bot', 'PF8', 'l n2', 'PF7', 'TOP']) {
    await drive(terminal, step);
    tops.push(terminal.line(5).trim());
  }
  expect(tops.join()).toBe('N10,N25,N35,N35,N20,N10,N10');
  await terminal.moveTo(7, 6).press('ENTER');
  expect(terminal.line(22)).toBe(' Shown N12');
  await terminal.enter('qu');
  expect(terminal.text()).toContain('Select function');
});

it('searches a text, and moves it sideways', async () => {
  const terminal = await trial('VI', 'f n3', 'PF5');
  expect(terminal.line(3)).toBe(' N31');
  await drive(terminal, 'L 3');
  expect(terminal.line(3)).toBe(' N12');
  await terminal.press('PF11');
  expect(terminal.line(3).trim()).toBe('far');
});

it.each([
  ['PF5', ' true'],
  ['CLEAR', ' false'],
])('takes %s, and not Enter, for the answer to a confirmation', async (key, answer) => {
  expect((await trial('CO', '', key)).line(22)).toBe(answer);
});

it('finds a command by its capitals and any more of its letters', () => {
  const table = [{ name: 'DELete', aliases: ['X'], summary: '' }];
  const found = ['DE', 'del', 'DELET', 'DELETES', 'x', ''].filter((word) => findCommand(table, word));
  expect(found).toEqual(['del', 'DELET', 'x']);
});

it('wraps between words, and inside one that is too long', () => {
  expect(wrap('one two\nthree abcdefghijk', 8)).toEqual(['one two', 'three', 'abcdefgh', 'ijk']);
});
