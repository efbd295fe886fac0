import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { describe, expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { runConsumer, runReadmeExample } from '../../scripts/release/use-packages.js';
import { entryPoints, publishedPackages, ROOT } from '../../scripts/workspaces.js';

const packages = publishedPackages();

/** A folder that finds the built packages. `npm run release:check` does the same with their tarballs. */
function usersFolder(files = {}) {
  const folder = temporaryFolder(files);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

describe('the built packages', () => {
  it.each(packages.map(({ manifest }) => manifest.name))('run the example in the README of %s', (name) => {
    expect(() => runReadmeExample(usersFolder(), name)).not.toThrow();
  });

  it('give the same exports by import and by require, each only once', () => {
    const specifiers = packages.flatMap(entryPoints).map(({ specifier }) => specifier);

    expect(specifiers).toContain('@complete370/messages/groups/tam');
    expect(runConsumer(usersFolder(), 'load-entries.mjs', specifiers)).toContain(
      `${specifiers.length} entry`,
    );
  });

  it("run load modules and a site's ES modules when they are required", () => {
    expect(runConsumer(usersFolder(), 'required-monitor.cjs', [])).toContain('HELLO and GREET answered');
  });
});

describe('the bundle for an install from a git URL', () => {
  it('does the main job with only its native library beside it', async () => {
    const installed = temporaryFolder({ 'package.json': '{ "type": "module" }', 'node_modules/.keep': '' });
    symlinkSync(join(ROOT, 'node_modules', 'lmdb'), join(installed, 'node_modules', 'lmdb'), 'junction');
    await bundle(join(installed, 'bundle'));

    const output = runConsumer(usersFolder(), 'main-job.mjs', [join(installed, 'bundle', 'dist', 'main.js')]);
    expect(output).toContain('HELLO, BANK and the browser terminal answered');
  });
});
