// Times `complete370 run` on a program of 200 lines, beside a Node process that does nothing.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 21;
const TARGET = 6;
const COMMAND = fileURLToPath(new URL('../../packages/cli/bin/complete370.js', import.meta.url));
const SOURCE = fileURLToPath(new URL('payroll.asm', import.meta.url));
const EMPLOYEES = ['10001ADAMS               A4000250', '10002BAKER               B4501875'];
const EXPECTED = 'PAYROLL: 2 EMPLOYEES\n';

const folder = mkdtempSync(join(tmpdir(), 'complete370-'));
const [empty, input, report] = ['empty.js', 'in.txt', 'report.txt'].map((name) => join(folder, name));
const run = [COMMAND, 'run', SOURCE, '--dd', `HOURS=${input}`, '--dd', `REPORT=${report}`];
// Settings such as NODE_EXTRA_CA_CERTS slow Node's own start, which would flatter the ratio.
const plain = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
const env = { ...plain, COMPLETE370_HOME: join(folder, 'home'), COMPLETE370_ADMIN_PASSWORD: 'bench' };

function time(args, expected) {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { env, encoding: 'utf8' });
  if (output !== expected) {
    throw new Error(`Unexpected output: ${output}`);
  }
  return performance.now() - start;
}

function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

try {
  writeFileSync(empty, '');
  writeFileSync(input, EMPLOYEES.join('\n'));
  // The first run creates the home.
  time(run, EXPECTED);
  const rounds = Array.from({ length: ROUNDS }, () => [time([empty], ''), time(run, EXPECTED)]);
  const [node, command] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  const lines = readFileSync(SOURCE, 'utf8').trimEnd().split('\n').length;
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; medians of ${ROUNDS} rounds`,
  );
  console.log(`Node, an empty file: ${node.toFixed(0)} ms`);
  console.log(`complete370 run, ${lines} lines: ${command.toFixed(0)} ms`);
  console.log(`Ratio: ${(command / node).toFixed(1)} (the target is at most ${TARGET})`);
  process.exitCode = command / node > TARGET ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
