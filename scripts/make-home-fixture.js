// Makes tests/datasets/homes/format-N, a small home of the present format, and a backup of it.
// Run it after `npm run build`. The fixture of a format that has been released must never be made again.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { backUpHome } from '@complete370/complete-nucleus/maintenance';
import { runIdcams } from '@complete370/vsam/idcams';
import { startSystem } from 'complete370/testing';

const HOMES = fileURLToPath(new URL('../tests/datasets/homes/', import.meta.url));
/** Sockets, and the store's files that only running processes need. */
const TRANSIENT = /^(run|seal|locks.*|members.*|.*-lock)$/;

async function fill(system) {
  const { store, files, users, programCatalog, systemData } = await system.home.data();
  const input = readFileSync(join(HOMES, 'sources', 'define.jcl'));
  if ((await runIdcams({ store, input, print: console.log })) !== 0) {
    throw new Error('IDCAMS has failed');
  }
  const { password } = await users.get('SAGADMIN');
  await files.put('NAMES', { dataSet: 'OLD.NAMES.PATH', access: ['retrieve'], password });
  await files.put('LOG', { dataSet: 'OLD.LOG', access: ['retrieve', 'add'], recoverable: false });
  await files.put('SLOTS', { dataSet: 'OLD.SLOTS', access: ['retrieve'], status: 'ONLN' });
  await programCatalog.entries.put('VISIT', { regionKilobytes: 32, menuText: 'Old records' });
  await systemData.view('PROGRAM', 'B').put('VISIT', { menuText: 'Local '.repeat(100) });
  writeFileSync(join(system.home.folder, 'maclib', 'PASSWORD.cpy'), `         DC    C'${system.password}'\n`);
  system.assembleText('VISIT', readFileSync(join(HOMES, 'sources', 'VISIT.asm'), 'utf8'));
  await (await system.logOn('ALICE')).enter('*VISIT');
}

const system = await startSystem();
try {
  const { folder } = system.home;
  const { format } = JSON.parse(readFileSync(join(folder, 'home.json'), 'utf8'));
  const fixture = join(HOMES, `format-${format}`);
  await fill(system);
  await system.nucleus.stop();
  rmSync(fixture, { recursive: true, force: true });
  mkdirSync(fixture);
  await backUpHome(system.home, join(fixture, 'home.backup'));
  await system.home.close();
  cpSync(folder, join(fixture, 'home'), {
    recursive: true,
    filter: (path) => !TRANSIENT.test(basename(path)),
  });
  console.log(`Made ${fixture}`);
} finally {
  await system.stop();
}
