// What a user does with the packages, in a folder whose node_modules has them.
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

const FIRST_EXAMPLE = /^```js\n([^]*?)^```$/m;
const RESOLUTIONS = [
  { module: 'node16', moduleResolution: 'node16', files: ['types.mts', 'types.cts'] },
  { module: 'nodenext', moduleResolution: 'nodenext', files: ['types.mts', 'types.cts'] },
  { module: 'preserve', moduleResolution: 'bundler', files: ['types.mts'] },
];

/** Runs the first `js` block of an installed package's README, in an empty subfolder. */
export function runReadmeExample(folder, name, node) {
  const [, example] =
    FIRST_EXAMPLE.exec(readFileSync(join(folder, 'node_modules', name, 'README.md'), 'utf8')) ?? [];
  if (example === undefined) {
    throw new Error(`The README of ${name} has no js example`);
  }
  const empty = mkdtempSync(join(folder, 'example-'));
  writeFileSync(join(empty, 'example.mjs'), example);
  return run(['node', 'example.mjs'], empty, node);
}

/** Runs one of the scripts in consumer/ from the folder, so that it finds the packages there. */
export function runConsumer(folder, script, args, node) {
  cpSync(new URL('consumer/', import.meta.url), folder, { recursive: true });
  return run(['node', script, ...args], folder, node);
}

/** Compiles a program that imports every entry point. The packages' own declarations are checked too. */
export function checkTypes(folder, specifiers) {
  const imports = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
  const usage = readFileSync(new URL('consumer/typed-usage.ts', import.meta.url), 'utf8');
  for (const { files, ...resolution } of RESOLUTIONS) {
    files.forEach((file) => writeFileSync(join(folder, file), usage + imports.join('')));
    const compilerOptions = { ...resolution, target: 'es2023', types: ['node'], strict: true, noEmit: true };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    run(['npx', '--no', 'tsc'], folder);
  }
}
