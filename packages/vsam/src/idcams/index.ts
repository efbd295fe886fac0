export type { Progress } from './context.js';
export { runIdcams } from './run-idcams.js';
export type { IdcamsOptions } from './run-idcams.js';
