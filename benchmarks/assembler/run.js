// Shows that ten times the lines take at most twelve times as long. docs/assembler.md gives the method.
// Usage: npm run bench:asm
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { PROGRAMS } from './programs.js';

const TIMER = fileURLToPath(new URL('time-program.js', import.meta.url));
const LINES = 10_000;
const RUNS = 3;
const HIGHEST_RATIO = 12;

function best(measure) {
  return Math.min(...Array.from({ length: RUNS }, measure));
}

function run(parameters, program) {
  return execFileSync(process.execPath, parameters, {
    input: program && `${program}\n END\n`,
    encoding: 'utf8',
  });
}

function elapsed(parameters, program) {
  const start = performance.now();
  run(parameters, program);
  return performance.now() - start;
}

function printRow(name, ...cells) {
  console.log(name.padEnd(18) + cells.map((cell) => cell.padStart(14)).join(''));
}

console.log(`${cpus()[0].model}, Node ${process.versions.node}; processor time in ms, best of ${RUNS}`);
printRow('Program', `${LINES} lines`, `${10 * LINES} lines`, 'Ratio');
for (const [name, program] of Object.entries(PROGRAMS)) {
  const [short, long] = [LINES, 10 * LINES].map((lines) => best(() => Number(run([TIMER], program(lines)))));
  printRow(name, short.toFixed(0), long.toFixed(0), (long / short).toFixed(1));
  if (long / short > HIGHEST_RATIO) {
    process.exitCode = 1;
  }
}

const bare = best(() => elapsed(['--eval', '0']));
const small = best(() => elapsed([TIMER], PROGRAMS['business code'](200)));
console.log(
  `Start Node, load, assemble and link 200 lines: ${(small / bare).toFixed(1)} times Node's own start-up`,
);
