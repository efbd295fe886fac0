// VSAM beside bare lmdb, and a large load beside a small one. The method is in docs/vsam.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { bareLmdb, keyOf, vsam } from './contenders.js';
import { load, writeInput } from './load.js';

const RECORDS = 100_000;
const CLIENTS = 200;
const UPDATES_EACH = 25;
const ROUNDS = 15;
const LEAST_SHARE = 0.6;
const LOADS = [100_000, 1_000_000];
const LOAD_ROUNDS = 2;
const MOST_LOAD_RATIO = 12;
const MOST_HEAP_RATIO = 1.25;

/** A step that shares no factor with the count visits every record, far apart. */
const keys = Array.from({ length: RECORDS }, (_, index) => keyOf((index * 61_803) % RECORDS));

async function updates(contender, keyAt) {
  const client = async (_, number) => {
    for (let round = 0; round < UPDATES_EACH; round++) {
      await contender.update(keyAt(round * CLIENTS + number));
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return CLIENTS * UPDATES_EACH;
}

const WORKLOADS = [
  { name: 'Keyed reads', run: (contender) => contender.read(keys) },
  { name: 'Browsing', run: (contender) => contender.browse() },
  { name: 'Durable updates', run: (contender) => updates(contender, (index) => keys[index]) },
  { name: 'The same, of one record', run: (contender) => updates(contender, () => keys[0]), noTarget: true },
];

function report(name, figures, verdict) {
  console.log(
    name.padEnd(26) +
      figures.map((figure) => figure.padStart(14)).join('') +
      (verdict ? `   ${verdict}` : ''),
  );
}

function judged(met, target) {
  process.exitCode ||= met ? 0 : 1;
  return `${met ? 'meets' : 'MISSES'} ${target}`;
}

async function compareWithLmdb(folder) {
  const contenders = [
    await vsam(join(folder, 'vsam'), RECORDS),
    await bareLmdb(join(folder, 'bare'), RECORDS),
  ];
  report('Records a second', ['VSAM', 'bare lmdb', 'share']);
  for (const { name, run, noTarget } of WORKLOADS) {
    const best = [0, 0];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, contender] of contenders.entries()) {
        const start = performance.now();
        const count = await run(contender);
        best[index] = Math.max(best[index], (1000 * count) / (performance.now() - start));
      }
    }
    const share = best[0] / best[1];
    const rates = best.map((rate) => Math.round(rate).toLocaleString('en'));
    report(
      name,
      [...rates, `${Math.round(100 * share)}%`],
      noTarget ? '' : judged(share >= LEAST_SHARE, `${100 * LEAST_SHARE}%`),
    );
  }
  await Promise.all(contenders.map((contender) => contender.close()));
}

async function compareLoads(folder) {
  const runs = LOADS.map(() => []);
  LOADS.forEach((records) => writeInput(join(folder, `${records}.txt`), records));
  for (let round = 0; round < LOAD_ROUNDS; round++) {
    for (const [index, records] of LOADS.entries()) {
      runs[index].push(await load(folder, join(folder, `${records}.txt`), records));
    }
  }
  const compare = (name, [small, large], most) =>
    report(
      name,
      [small, large, large / small].map((figure) => figure.toFixed(2)),
      judged(large / small <= most, `${most}`),
    );
  console.log();
  report('Loading with REPRO', [...LOADS.map((records) => records.toLocaleString('en')), 'ratio']);
  compare(
    'Seconds',
    runs.map((each) => Math.min(...each.map(({ seconds }) => seconds))),
    MOST_LOAD_RATIO,
  );
  compare(
    'Heap in MB',
    runs.map((each) => Math.max(...each.map(({ heapBytes }) => heapBytes / 1e6))),
    MOST_HEAP_RATIO,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'bench-vsam-'));
try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}, in ${folder}\n`);
  await compareWithLmdb(folder);
  await compareLoads(folder);
} finally {
  rmSync(folder, { recursive: true });
}
