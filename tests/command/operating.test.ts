import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { expect, it, vi } from 'vitest';
import { complete370, serve } from '../support/command.js';

const PATIENCE = 20_000;

it('catalogs without a nucleus, and operates a running one from its console and by op', async () => {
  const home = join(temporaryFolder({}), 'home');
  expect(complete370(home, ['tulib'], { input: 'CAT,ECHO,RG=16K,BL\r\nCAT,ECHO,RG=5K\r\n' })).toMatchObject({
    status: 8,
    stdout: expect.stringContaining('PGM0012'),
    stderr: expect.stringMatching(/^stdin:2: COMPGM0006.*multiple of 4K/),
  });
  expect(complete370(home, ['op', 'STATS'])).toMatchObject({
    status: 8,
    stderr: expect.stringContaining('No nucleus'),
  });

  const stray = "setTimeout(() => { throw new Error('Stray'); }); setInterval(() => {}, 1000);";
  writeFileSync(
    join(home, 'complib', 'STRAY.mjs'),
    `export default { name: 'STRAY', async run() { ${stray} } };`,
  );
  const monitor = await serve(home);
  monitor.stdin.end('user stray\r\n');
  await vi.waitFor(() => expect(monitor.output()).toMatch(/ABE0014.*Stray/), PATIENCE);
  expect(complete370(home, ['tulib'], { input: 'DEL,ECHO' }).status).toBe(0);
  expect(complete370(home, ['op', 'cancel', '99'])).toMatchObject({
    status: 4,
    stdout: expect.stringContaining('OPC0006'),
  });
  expect(complete370(home, ['op', 'EOJ']).status).toBe(0);
  expect((await monitor.exited)[0]).toBe(0);
  expect(monitor.output()).toContain('OPC0031');
  expect(JSON.parse(complete370(home, ['accounting']).stdout)).toMatchObject({ program: { name: 'STRAY' } });
}, 120_000);

it('waits for a running program at the first signal, and not at the second', async () => {
  const home = join(temporaryFolder({}), 'home');
  const monitor = await serve(home, ['--sysparm', 'REALTIME=600', '--log', 'json']);
  writeFileSync(
    join(home, 'complib', 'HANG.mjs'),
    "export default { name: 'HANG', run: () => new Promise(() => {}) };",
  );
  monitor.stdin.write('USER HANG\n');
  await vi.waitFor(() => expect(monitor.output()).toContain('"id":"OPC0001"'), PATIENCE);
  void monitor.stop('SIGTERM');
  await vi.waitFor(() => expect(monitor.output()).toContain('"id":"OPC0069"'), PATIENCE);
  expect(await monitor.stop('SIGTERM')).toBe(0);
  expect(monitor.output()).toMatch(/OPC0068[^]*OPC0031/);
}, 120_000);
