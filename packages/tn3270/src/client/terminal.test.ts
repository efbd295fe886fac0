import { expect, it } from 'vitest';
import { connectTerminal, DataStreamError, encodeCommand, TerminalError } from '../index.js';
import { eventually, startHost } from '../testing/host.js';
import { at, bytes, encode, field, form, hexOf, screen, skip, text, usa } from '../testing/screens.js';

it.each([
  { tn3270e: true, extended: true },
  { tn3270e: false, extended: true },
  { tn3270e: true, extended: false },
])('fills in a form with %j', async (settings) => {
  const terminal = await (await startHost()).terminal(settings);
  expect(terminal.cursor).toEqual({ row: 3, column: 17 });
  await terminal.fill('Amount', '42').fill('Name', 'Bob').fill('Name', 'Al').tab().type('pw').press('PF5');
  expect(terminal.field('Message')).toBe('PF5 Al/pw/42');
  expect(terminal.line(1)).toBe(' Test form');
  expect(terminal.attributesAt(9, 12).color).toBe(settings.extended ? 'yellow' : undefined);
  expect(terminal.attributesAt(4, 17)).toMatchObject({ protected: false, display: 'hidden' });
});

it('tells the host its model, code page and name', async () => {
  const host = await startHost();
  const terminal = await host.terminal({ model: 5, codePage: 'cp273', name: 'desk' });
  await terminal.enter('Ärger');
  expect(host.connections[0].device).toMatchObject({ model: 5, columns: 132, codePage: 273, name: 'DESK' });
  expect(usa.decode(host.records[0])).toContain('Ärger');
  expect([terminal.name, terminal.field('Message')]).toEqual(['DESK', 'ENTER Ärger']);
  await expect(host.terminal({ name: 'desk' })).rejects.toThrow('the name is in use');
});

it('finds the field of a label however the screen is laid out', async () => {
  const host = await startHost();
  const terminal = await host.terminal();
  const label = (row: number, words: string) => [at(row, 1), skip, text(words)];
  const input = (value: string) => [field(), text(value), skip];
  const output = (value: string) => [field({ protected: true }), text(value), skip];
  host.connections[0].send(
    encode(
      screen([
        ...label(1, 'Account inquiry'),
        ...label(2, 'To Account:'),
        ...input('7'),
        ...label(3, 'Account'),
        ...output('. . :'),
        ...input('100042'),
        ...label(4, 'Balance.....'),
        ...output('   -12.50'),
        ...label(5, 'Owner:'),
        ...output('      '),
        text('Branch:'),
        ...output('North'),
        ...label(6, 'Command ===>'),
        ...input('go'),
        ...label(7, 'Date: 24 Dec   Time . . 12:00'),
        at(8, 1),
        skip,
      ]),
    ),
  );
  await terminal.waitFor(/Date: \d+/);
  const labels = ['Account', 'To Account', 'Balance', 'Owner', 'Branch', 'Command', 'Date', 'Time'];
  const values = ['100042', '7', '-12.50', '', 'North', 'go', '24 Dec', '12:00'];
  expect(labels.map((name) => terminal.field(name))).toEqual(values);
  expect(() => terminal.field('count')).toThrow("No field follows 'count'");
  expect(() => terminal.fill('Balance', '1')).toThrow("No input field follows 'Balance'");
});

it('shows the screen in errors and time-outs, but never a hidden field', async () => {
  const terminal = await (await startHost()).terminal();
  terminal.fill('Password', 'secret');
  const error = await terminal.waitFor('Goodbye', 20).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TerminalError);
  expect(error.message).toContain("Timed out after 20 ms while waiting for 'Goodbye'. The screen shows:");
  expect(error.message).toContain(' 4 | Password . . :\n');
  expect(() => terminal.fill('Amount', '12345')).toThrow('takes only 4 characters');
  expect(() => terminal.moveTo(1, 2).type('x')).toThrow('row 1, column 2: the position is protected');
});

it('stays locked through reads and writes until the host restores the keyboard', async () => {
  const host = await startHost({ silent: true });
  const terminal = await host.terminal();
  const [connection] = host.connections;
  const pressed = terminal.type('A').press('PA1');
  connection.send(encodeCommand('readModifiedAll'));
  connection.send(encode({ ...form('Working'), control: { alarm: true } }));
  await terminal.waitFor('Working');
  expect(() => terminal.type('B')).toThrow('The keyboard is locked');
  terminal.signal('ATTN');
  await eventually(() => expect(host.signals).toEqual(['ATTN']));
  connection.send(encode(form('Done')));
  await pressed;
  expect(host.records.map(hexOf)).toEqual(['6c', '6cc2f111c2f0c1']);
  expect(terminal.alarms).toBe(1);
});

it('fails on a record that a strict terminal would reject', async () => {
  const host = await startHost({ silent: true });
  const terminal = await host.terminal();
  const pressed = terminal.press('ENTER').catch((thrown) => thrown);
  host.connections[0].send(bytes('f1c2 117f7f'));
  expect((await pressed).cause).toBeInstanceOf(DataStreamError);
  await expect(terminal.enter()).rejects.toThrow('Bad 3270 data at offset 3');
});

it('says so when the host closes or is not there', async () => {
  const host = await startHost({ silent: true });
  const terminal = await host.terminal();
  const pressed = terminal.press('PF3').catch((thrown) => thrown);
  await host.server.close();
  expect((await pressed).reason).toBe('The host closed the connection, while waiting for the answer to PF3');
  await expect(connectTerminal({ port: host.port })).rejects.toThrow('ECONNREFUSED');
});
