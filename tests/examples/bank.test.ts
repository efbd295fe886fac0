import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Terminal } from '@complete370/tn3270';
import { beforeAll, expect, it } from 'vitest';
import { sharedSystem } from '../support/monitor.js';

const BANK = fileURLToPath(new URL('../../examples/bank', import.meta.url));
const system = sharedSystem();
beforeAll(() => system.install(BANK));

async function bank() {
  const terminal = await system.logOn();
  await terminal.enter('A');
  return terminal;
}

async function cents(terminal: Terminal, account: string) {
  await terminal.fill('Account', account).press('ENTER');
  return Number(terminal.field('Balance').replace(/\D/g, ''));
}

const accountsShown = (terminal: Terminal) =>
  terminal
    .text()
    .match(/^ \d{6}/gm)
    ?.map(Number) ?? [];

it('shows an account as it was loaded', async () => {
  const terminal = await bank();
  await terminal.enter('100042');
  const line = readFileSync(`${BANK}/accounts.txt`, 'utf8').split('\n')[41];
  expect([terminal.field('Holder'), terminal.field('Balance')]).toEqual([
    line.slice(7, 31).trim(),
    '1,250.00',
  ]);
});

it.each([
  ['', '1', '', 'PF5', 'Type an account number'],
  ['999999', '1', '', 'PF5', 'There is no such account'],
  ['10x', '1', '', 'PF5', 'An account number is six digits'],
  ['100001', '1.234', '', 'PF5', 'Type an amount such as 12.50'],
  ['100001', '-5', '', 'PF5', 'Type an amount above zero'],
  ['100001', '5', '100001', 'PF6', 'Transfer to another account'],
  ['100001', '5', '999999', 'PF6', 'no such account to transfer to'],
  ['100001', '999999', '100002', 'PF6', 'does not cover that amount'],
] as const)(
  'refuses account "%s", amount "%s", to "%s" on %s',
  async (account, amount, target, key, message) => {
    const [terminal, auditor] = [await bank(), await bank()];
    const balances = async () => [await cents(auditor, '100001'), await cents(auditor, '100002')];
    const before = await balances();
    await terminal.fill('Account', account).fill('Amount', amount).fill('To account', target).press(key);
    expect(terminal.line(22)).toContain(message);
    expect(await balances()).toEqual(before);
  },
);

it('loses no cent when terminals transfer in opposite directions at once', async () => {
  const terminals = await Promise.all(Array.from({ length: 6 }, bank));
  const [first, second] = [await cents(terminals[0], '100010'), await cents(terminals[0], '100011')];
  await Promise.all(
    terminals.map(async (terminal, index) => {
      const [from, to, amount] = index % 2 ? ['100010', '100011', '0.03'] : ['100011', '100010', '0.01'];
      for (let round = 0; round < 10; round++) {
        await terminal.fill('Account', from).fill('Amount', amount).fill('To account', to).press('PF6');
        expect(terminal.line(22)).toContain('Transfer booked');
      }
    }),
  );
  expect([await cents(terminals[0], '100010'), await cents(terminals[0], '100011')]).toEqual([
    first - 60,
    second + 60,
  ]);
});

it('pages through all accounts and back, and picks one at the cursor', async () => {
  const terminal = await bank();
  const seen: number[] = [];
  for (let page = 0; page < 4; page++) {
    await terminal.press('PF8');
    seen.push(...accountsShown(terminal));
  }
  expect(seen).toEqual(Array.from({ length: 50 }, (_, index) => 100001 + index));
  await terminal.press('PF8');
  expect(terminal.line(22)).toContain('last page');
  for (const top of [100029, 100015, 100001, 100001]) {
    await terminal.press('PF7');
    expect(accountsShown(terminal)[0]).toBe(top);
  }
  expect(terminal.line(22)).toContain('first page');
  await terminal.moveTo(7, 3).press('ENTER');
  expect(terminal.field('Account')).toBe('100003');
});

it('keeps its data when it is installed again', async () => {
  const terminal = await bank();
  const before = await cents(terminal, '100020');
  await terminal.fill('Amount', '7').press('PF5');
  await system.install(BANK);
  expect(await cents(await bank(), '100020')).toBe(before + 700);
});
