import { library } from '../../tsup.base.js';

/** Left readable, so that anyone can see in their browser what it does with their keystrokes. */
export const browserScript = {
  entry: { terminal: 'src/browser/main.ts' },
  outDir: 'assets/web-terminal/generated',
  outExtension: () => ({ js: '.js' }),
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  esbuildOptions: (options) => {
    options.conditions = ['@complete370/source'];
  },
};

export default (flags) => (flags.dts ? library()(flags) : [library()(flags), browserScript]);
