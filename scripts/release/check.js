// Rehearses a release of the last commit in a temporary clone, and publishes nothing.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { entryPoints, publishedPackages, ROOT } from '../workspaces.js';
import { run } from './run.js';
import { checkTypes, runConsumer, runReadmeExample } from './use-packages.js';

/** The oldest Node that the packages accept, and the current LTS. */
const NODE_VERSIONS = ['20', '26'];
const COMMAND = join('node_modules', '.bin', 'complete370');

const { values: flags } = parseArgs({
  options: { node: { type: 'string', multiple: true, default: NODE_VERSIONS }, keep: { type: 'boolean' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'complete370-release-'));
const clone = join(scratch, 'clone');

/** Reports a step. After a failure the rehearsal goes on, to show every fault at once. */
function step(title, action) {
  const start = performance.now();
  try {
    const result = action();
    console.log(`ok      ${title} (${Math.round((performance.now() - start) / 1000)} s)`);
    return result;
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.message}`);
    process.exitCode = 1;
    return undefined;
  }
}

/** A step that the later ones cannot do without. It must give a result. */
function essentialStep(title, action) {
  return step(title, action) ?? finish();
}

function finish() {
  if (process.exitCode || flags.keep) {
    console.log(`The files are in ${scratch}`);
  } else {
    rmSync(scratch, { recursive: true });
  }
  process.exit();
}

function installInEmptyFolder(name, specs, settings = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, ...settings }));
  run(['npm', 'install', '--no-audit', '--no-fund', ...specs], folder);
  return folder;
}

function installNode(version) {
  // The package's install script is what fetches the binary.
  const folder = installInEmptyFolder(`node-${version}`, [`node@${version}`], {
    allowScripts: { node: true },
  });
  const node = join(folder, 'node_modules', 'node', 'bin', 'node');
  assert.ok(run(['node', '--version'], folder, node).startsWith(`v${version}`));
  return node;
}

function version() {
  run(['npm', 'run', 'release:version'], clone);
  const packages = publishedPackages(clone);
  const lockfile = JSON.parse(readFileSync(join(clone, 'package-lock.json'), 'utf8'));
  for (const { folder, manifest } of packages) {
    const { name, version } = manifest;
    assert.notEqual(version, '0.0.0', `No changeset gives ${name} its first version`);
    assert.ok(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').includes(`## ${version}`));
    const locked = lockfile.packages[lockfile.packages[`node_modules/${name}`].resolved];
    assert.equal(locked.version, version, `The lockfile has another version of ${name}`);
  }
  return packages;
}

function pack(packages) {
  const workspaces = packages.map(({ manifest }) => `--workspace=${manifest.name}`);
  const packed = JSON.parse(
    run(['npm', 'pack', '--json', '--pack-destination', scratch, ...workspaces], clone),
  );
  for (const { name, files } of packed) {
    const paths = files.map(({ path }) => path);
    const missing = ['LICENSE', 'README.md', 'CHANGELOG.md'].filter((path) => !paths.includes(path));
    const tests = paths.filter((path) => /\.test\.ts$|^src\/testing\//.test(path));
    assert.deepEqual({ name, missing, tests }, { name, missing: [], tests: [] });
  }
  return packed.map(({ id, filename }) => ({ id, path: join(scratch, filename) }));
}

function installTarballs(tarballs) {
  const { devDependencies } = JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
  const compiler = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
  return installInEmptyFolder('tarballs', [...tarballs.map(({ path }) => path), ...compiler]);
}

essentialStep('clone', () => run(['git', 'clone', '--quiet', ROOT, clone], scratch));
essentialStep('npm ci', () => run(['npm', 'ci', '--ignore-scripts', '--include=dev'], clone));
const packages = essentialStep('version', version);
essentialStep('build', () => run(['npm', 'run', 'build'], clone));
const tarballs = essentialStep('pack', () => pack(packages));
for (const { id, path } of tarballs) {
  step(`publint ${id}`, () => run(['npx', '--no', '--', 'publint', 'run', '--strict', path], clone));
}

const user = essentialStep('install the tarballs', () => installTarballs(tarballs));
const specifiers = packages.flatMap(entryPoints).map(({ specifier }) => specifier);
step('type-check a consumer', () => checkTypes(user, specifiers));
const fromGit = step('install from a git URL', () =>
  installInEmptyFolder('git', [`git+${pathToFileURL(clone)}`]),
);

for (const nodeVersion of flags.node) {
  const node = essentialStep(`install Node ${nodeVersion}`, () => installNode(nodeVersion));
  const use = (title, script, ...args) =>
    step(`Node ${nodeVersion}: ${title}`, () => runConsumer(user, script, args, node));
  for (const { manifest } of packages) {
    step(`Node ${nodeVersion}: README of ${manifest.name}`, () =>
      runReadmeExample(user, manifest.name, node),
    );
  }
  use('import and require every entry point', 'load-entries.mjs', ...specifiers);
  use('a monitor by require', 'required-monitor.cjs');
  use('the main job, from the tarballs', 'main-job.mjs', COMMAND);
  if (fromGit !== undefined) {
    use('the main job, from the git URL', 'main-job.mjs', join(fromGit, COMMAND));
  }
}
finish();
