import { defineConfig } from 'vitest/config';

// Packages reach each other's sources, so a unit test needs no build. Those in tests/ run the built command.
const conditions = ['@complete370/source', 'node'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,tools}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    // Most test files load the whole monitor, so it is transformed once, and loaded once in each worker.
    isolate: false,
    experimental: { fsModuleCache: true },
  },
});
