import { expect, it, vi } from 'vitest';
import { ownSystem, sharedSystem } from '../support/monitor.js';

const system = sharedSystem({
  programs: [{ name: 'OPEN', beforeLogon: true, run: (api) => api.terminal.write('Open to all') }],
});

it('goes from the user id to the password with one Tab, even after eight characters', async () => {
  const terminal = await system.connect();
  await terminal.type('sagadmin').tab().enter(system.password);
  expect(terminal.line(2)).toContain('COM-PASS');
  expect(terminal.line(1)).toContain('User SAGADMIN');
  expect(terminal.cursor).toEqual({ row: 18, column: 2 });
  await terminal.enter('logoff');
  expect(terminal.text()).toContain('COMULG0007-*');
});

it.each([
  ['', '', 'ULG0023'],
  ['NOBODY', 'x', 'ULG0026'],
  ['../ETC', 'x', 'ULG0026'],
  ['SAGADMIN', '', 'ULG0024'],
  ['SAGADMIN', 'Wrong-Guess', 'ULG0027'],
])('refuses user "%s" with password "%s" by %s', async (userId, password, id) => {
  const terminal = await system.connect();
  await terminal.fill('User ID', userId).fill('Password', password).press('ENTER');
  expect(terminal.text()).toContain(`COM${id}-*`);
  expect(terminal.field('User ID')).toBe(userId);
  expect(system.log.join('\n')).not.toContain('Wrong-Guess');
});

it('tells the case of a password apart', async () => {
  const terminal = await system.connect();
  await terminal.fill('User ID', 'SAGADMIN').fill('Password', system.password.toUpperCase()).press('ENTER');
  expect(terminal.text()).toContain('ULG0027');
});

it('keeps a user to one terminal, and frees the id when that terminal drops', async () => {
  const first = await system.logOn('ALICE');
  await expect(system.logOn('ALICE')).rejects.toThrow('ULG0006');
  await first.close();
  const second = await vi.waitFor(() => system.logOn('ALICE'), 10_000);
  expect(second.text()).toContain('ULG0003');
});

it('changes a password of 64 characters once it has been typed twice', async () => {
  const longPassword = 'Long Pass Phrase'.repeat(4);
  const terminal = await system.logOn('BOB');
  const change = async (confirmation: string) => {
    terminal.fill('User ID', 'BOB').fill('Password', system.password).fill('New password', longPassword);
    await terminal.press('ENTER');
    expect(terminal.text()).toContain('ULG0028');
    await terminal.enter(confirmation);
  };
  await terminal.enter('*ULOG OFF');
  await change('something else');
  expect(terminal.text()).toContain('ULG0029');
  await change(longPassword);
  await terminal.enter('LOGOFF');
  await terminal.fill('User ID', 'BOB').fill('Password', system.password).press('ENTER');
  expect(terminal.text()).toContain('ULG0027');
  await terminal.fill('Password', longPassword).press('ENTER');
  expect(terminal.line(2)).toContain('COM-PASS');
});

it('runs before logon only the programs that allow it', async () => {
  const terminal = await system.connect();
  await terminal.enter('*USTACK');
  expect(terminal.text()).toContain('TAM0019');
  await terminal.enter('*OPEN');
  expect(terminal.line(1)).toBe('Open to all');
  await terminal.enter('*USTACK');
  expect(terminal.text()).toContain('TAM0019');
  await terminal.enter();
  expect(terminal.line(2)).toContain('ULG0');
});

it('disconnects on PF3', async () => {
  const terminal = await system.connect();
  await expect(terminal.press('PF3')).rejects.toThrow();
  expect(terminal.connected).toBe(false);
});

it('admits an undefined user under applymod 57, but still checks a defined one', async () => {
  const lenient = await ownSystem({ sysparms: ['APPLYMOD=57', 'PATCHAR=Q'] });
  const terminal = await lenient.connect();
  await terminal.fill('User ID', 'SAGADMIN').fill('Password', 'x').press('ENTER');
  expect(terminal.text()).toContain('COMULG0027-Q');
  await terminal.fill('User ID', 'GUEST').press('ENTER');
  expect(terminal.line(1)).toContain('User GUEST');
});
