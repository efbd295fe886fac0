// What a monitor pays for each program instance in a pool, beside the same work done the plain way.
import { Cpu, StoragePool } from '@complete370/cpu370';

const INSTANCES = 20_000;
const STORAGE_BYTES = 270 * 1024;
const ORIGIN = 0x8000;
const RUNS = 5;

// LA 2,1(,2); ST 2,64(,12); MVC 128(80,12),256(12); SVC 1; BR 12
const PROGRAM = Buffer.from('412020015020C040D24FC080C1000A0107FC', 'hex');

function start(pool, translate) {
  const cpu = new Cpu({ storageBytes: STORAGE_BYTES, readOnlyBytes: 4096, pool, translate });
  cpu.write(ORIGIN, PROGRAM);
  cpu.gpr[12] = ORIGIN;
  cpu.psw.address = ORIGIN;
  cpu.run(1000);
  return cpu;
}

function microseconds(count, work) {
  const times = Array.from({ length: RUNS }, () => {
    const before = performance.now();
    for (let turn = 0; turn < count; turn++) {
      work(turn);
    }
    return performance.now() - before;
  });
  return (1000 * Math.min(...times)) / count;
}

function printRow(name, figure, baselineName, baseline) {
  const cells = [figure, baseline].map((value) => value.toFixed(2).padStart(10));
  console.log(`${name.padEnd(46)}${cells[0]}${cells[1]}  ${baselineName}`);
}

const pool = new StoragePool();
const pooled = microseconds(5000, () => start(pool).release());
const alone = microseconds(100, () => start());
printRow('create, run to an SVC and release (us)', pooled, 'without a pool', alone);

const [hot, never] = ['hot', 'never'].map((translate) => {
  const cpu = start(pool, translate);
  return microseconds(200_000, () => cpu.run(1000));
});
printRow('five instructions up to an SVC (us)', hot, 'interpreted', never);

const resident = process.memoryUsage.rss();
const cpus = Array.from({ length: INSTANCES }, () => start(pool));
const kilobytes = (process.memoryUsage.rss() - resident) / 1024 / cpus.length;
printRow(`resident for each of ${INSTANCES} instances (KB)`, kilobytes, 'its storage', STORAGE_BYTES / 1024);
