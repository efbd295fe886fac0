import type { Program, UserSettings } from '@complete370/complete-nucleus';
import type { Terminal } from '@complete370/tn3270';
import type { TerminalOptions, TestSystem } from 'complete370/testing';

/** Shows its name, its level and each input, and ends at END. */
export function echo(name: string): Program {
  return {
    name,
    async run({ terminal, levels }) {
      for (let text = terminal.read(); text !== 'END'; text = terminal.read()) {
        await terminal.write(`${name} on ${levels.own} got ${text}`);
        await terminal.wait();
      }
    },
  };
}

let userCount = 0;

export async function logOnWith(
  system: TestSystem,
  settings: Partial<UserSettings>,
  options?: TerminalOptions,
) {
  const { users } = await system.home.data();
  const id = `PASS${++userCount}`;
  await users.put(id, { ...(await users.get('SAGADMIN')), control: false, ...settings });
  return Object.assign(await system.logOn(id, options), { userId: id });
}

/** Enters each line, or presses it if it is the name of a key. */
export async function drive(terminal: Terminal, ...steps: string[]) {
  for (const step of steps) {
    await (/^(?:PA\d|PF\d+|CLEAR)$/.test(step) ? terminal.press(step as 'PA1') : terminal.enter(step));
  }
}

/** The programs of levels 1 to 9 on the standard menu. */
export function levelsOn(terminal: Terminal) {
  return Array.from(
    { length: 9 },
    (_, index) =>
      terminal
        .line(7 + index)
        .slice(1, 9)
        .trim() || '-',
  ).join(' ');
}

/** Everything that a user can see. */
export function appearance(terminal: Terminal) {
  const { size, cursor } = terminal;
  const attributes = Array.from({ length: size.rows * size.columns }, (_, address) =>
    JSON.stringify(
      terminal.attributesAt(Math.floor(address / size.columns) + 1, (address % size.columns) + 1),
    ),
  );
  return { size, cursor, text: terminal.text(), attributes: attributes.join() };
}
