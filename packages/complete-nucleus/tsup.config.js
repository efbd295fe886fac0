import { library } from '../../tsup.base.js';

// Each subpath loads alone, so that a command waits only for what it uses.
export default library({
  entry: {
    index: 'src/index.ts',
    batch: 'src/batch.ts',
    install: 'src/install/install-application.ts',
    internal: 'src/internal.ts',
    maintenance: 'src/maintenance.ts',
  },
});
