import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket, type ClientOptions } from 'ws';
import { listenWebTerminal } from '../index.js';
import { eventually, startHost } from '../testing/host.js';

async function get(port: number, path: string, headers = {}, method = 'GET') {
  const sent = request({ host: '127.0.0.1', port, path, headers, method, agent: false }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function openSocket(port: number, query = '', options: ClientOptions = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/terminal${query}`, options);
  onTestFinished(() => socket.terminate());
  const reason = new Promise((resolve) => socket.on('close', (_, why) => resolve(String(why))));
  await once(socket, 'open');
  return { socket, reason };
}

it('serves the page under a strict policy, the given routes, and nothing else', async () => {
  const routes = {
    '/health': async () => ({ contentType: 'application/json', body: '{}' }),
    '/broken': () => Promise.reject(new Error('private detail')),
  };
  const { port } = await startHost({ routes }, listenWebTerminal);
  const page = await get(port, '/?model=4');
  expect(page.body).toContain('<title>3270 terminal</title>');
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(await get(port, '/health')).toMatchObject({ status: 200, body: '{}' });
  expect(await get(port, '/broken')).toMatchObject({ status: 500, body: 'The server could not answer.\n' });
  expect((await get(port, '/health', {}, 'POST')).status).toBe(405);
  expect((await get(port, '/../package.json')).status).toBe(404);
});

it.each([
  ['localhost:8270', 200],
  ['[::1]:8270', 200],
  ['Terminal.Example', 200],
  ['other.example', 403],
  ['127.0.0.1.other.example', 403],
  ['other.example@localhost', 403],
])('answers the Host header %s with %i', async (host, status) => {
  const { port } = await startHost({ allowedHosts: ['terminal.example'] }, listenWebTerminal);
  expect((await get(port, '/', { host })).status).toBe(status);
});

it('opens a session only for its own page', async () => {
  const host = await startHost({}, listenWebTerminal);
  for (const origin of ['https://other.example', 'http://127.0.0.1:1', 'null']) {
    await expect(openSocket(host.port, '', { origin })).rejects.toThrow('403');
  }
  const rebound = { origin: 'http://other.example', headers: { host: 'other.example' } };
  await expect(openSocket(host.port, '', rebound)).rejects.toThrow('403');
  expect(host.refusals).toHaveLength(4);
  await openSocket(host.port, '?model=4&name=desk', { origin: `http://127.0.0.1:${host.port}` });
  expect(host.connections.map(({ device }) => device)).toMatchObject([
    { rows: 43, name: 'DESK', color: true },
  ]);
});

it('tells why it refuses a model or a name', async () => {
  const { port } = await startHost({}, listenWebTerminal);
  await openSocket(port, '?name=DESK');
  expect(await (await openSocket(port, '?name=DESK')).reason).toBe('the name DESK is in use');
  expect(await (await openSocket(port, '?model=9')).reason).toBe('the model is not known');
});

it('reports each way of closing exactly once', async () => {
  const host = await startHost({ limits: { recordBytes: 100 } }, listenWebTerminal);
  const closed = (count: number) => eventually(() => expect(host.closings).toHaveLength(count));
  (await openSocket(host.port)).socket.terminate();
  await closed(1);
  (await openSocket(host.port)).socket.send(new Uint8Array(101));
  await closed(2);
  await openSocket(host.port);
  await host.server.close();
  expect(host.closings.slice(1)).toEqual(['Max payload size exceeded', 'the server is closing']);
});
