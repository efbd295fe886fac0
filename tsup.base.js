const shared = { target: 'node20', sourcemap: true };

/**
 * A package that loads by `import` and by `require`. Declarations are a task of their own
 * (`build:types`), because they are slow and `npm start` does not need them.
 */
export function library(options = {}) {
  return ({ dts }) => ({
    ...shared,
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    shims: true,
    clean: !dts,
    ...options,
  });
}

/** A package that is only run, never imported. */
export function command(options = {}) {
  return { ...shared, entry: ['src/main.ts'], format: 'esm', clean: true, ...options };
}
