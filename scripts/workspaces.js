import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** The export condition that leads to a package's TypeScript. */
export const SOURCE = '@complete370/source';

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The folder and manifest of each package that goes to the registry. */
export function publishedPackages(root = ROOT) {
  return readManifest(root)
    .workspaces.map((pattern) => join(root, dirname(pattern)))
    .flatMap((parent) => sortedNames(parent).map((name) => join(parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private);
}

/** Everything that can be imported from a package, with patterns spelled out. */
export function entryPoints({ folder, manifest }) {
  return Object.entries(manifest.exports ?? {})
    .flatMap(([subpath, target]) =>
      wildcardValues(folder, target[SOURCE]).map((value) => ({
        specifier: manifest.name + subpath.slice(1).replace('*', value),
        source: join(folder, target[SOURCE].replace('*', value)),
      })),
    )
    .filter(({ source }) => existsSync(source));
}

function wildcardValues(folder, path) {
  if (!path.includes('*')) {
    return [''];
  }
  const [parent] = path.split('*');
  return sortedNames(join(folder, parent)).map((name) => name.replace(/\.ts$/, ''));
}

function sortedNames(folder) {
  return readdirSync(folder).sort();
}
