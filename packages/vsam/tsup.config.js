import { library } from '../../tsup.base.js';

// With splitting, both entries share one copy of the error classes, also when they are required.
export default library({ entry: { index: 'src/index.ts', idcams: 'src/idcams/index.ts' }, splitting: true });
