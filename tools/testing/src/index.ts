export { describeWith, findCommand } from './describe-with.js';
export { temporaryFolder } from './temporary-folder.js';
