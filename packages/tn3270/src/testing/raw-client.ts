import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { eventually } from './host.js';
import { bytes, hexOf } from './screens.js';

export const ascii = (text: string) => hexOf(Buffer.from(text));
export const terminalType = (name: string) => `fffa1800${ascii(name)}fff0`;
export const SEND_TYPE = 'fffa1801fff0';

/** A socket that is driven byte by byte, in hexadecimal. */
export async function rawClient(port: number) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  onTestFinished(() => void socket.destroy());
  let unread = '';
  socket.on('data', (chunk) => (unread += hexOf(chunk)));
  socket.on('error', () => undefined);
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'connect');

  const client = {
    socket,
    send: (hex: string) => socket.write(bytes(hex)),
    /** The next bytes must be exactly these. */
    async receive(hex: string) {
      const wanted = hex.replaceAll(' ', '');
      await eventually(() => expect(unread.length).toBeGreaterThanOrEqual(wanted.length));
      expect(unread.slice(0, wanted.length)).toBe(wanted);
      unread = unread.slice(wanted.length);
    },
    async record() {
      await eventually(() => expect(unread).toContain('ffef'));
      const [record] = unread.split('ffef');
      unread = unread.slice(record.length + 4);
      return record;
    },
    async lastWords() {
      await closed;
      return Buffer.from(unread, 'hex').toString();
    },
    async refuseTn3270e() {
      await client.receive('fffd28');
      client.send('fffc28');
      await client.receive('fffd18');
    },
    async agreeToRecords() {
      await client.receive('fffd19 fffb19 fffd00 fffb00');
      client.send('fffb19 fffd19 fffb00 fffd00');
    },
    async negotiatePlain(type = 'IBM-3278-2') {
      await client.refuseTn3270e();
      client.send('fffb18');
      await client.receive(SEND_TYPE);
      client.send(terminalType(type));
      await client.agreeToRecords();
    },
    async requestDevice(type: string, rest = '') {
      await client.receive('fffd28');
      client.send('fffb28');
      await client.receive('fffa28 0802 fff0');
      client.send(`fffa28 0207 ${ascii(type)} ${rest} fff0`);
    },
    async negotiateExtended(type: string, functions: string) {
      await client.requestDevice(type);
      await client.receive(`fffa28 0204 ${ascii(type)} 01 ${ascii('TERMINAL')} fff0`);
      client.send(`fffa28 0307 ${functions} fff0`);
      await client.receive(`fffa28 0304 ${functions} fff0`);
    },
  };
  return client;
}
