export { backUpHome, type BackupSummary } from './home/backup/back-up-home.js';
export { restoreHome, type RestoreSummary } from './home/backup/restore-home.js';
export { verifyHome, type HomeVerification } from './home/verify-home.js';
export { runTubatest, type TubatestOptions } from './batch-interface/tubatest.js';
export { runTufilf } from './datasets/tufilf.js';
export { findNuclei, type RunningNucleus } from './operator/control/client.js';
