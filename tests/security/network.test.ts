import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest, type RequestOptions } from 'node:https';
import { join } from 'node:path';
import { openHome, startNucleus } from '@complete370/complete-nucleus';
import { describeWith, startS3270, temporaryFolder } from '@complete370/testing';
import { connectTerminal } from '@complete370/tn3270';
import { utilities } from '@complete370/utilities';
import { expect, it, onTestFinished } from 'vitest';
import { makeCertificate } from './support.js';

const host = '127.0.0.1';

async function monitor(...sysparms: string[]) {
  const home = await openHome(temporaryFolder(), { sysparms, adminPassword: 'Secret', passwordCost: 16 });
  onTestFinished(() => home.close());
  const nucleus = await startNucleus({ home, port: 0, httpPort: 0, programs: utilities, log: () => {} });
  onTestFinished(() => nucleus.stop());
  return nucleus;
}

async function statusOf(request: typeof secureRequest | typeof plainRequest, options: RequestOptions) {
  const sent = request({ host, agent: false, ...options }).end();
  const [response] = (await Promise.race([once(sent, 'response'), once(sent, 'upgrade')])) as [
    IncomingMessage,
  ];
  response.socket.destroy();
  return response.statusCode;
}

it('serves the browser terminal only under allowed host names, and only to its own pages', async () => {
  const { httpPort: port } = await monitor('HTTP-HOSTS=terminal.example');
  const page = (name: string) => statusOf(plainRequest, { port, headers: { host: name } });
  const socket = (origin: string) => {
    const upgrade = { connection: 'Upgrade', upgrade: 'websocket', 'sec-websocket-version': '13' };
    const headers = {
      ...upgrade,
      'sec-websocket-key': btoa('0123456789abcdef'),
      host: 'terminal.example',
      origin,
    };
    return statusOf(plainRequest, { port, path: '/terminal', headers });
  };
  expect([await page('localhost'), await page('terminal.example'), await page('other.example')]).toEqual([
    200, 200, 403,
  ]);
  expect([await socket('http://terminal.example'), await socket('http://other.example')]).toEqual([101, 403]);
});

describeWith('openssl', 'with TLS', () => {
  async function secureMonitor(...sysparms: string[]) {
    const server = makeCertificate(temporaryFolder(), 'server');
    const nucleus = await monitor(
      `TLS-CERTIFICATE=${server.certFile}`,
      `TLS-KEY=${server.keyFile}`,
      ...sysparms,
    );
    return { ...nucleus, ...server };
  }

  describeWith('s3270', 'for the real s3270', () => {
    it('logs a user on', async () => {
      const { port, certFile } = await secureMonitor();
      const s3270 = startS3270(['-cafile', certFile]);
      await s3270.connect(port, 'L:');
      await s3270.type('SAGADMIN');
      await s3270.run('Tab()');
      await s3270.enter('Secret');
      expect(await s3270.screen()).toContain('COM-PASS');
      expect((await s3270.run('Query(Tls)')).join()).toContain('secure host-verified');
    });
  });

  it('serves HTTPS, and not HTTP', async () => {
    const { httpPort: port, cert } = await secureMonitor();
    expect(await statusOf(secureRequest, { port, ca: cert })).toBe(200);
    await expect(statusOf(plainRequest, { port })).rejects.toThrow();
  });

  it('demands a client certificate under TLS-CLIENT-CA', async () => {
    const folder = temporaryFolder();
    const [client, stranger] = [makeCertificate(folder, 'client'), makeCertificate(folder, 'stranger')];
    const { port, httpPort, cert: ca } = await secureMonitor(`TLS-CLIENT-CA=${client.certFile}`);
    expect((await connectTerminal({ host, port, tls: { ca, ...client } })).line(2)).toContain('ULG0');
    await expect(connectTerminal({ host, port, tls: { ca, ...stranger } })).rejects.toThrow();
    await expect(connectTerminal({ host, port, tls: { ca } })).rejects.toThrow();
    await expect(statusOf(secureRequest, { port: httpPort, ca })).rejects.toThrow();
  });

  it('takes certificate and key from one file, as Windows saves it', async () => {
    const folder = temporaryFolder();
    const { cert, key } = makeCertificate(folder, 'server');
    writeFileSync(join(folder, 'both.pem'), `\uFEFF${key}${cert}`.replaceAll('\n', '\r\n'));
    const { httpPort: port } = await monitor(`TLS-CERTIFICATE=${join(folder, 'both.pem')}`);
    expect(await statusOf(secureRequest, { port, ca: cert })).toBe(200);
  });

  it('does not start on a setup that is only half made', async () => {
    const folder = temporaryFolder({ 'notes.txt': 'no certificate' });
    const [one, other] = [makeCertificate(folder, 'one'), makeCertificate(folder, 'other')];
    await expect(monitor(`TLS-KEY=${one.keyFile}`)).rejects.toThrow('need TLS-CERTIFICATE');
    await expect(monitor(`TLS-CERTIFICATE=${join(folder, 'notes.txt')}`)).rejects.toThrow(
      'is not in PEM form',
    );
    await expect(monitor(`TLS-CERTIFICATE=${one.certFile}`)).rejects.toThrow('TLS cannot use');
    await expect(monitor(`TLS-CERTIFICATE=${one.certFile}`, `TLS-KEY=${other.keyFile}`)).rejects.toThrow(
      'mismatch',
    );
  });
});
