// npm runs this after installing in a checkout, and before it packs an install from a git URL.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspaces.js';

if (!existsSync(join(ROOT, 'node_modules', 'turbo'))) {
  console.log('Nothing is built without the development dependencies. "npm start" installs them and builds.');
  process.exit(0);
}

const { status } = spawnSync('npm run --silent build:quiet', { cwd: ROOT, shell: true, stdio: 'inherit' });
if (status !== 0) {
  process.exit(status ?? 1);
}

const { bundle } = await import('./bundle.js');
await bundle(join(ROOT, 'bundle'));
