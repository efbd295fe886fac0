import { library } from '../../tsup.base.js';

// Each folder with an index is a subpath, so that a site can take or leave each utility.
export default library({ entry: ['src/index.ts', 'src/*/index.ts'] });
