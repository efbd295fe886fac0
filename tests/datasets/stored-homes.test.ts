import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openHome, startNucleus } from '@complete370/complete-nucleus';
import { restoreHome, verifyHome } from '@complete370/complete-nucleus/maintenance';
import { temporaryFolder } from '@complete370/testing';
import { connectTerminal } from '@complete370/tn3270';
import { utilities } from '@complete370/utilities';
import { describe, expect, it, onTestFinished } from 'vitest';
import { HOME_FORMAT } from '../../packages/complete-nucleus/src/home/home-format.js';
import { linesOf } from '../support/monitor.js';

// scripts/make-home-fixture.js makes the fixture of the present format.
describe.each(Array.from({ length: HOME_FORMAT }, (_, index) => index + 1))(
  'a home of format %i',
  (format) => {
    const fixture = fileURLToPath(new URL(`homes/format-${format}/`, import.meta.url));

    it.each([
      ['as it was stored', (folder: string) => cpSync(join(fixture, 'home'), folder, { recursive: true })],
      ['from its backup', (folder: string) => restoreHome(folder, join(fixture, 'home.backup'))],
    ])('opens whole %s', async (_, place) => {
      const folder = temporaryFolder();
      await place(folder);
      const [, password] = readFileSync(join(folder, 'maclib', 'PASSWORD.cpy'), 'utf8').split("'");

      const home = await openHome(folder);
      const nucleus = await startNucleus({ home, port: 0, programs: utilities, log: () => {} });
      onTestFinished(() => nucleus.stop().then(() => home.close()));
      const terminal = await connectTerminal({ host: '127.0.0.1', port: nucleus.port });
      await terminal.fill('User ID', 'ALICE').fill('Password', password).press('ENTER');
      const menu = terminal.text();
      await terminal.enter('*VISIT');
      const { files, systemData } = await home.data();

      expect(menu).toContain('Old records');
      expect(linesOf(terminal)).toEqual(['200BOB', '100ADA', '300ADA', 'HELLO!']);
      expect(await files.get('LOG')).toMatchObject({ access: ['retrieve', 'add'], recoverable: false });
      expect(await systemData.view('PROGRAM', 'B').get('VISIT')).toEqual({ menuText: 'Local '.repeat(100) });
      expect(await verifyHome(folder)).toMatchObject({ modules: 1, problems: [], warnings: [] });
    });
  },
);
