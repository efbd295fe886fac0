import { temporaryFolder } from '@complete370/testing';
import { expect, it } from 'vitest';
import { program, sharedSystem } from '../support/monitor.js';

const system = sharedSystem();
const GOOD = program(`MCALL WRTD,(=C'Installed',9)`);

it('reads a manifest that Windows saved as UTF-16', async () => {
  const manifest = Buffer.from(
    '\ufeffprograms:\r\n  - source: wide.asm\r\n    menuText: Größe\r\n',
    'utf16le',
  );
  await system.install(temporaryFolder({ 'application.yaml': manifest, 'wide.asm': GOOD }));
  expect((await system.logOn()).text()).toMatch(/Größe +WIDE/);
});

it('names the line of every fault in the manifest', async () => {
  const folder = temporaryFolder({
    'application.yaml': 'programs:\n  - sauce: a.asm\nfiles:\n  F:\n    dataSet: 1\n',
  });
  await expect(system.install(folder)).rejects.toThrow(/yaml:2: programs\.0[^]*yaml:5: files\.F\.dataSet/);
});

it('installs nothing if one program has an error', async () => {
  const manifest = 'programs: [{ source: good.asm }, { source: bad.asm }]';
  const folder = temporaryFolder({ 'application.yaml': manifest, 'good.asm': GOOD, 'bad.asm': ' LR 1,NONE' });
  await expect(system.install(folder)).rejects.toThrow(/bad\.asm:1:/);
  expect(system.home.library.findModule('GOOD')).toBeUndefined();
});

it('leaves no data set behind when its load fails', async () => {
  const folder = temporaryFolder({
    'application.yaml':
      'files: { F: { dataSet: HALF.LOADED, define: define.txt, load: { program: load.asm } } }',
    'define.txt': ' DEFINE CLUSTER (NAME(HALF.LOADED) KEYS(4 0) RECORDSIZE(8 8))',
    'load.asm': program('ABEND 12'),
  });
  await expect(system.install(folder)).rejects.toThrow('U0012');
  expect(await (await system.home.data()).store.catalog.find('HALF.LOADED')).toBeUndefined();
});
