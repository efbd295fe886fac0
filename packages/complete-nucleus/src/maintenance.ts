export { backUpHome, type BackupSummary } from './home/backup/back-up-home.js';
export { restoreHome, type RestoreSummary } from './home/backup/restore-home.js';
export { verifyHome, type HomeVerification } from './home/verify-home.js';
