import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@complete370/testing';
import { connectTerminal } from '@complete370/tn3270';
import { expect, it } from 'vitest';
import { PASSWORD, serve } from '../support/command.js';
import { BLOCKS } from './tutorial-page.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const EXAMPLE = join(ROOT, 'examples/tutorial');

it('keeps examples/tutorial as the tutorial leaves it', () => {
  const onPage = Object.fromEntries(BLOCKS.flatMap(({ file, text }) => (file ? [[file, text]] : [])));
  const kept = readdirSync(EXAMPLE).map((file) => [file, readFileSync(join(EXAMPLE, file), 'utf8')]);

  expect(Object.fromEntries(kept)).toEqual(onPage);
});

it('works when it is followed from top to bottom', { timeout: 180_000 }, async () => {
  const folder = temporaryFolder({});
  const outside = Object.entries(process.env).filter(([name]) => !/^(VITEST|COMPLETE370)/.test(name));
  const env = { ...Object.fromEntries(outside), COMPLETE370_ADMIN_PASSWORD: PASSWORD, NO_COLOR: '1' };
  const testCounts: string[] = [];
  let port = 0;

  async function obey(command: string) {
    if (command.startsWith('npm install')) {
      // This checkout stands in for the registry.
      symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    } else if (command === 'npx complete370 serve') {
      ({ port } = await serve(join(folder, 'complete370-home')));
    } else {
      const offline = command.replace(/^npx /, 'npx --no -- ');
      const { status, stdout, stderr } = spawnSync(offline, {
        cwd: folder,
        env,
        shell: true,
        encoding: 'utf8',
      });
      expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
      testCounts.push(...(/Tests +\d+ passed/.exec(stdout) ?? []));
    }
  }

  for (const { language, file, text } of BLOCKS) {
    if (file !== undefined) {
      writeFileSync(join(folder, file), text);
      continue;
    }
    expect(language, 'a block is a file or commands').toBe('sh');
    for (const command of text.trim().split('\n')) {
      await obey(command);
    }
  }

  expect(testCounts).toEqual(['Tests  1 passed', 'Tests  5 passed']);
  const terminal = await connectTerminal({ host: '127.0.0.1', port });
  await terminal.fill('User ID', 'SAGADMIN').fill('Password', PASSWORD).press('ENTER');
  await terminal.enter('*HELLO');
  expect(terminal.line(1)).toBe('Hello from 1970');
  await terminal.enter('*STOCKTS');
  await terminal.fill('Part', 'BOLT').fill('Delivered', '3').press('ENTER');
  expect(terminal.field('In stock')).toBe('000003');
});
