// Times the kernels on this project's CPU, on Hercules and on QEMU. docs/cpu.md gives the method.
// Usage: npm run bench:cpu [-- KERNELS.json]
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assemble, runHercules, runQemu } from './peers.js';

const HERE = dirname(fileURLToPath(import.meta.url));
const RUNS = 3;
const LONGEST_QEMU_SECONDS = 5;

function runOurs(image, repeats) {
  const command = [join(HERE, 'time-kernel.js'), String(repeats)];
  return JSON.parse(execFileSync(process.execPath, command, { input: image, encoding: 'utf8' }));
}

function bestTime(run, image, repeats, checksum) {
  const results = Array.from({ length: RUNS }, () => run(image, repeats));
  const wrong = results.find((result) => result.checksum !== checksum);
  if (wrong) {
    throw new Error(`${run.name} gave the checksum ${wrong.checksum}, not ${checksum}`);
  }
  return Math.min(...results.map(({ seconds }) => seconds));
}

/** Where the full count would take QEMU too long, a hundredth of it is timed and scaled up. */
function timeQemu(image, repeats, checksum) {
  const few = Math.ceil(repeats / 100);
  const probe = runQemu(image, few);
  if (!probe) {
    return undefined;
  }
  if ((probe.seconds * repeats) / few < LONGEST_QEMU_SECONDS) {
    return { seconds: bestTime(runQemu, image, repeats, checksum), mark: '' };
  }
  const seconds = bestTime(runQemu, image, few, runHercules(image, few).checksum);
  return { seconds: (seconds * repeats) / few, mark: '~' };
}

function printRow(name, ...cells) {
  console.log(name.padEnd(16) + cells.map((cell) => cell.padStart(12)).join(''));
}

function measure(listPath) {
  const ratios = JSON.parse(readFileSync(listPath, 'utf8')).map(({ name, source, repeats, checksum }) => {
    const image = assemble(resolve(dirname(listPath), source));
    const hercules = bestTime(runHercules, image, repeats, checksum);
    const qemu = timeQemu(image, repeats, checksum);
    const ours = bestTime(runOurs, image, repeats, checksum);
    const qemuCell = (value, digits) => (qemu ? qemu.mark + value.toFixed(digits) : 'n/a');
    printRow(
      name,
      ours.toFixed(3),
      hercules.toFixed(3),
      qemuCell(qemu?.seconds, 3),
      (hercules / ours).toFixed(1),
      qemuCell(qemu?.seconds / ours, 1),
    );
    return hercules / ours;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  printRow('geometric mean', '', '', '', mean.toFixed(1));
}

const given = process.argv.slice(2);
const lists = given.length > 0 ? given : ['kernels.json', 'business.json'].map((name) => join(HERE, name));
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
for (const list of lists) {
  console.log();
  printRow('kernel', 'cpu370 s', 'Hercules s', 'QEMU s', 'x Hercules', 'x QEMU');
  measure(list);
}
