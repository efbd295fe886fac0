import { transform } from 'esbuild';

const shared = { target: 'node20', sourcemap: true };
const IMPORT_OF_A_NAME = /\bimport\(("[^"]+")\)/g;

/**
 * esbuild shares code between entries only in ES modules, so CommonJS is converted from those. Then a class
 * that two subpaths use is one class. tsup's own conversion would also turn the `import(url)` that loads a
 * site's program into a `require`, which takes no URL.
 */
const convertToCommonJs = {
  name: 'convert-to-commonjs',
  async renderChunk(code) {
    if (this.format !== 'cjs') {
      return undefined;
    }
    // Importing a package that is required elsewhere would load a second copy of it.
    const required = code.replace(IMPORT_OF_A_NAME, 'Promise.resolve().then(() => require($1))');
    const converted = await transform(required, { format: 'cjs', platform: 'node', target: shared.target });
    return { code: `"use strict";\n${converted.code}` };
  },
};

/**
 * A package that loads by `import` and by `require`. Its `commands` are further entries that are only run.
 * Declarations are a task of their own (`build:types`), because they are slow and `npm start` needs none.
 */
export function library({ commands = [], ...options } = {}) {
  return ({ dts }) => ({
    ...shared,
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    shims: true,
    clean: !dts,
    ...(dts && { tsconfig: '../../tsconfig.types.json' }),
    plugins: [convertToCommonJs],
    esbuildOptions(settings, { format }) {
      // The maps point at src/, which ships too.
      settings.sourcesContent = false;
      if (format === 'cjs') {
        Object.assign(settings, { format: 'esm', splitting: true, sourcemap: false });
      } else if (commands.length > 0) {
        settings.entryPoints = [...settings.entryPoints, ...commands];
      }
    },
    ...options,
    // Left to itself, tsup splits ES modules and does not convert them.
    splitting: undefined,
  });
}

/** A package that is only run, never imported. */
export function command(options = {}) {
  return { ...shared, entry: ['src/main.ts'], format: 'esm', clean: true, ...options };
}
