import { fileURLToPath } from 'node:url';
import { issuedInCode, rewriteMarks } from './issued-messages.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const ids = issuedInCode(root);
rewriteMarks(root, ids);
console.log(`${ids.size} messages are marked as issued. Now run: npm run generate`);
