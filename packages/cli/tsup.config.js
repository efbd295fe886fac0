import { cpSync, rmSync } from 'node:fs';
import { library } from '../../tsup.base.js';

const SHIPPED_EXAMPLES = 'assets/examples/generated';

export default library({
  entry: ['src/main.ts', 'src/testing.ts'],
  onSuccess() {
    rmSync(SHIPPED_EXAMPLES, { recursive: true, force: true });
    cpSync('../../examples', SHIPPED_EXAMPLES, { recursive: true });
  },
});
