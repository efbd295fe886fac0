import { expect, it } from 'vitest';
import { eventually, startHost } from '../testing/host.js';
import { ascii, rawClient, SEND_TYPE, terminalType } from '../testing/raw-client.js';
import { usa } from '../testing/screens.js';

async function teletype() {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.refuseTn3270e();
  client.send('fffb18');
  for (const type of ['xterm', 'xterm']) {
    await client.receive(SEND_TYPE);
    client.send(terminalType(type));
  }
  await eventually(() => expect(host.connections).toHaveLength(1));
  return { host, client, connection: host.connections[0] };
}

it('makes a teletype of a client with no 3270 type, or with no type at all', async () => {
  const { host } = await teletype();
  (await rawClient(host.port)).send('fffc28 fffc18');
  await eventually(() => expect(host.connections).toHaveLength(2));
  expect(host.connections.map(({ device }) => `${device.kind} ${device.type}`)).toEqual([
    'teletype XTERM',
    'teletype UNKNOWN',
  ]);
});

it('makes a teletype of a client that answers nothing, and drops what it sent before', async () => {
  const host = await startHost({ limits: { answerMs: 20, negotiationMs: 2000 } });
  const client = await rawClient(host.port);
  client.send(ascii('POST / HTTP/1.1\r\n'));
  await eventually(() => expect(host.connections).toHaveLength(1));
  client.send(ascii('later\n'));
  await eventually(() => expect(host.records.map((line) => usa.decode(line))).toEqual(['later']));
});

it('takes lines with any line end, and applies corrections', async () => {
  const { host, client } = await teletype();
  client.send(ascii('one\r\ntwo\r\0three\n\r\nGrüx\x7fße €\r'));
  await eventually(() => expect(host.records).toHaveLength(5));
  client.send(`${ascii('\nwrong')} fff8 ${ascii('right\n')}`);
  await eventually(() => expect(host.records).toHaveLength(6));
  expect(host.records.map((line) => usa.decode(line))).toEqual([
    'one',
    'two',
    'three',
    '',
    'Grüße ?',
    'right',
  ]);
});

it('writes lines in UTF-8, without escape sequences', async () => {
  const { client, connection } = await teletype();
  connection.send(usa.encode('Öl\x1b[2J\nnext'));
  await client.receive(ascii('Öl [2J\r\nnext\r\n'));
});

it('turns off the echo for a hidden prompt', async () => {
  const { host, client, connection } = await teletype();
  connection.teletype?.prompt(usa.encode('Password: '), { hidden: true });
  await client.receive(`fffb01 ${ascii('Password: ')}`);
  client.send(`fffd01 ${ascii('secret\r\n')}`);
  await client.receive(`${ascii('\r\n')} fffc01`);
  expect(usa.decode(host.records[0])).toBe('secret');
});
