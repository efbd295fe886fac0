import { resolve } from 'node:path';
import type { Message, Plugin } from 'esbuild';
import { SetupError } from '../home/setup-error.js';
import { moduleNameOf } from '../programs/build-program.js';
import { isMemberName } from '../programs/program-library.js';

/** A program or exit in TypeScript or JavaScript, ready for COMPLIB. */
export interface Script {
  readonly name: string;
  readonly script: Uint8Array;
}

/** Bundled CommonJS packages need it for Node's own modules. */
const REQUIRE: string = `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`;

/** A second copy of the monitor would not be the one that is running. */
const TYPES_ONLY: Plugin = {
  name: 'complete370',
  setup(build) {
    build.onResolve({ filter: /^(@complete370\/complete-nucleus|complete370)($|\/)/ }, ({ path }) => ({
      errors: [{ text: `A program can take only types from ${path}: write "import type"` }],
    }));
  },
};

export function isScript(path: string): boolean {
  return /\.m?[jt]s$/i.test(path);
}

/** Strips the types, and takes in all that the file imports, since a home has no node_modules. It checks no types. */
export async function bundleScript(path: string): Promise<Script> {
  const name = moduleNameOf(path);
  if (!isMemberName(name)) {
    throw new SetupError(`${path}: a program's name is up to 8 letters and digits, and starts with a letter`);
  }
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    entryPoints: [path],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: REQUIRE },
    plugins: [TYPES_ONLY],
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch((failure: Error & { errors?: Message[] }) => {
    throw new SetupError(failure.errors?.map((error) => describe(error, path)).join('\n') ?? failure.message);
  });
  if (!Object.values(metafile.outputs).some(({ exports }) => exports.includes('default'))) {
    throw new SetupError(`${path}: the program must be the file's default export`);
  }
  return { name, script: outputFiles[0].contents };
}

function describe({ location, text }: Message, path: string): string {
  return `${location === null ? path : `${resolve(location.file)}:${location.line}:${location.column + 1}`}: ${text}`;
}
