import { expect, it } from 'vitest';
import { MODELS } from '../index.js';
import { encodeQueryReply } from '../data-stream/query.js';
import { eventually, startHost } from '../testing/host.js';
import { ascii, rawClient, SEND_TYPE, terminalType } from '../testing/raw-client.js';
import { bytes, hexOf, usa } from '../testing/screens.js';

const QUERY = 'f3000501ffff02';

it('goes through the terminal types until one is a 3270', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.refuseTn3270e();
  client.send('fffb18');
  for (const type of ['XTERM', 'VT100', 'ibm-3278-4@desk']) {
    await client.receive(SEND_TYPE);
    client.send(terminalType(type));
  }
  await client.agreeToRecords();
  expect(await client.record()).toMatch(/^f5c2/);
  expect(host.connections[0].device).toMatchObject({ type: 'IBM-3278-4', rows: 43, name: 'DESK' });
});

it('answers a repeated DO or WILL only once, and refuses unknown options', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.negotiatePlain();
  await client.record();
  client.send('fffb18 fffb19 fffd19 fffb00 fffd00 fffc28 fffe01 fffb1f fffd05');
  await client.receive('fffe1f fffc05');
});

it('serves a client that offers everything before it is asked', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  client.send(`fffb18 fffb19 fffd19 fffb00 fffd00 fffc28 ${terminalType('IBM-3278-2')}`);
  await client.receive(`fffd28 fffd18 fffd19 fffb19 fffd00 fffb00 ${SEND_TYPE} f5c2`);
});

it('goes on without TN3270E when the client ignores the offer', async () => {
  const host = await startHost({ limits: { answerMs: 20 } });
  const client = await rawClient(host.port);
  await client.receive('fffd28 fffe28 fffd18');
  client.send(`fffb18 ${terminalType('IBM-3278-2')}`);
  await client.receive(SEND_TYPE);
  await client.agreeToRecords();
  expect(await client.record()).toMatch(/^f5c2/);
});

it('joins records that arrive byte by byte, and doubles IAC in both directions', async () => {
  const host = await startHost({ silent: true });
  const client = await rawClient(host.port);
  await client.negotiatePlain();
  await client.record();
  for (const byte of bytes('7d4040 ffff c1 fff1 ffff ffef 6d ffef')) {
    await new Promise((resolve) => client.socket.write(Uint8Array.of(byte), () => setTimeout(resolve, 2)));
  }
  await eventually(() => expect(host.records.map(hexOf)).toEqual(['7d4040ffc1ff', '6d']));
  host.connections[0].send(bytes('f1c2 ff c1'));
  await client.receive('f1c2 ffff c1 ffef');
});

it('proposes the functions that both sides have, and numbers its messages', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.requestDevice('IBM-3278-2', `01 ${ascii('desk')}`);
  await client.receive(`fffa28 0204 ${ascii('IBM-3278-2')} 01 ${ascii('DESK')} fff0`);
  client.send('fffa28 0307 020507 fff0');
  await client.receive('fffa28 0307 02 fff0');
  client.send('fffa28 0304 02 fff0');
  expect(await client.record()).toMatch(/^0000000000f5c2/);
  client.send('0000020007 6d ffef');
  expect(await client.record()).toBe('020000000700');
  expect(await client.record()).toMatch(/^0000000001f5c2/);
});

it.each([
  ['a type that is not a 3270', 'VT100', '', '04'],
  ['an unknown name', 'IBM-3278-2', `01 ${ascii('NOBODY')}`, '03'],
  ['a name in use', 'IBM-3278-2', `01 ${ascii('BUSY')}`, '01'],
  ['an associated printer', 'IBM-3287-1', `00 ${ascii('DESK')}`, '07'],
])('rejects %s, and lets the client try again', async (_, type, rest, reason) => {
  const host = await startHost({
    assignName: (name) => (name === 'BUSY' ? { refused: 'inUse' } : name ? undefined : 'T001'),
  });
  const client = await rawClient(host.port);
  await client.requestDevice(type, rest);
  await client.receive(`fffa28 0206 05${reason} fff0`);
  client.send(`fffa28 0207 ${ascii('IBM-3278-2')} fff0`);
  await client.receive(`fffa28 0204 ${ascii('IBM-3278-2')} 01 ${ascii('T001')} fff0`);
});

it('tells a plain client why it does not get its name', async () => {
  const host = await startHost({ assignName: () => undefined });
  await expect(host.terminal({ name: 'nobody', tn3270e: false })).rejects.toThrow(
    'Connection refused: the name NOBODY is not known here',
  );
});

it('gives back the name of a client that drops in negotiation, and only of such a one', async () => {
  const released: string[] = [];
  const host = await startHost({ assignName: (name) => name, releaseName: (name) => released.push(name) });
  await (await host.terminal({ name: 'FULL' })).close();
  const client = await rawClient(host.port);
  await client.requestDevice('IBM-3278-2', `01 ${ascii('HALF')}`);
  await client.receive('fffa28 0204');
  client.socket.destroy();
  await host.server.close();
  expect(released).toEqual(['HALF']);
});

it('serves a terminal that answers the query late, and then uses its code page', async () => {
  const host = await startHost({ limits: { answerMs: 300 }, defaultCodePage: 500 });
  const client = await rawClient(host.port);
  client.send(`fffc28 fffb18 ${terminalType('IBM-3279-3-E')} fffb19 fffd19 fffb00 fffd00`);
  expect(await client.record()).toContain(QUERY);
  expect(await client.record()).toMatch(/^f5c2/);
  expect(host.connections[0].device).toMatchObject({ rows: 32, codePage: 500, color: true });
  client.send(`${hexOf(encodeQueryReply(MODELS[3], 273)).replaceAll('ff', 'ffff')} ffef 7d4040 4a ffef`);
  await client.record();
  expect(host.records.map((record) => usa.decode(record.subarray(3)))).toEqual(['Ä']);
});

it.each([
  ['rejects the query', '0200010000 00 ffef'],
  ['garbles its reply', '0000000000 88 0099 ffef'],
])('does not wait for a terminal that %s', async (_, answer) => {
  const host = await startHost({ limits: { answerMs: 60_000 } });
  const client = await rawClient(host.port);
  await client.negotiateExtended('IBM-3278-2-E', '02');
  expect(await client.record()).toBe(`0000010000${QUERY}`);
  client.send(answer);
  expect(await client.record()).toMatch(/^0000000001f5c2/);
});

it('refuses a 3270 that will not speak binary', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  client.send(`fffc28 fffb18 ${terminalType('IBM-3278-2')} fffb19 fffd19 fffc00`);
  expect(await client.lastWords()).toContain('a 3270 needs the Telnet options BINARY and END-OF-RECORD');
});
