// Assembles and links the source on standard input, and prints the processor time that took in milliseconds.
import { readFileSync } from 'node:fs';
import { assemble, formatDiagnostic, link } from '@complete370/asm370';

const source = readFileSync(0);
const before = process.cpuUsage();
const assembled = assemble(source);
const linked = link([assembled.object], { name: 'BENCH' });
const { user, system } = process.cpuUsage(before);

const [fault] = [...assembled.diagnostics, ...linked.diagnostics];
if (fault !== undefined) {
  throw new Error(formatDiagnostic(fault));
}
console.log((user + system) / 1000);
