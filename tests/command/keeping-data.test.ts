import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { complete370, serve } from '../support/command.js';

const LOAD = `
  DEFINE CLUSTER (NAME(MY.PEOPLE) KEYS(3 0) RECORDSIZE(6 6))
  REPRO INFILE(ROWS) OUTDATASET(MY.PEOPLE)`;
const PRINT = 'PRINT INDATASET(MY.PEOPLE) CHARACTER';

describe('the built command', () => {
  it('loads a cluster, backs it up under a running monitor, and restores it after kill -9 and damage', async () => {
    const folder = temporaryFolder({ 'rows.txt': '100ADA\r\n200BOB\r\n' });
    const [home, backup] = [join(folder, 'a long name '.repeat(12), 'home'), join(folder, 'backup')];
    const run = (args: string[], input?: string) => {
      const { status, stdout, stderr } = complete370(home, args, { input });
      return `${status}: ${stdout}${stderr}`;
    };
    const monitor = await serve(home);

    expect(run(['idcams', '--dd', `ROWS=${join(folder, 'rows.txt')}`], LOAD)).toMatch(/^0: /);
    expect(run(['tufilf', 'COMPLETE,BTCH,NOWHERE'])).toMatch(/^4: COMUFI0003/);
    expect(run(['backup', backup])).toMatch(/^0: /);
    expect(run(['restore', backup])).toMatch(/^1: A nucleus is running/);
    await monitor.stop('SIGKILL');
    expect(run(['tufilf', ',BTCH,NOWHERE'])).toMatch(/^8: No nucleus is running/);

    truncateSync(join(home, 'data', 'data.mdb'), 10_000);
    expect(run(['idcams'], PRINT)).toMatch(/^16: The store .* is damaged.*\n$/);
    expect(run(['verify'])).toMatch(/^1: The store .* is damaged/);
    expect(run(['restore', backup])).toMatch(/^0: /);
    expect(run(['idcams'], PRINT)).toMatch(/^0: [^]*100ADA[^]*200BOB/);
  }, 120_000);

  it.runIf(existsSync('/dev/full'))('says that the disk is full', () => {
    const home = temporaryFolder();

    const { status, stderr } = complete370(home, ['backup', '/dev/full']);

    expect([status, stderr]).toEqual([1, '/dev/full: the disk is full\n']);
    expect(readFileSync(join(home, 'home.json'), 'utf8')).toContain('format');
  });
});
