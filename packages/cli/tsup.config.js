import { cpSync, rmSync } from 'node:fs';
import { library } from '../../tsup.base.js';

const SHIPPED_EXAMPLES = 'assets/examples/generated';
/** The bundled CommonJS code needs it for Node's own modules. */
const REQUIRE = `const require = process.getBuiltinModule;`;

export default library({
  entry: ['src/testing.ts'],
  commands: ['src/main.ts'],
  // Importing it as CommonJS makes Node compile a lexer first, which would slow every command's start.
  noExternal: ['commander'],
  banner: ({ format }) => (format === 'esm' ? { js: REQUIRE } : {}),
  onSuccess() {
    cpSync('../../node_modules/commander/LICENSE', 'dist/commander.LICENSE');
    rmSync(SHIPPED_EXAMPLES, { recursive: true, force: true });
    cpSync('../../examples', SHIPPED_EXAMPLES, {
      recursive: true,
      filter: (path) => !path.endsWith('.test.ts'),
    });
  },
});
