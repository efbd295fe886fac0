// Times one kernel on this project's CPU. It has a process to itself, so that nothing is warm.
// Usage: node time-kernel.js REPEATS [TRANSLATE] < IMAGE
import { readFileSync } from 'node:fs';
import { Cpu } from '@complete370/cpu370';
import { ORIGIN } from './peers.js';

const [repeats, translate] = process.argv.slice(2);
const image = readFileSync(0);

const start = performance.now();
const cpu = new Cpu({ storageBytes: 0x100000, translate });
cpu.write(ORIGIN, image);
cpu.gpr[1] = Number(repeats);
cpu.gpr[15] = ORIGIN;
cpu.psw.address = ORIGIN;
let stop;
do {
  stop = cpu.run(1e6);
} while (stop.kind === 'budget');
const seconds = (performance.now() - start) / 1000;

if (stop.kind !== 'svc' || stop.number !== 3) {
  throw new Error(`the kernel ended with ${JSON.stringify(stop)} before ${cpu.psw.address.toString(16)}`);
}
console.log(JSON.stringify({ seconds, checksum: cpu.gpr[15] >>> 0 }));
