// A git URL installs the root alone, without its workspaces. So the root ships the command as one bundle.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { publishedPackages, readManifest, ROOT, SOURCE } from './workspaces.js';

/** The bundled CommonJS libraries need it for Node's own modules. */
const REQUIRE = `const require = process.getBuiltinModule('module').createRequire(import.meta.url);`;

/** Writes `dist/` and `assets/` into a folder. The generated files must have been built. */
export async function bundle(folder) {
  rmSync(folder, { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['packages/cli/src/main.ts'],
    outdir: join(folder, 'dist'),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    conditions: [SOURCE],
    external: Object.keys(readManifest(ROOT).dependencies),
    banner: { js: REQUIRE },
    logLevel: 'warning',
  });
  for (const assets of assetFolders()) {
    cpSync(assets, join(folder, 'assets'), { recursive: true });
  }
}

function assetFolders() {
  return publishedPackages()
    .filter(({ folder }) => folder.startsWith(join(ROOT, 'packages')))
    .map(({ folder }) => join(folder, 'assets'))
    .filter((folder) => existsSync(folder));
}
