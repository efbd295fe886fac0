import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@complete370/testing';
import { expect, it, onTestFinished } from 'vitest';
import { PrintError, type Printer } from '../index.js';
import { eventually, startHost } from '../testing/host.js';
import { rawClient } from '../testing/raw-client.js';
import { bytes, encode, text, usa } from '../testing/screens.js';

const NEW_LINE = '\u0085';

async function printerOf(host: Awaited<ReturnType<typeof startHost>>) {
  await eventually(() => expect(host.connections).toHaveLength(1));
  return host.connections[0].printer as Printer;
}

describeWith('pr3287', 'with the real pr3287', (pr3287) => {
  async function start(args: string[]) {
    const host = await startHost();
    const folder = temporaryFolder({ paper: '' });
    const child = spawn(pr3287, ['-command', 'cat >> paper', ...args, `PRT1@127.0.0.1:${host.port}`], {
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    return { host, printer: await printerOf(host), paper: () => readFileSync(join(folder, 'paper'), 'utf8') };
  }

  it.each([[[]], [['-codepage', 'cp273']]])('prints both data streams with %j', async (args) => {
    const { host, printer, paper } = await start(args);
    expect(host.connections[0].device).toMatchObject({ kind: 'printer', name: 'PRT1' });
    expect(printer).toMatchObject({ formats: ['scs', '3270'], confirms: true });
    await printer.print(usa.encode(`Größe [1]${NEW_LINE}`), 'scs');
    printer.endJob();
    const orders = [text(`Maße [2]${NEW_LINE}`)];
    await printer.print(encode({ command: 'eraseWrite', control: { startPrinter: true }, orders }), '3270');
    printer.endJob();
    await eventually(() => expect(paper().trim().split(/\s*\n/)).toEqual(['Größe [1]', 'Maße [2]']));
  });

  it('passes on its refusal', async () => {
    const { printer } = await start([]);
    await expect(printer.print(bytes('99'), '3270')).rejects.toThrow(new PrintError('command reject'));
  });
});

it('fails what was not confirmed when the printer drops', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.negotiateExtended('IBM-3287-1', '0203');
  const printer = await printerOf(host);
  const pages = ['c1', 'c2', 'c3'].map((page) =>
    printer.print(bytes(page), 'scs').catch(({ reason }) => reason),
  );
  await client.receive('0100020000 c1 ffef 0100020001 c2 ffef 0100020002 c3 ffef');
  client.send('0200000000 00 ffef 0200010001 01 ffef');
  client.socket.end();
  expect(await Promise.all(pages)).toEqual([undefined, 'intervention required', 'disconnected']);
  await expect(printer.print(bytes('c4'), 'scs')).rejects.toThrow('disconnected');
});

it('prints without responses, in the formats that were agreed', async () => {
  const host = await startHost();
  const client = await rawClient(host.port);
  await client.negotiateExtended('IBM-3287-1', '03');
  const printer = await printerOf(host);
  expect(printer).toMatchObject({ formats: ['scs'], confirms: false });
  await printer.print(bytes('c1'), 'scs');
  await client.receive('0100000000 c1 ffef');
  await expect(printer.print(bytes('f1c8'), '3270')).rejects.toThrow('it does not take 3270 data');
});
