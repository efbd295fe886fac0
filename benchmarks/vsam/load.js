import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '@complete370/vsam';
import { runIdcams } from '@complete370/vsam/idcams';
import { KEY_BYTES, keyOf, RECORD_BYTES } from './contenders.js';

const LINES_AT_ONCE = 10_000;
const HEAP_SAMPLES = 10;

export function writeInput(path, records) {
  for (let first = 0; first < records; first += LINES_AT_ONCE) {
    const lines = Array.from({ length: LINES_AT_ONCE }, (_, index) =>
      `${keyOf(first + index)}`.padEnd(RECORD_BYTES, 'x'),
    );
    appendFileSync(path, `${lines.join('\n')}\n`);
  }
}

/** REPRO of a text file into a new KSDS. The heap is what is live after a collection, which is not timed. */
export async function load(parent, path, records) {
  const folder = mkdtempSync(join(parent, 'load-'));
  const store = await openStore(folder);
  const listing = [];
  let heapBytes = 0;
  let samples = 0;
  let collecting = 0;
  function progress({ fraction }) {
    if (fraction * HEAP_SAMPLES > samples) {
      const before = performance.now();
      // Buffers that one collection frees are not counted as free until the next.
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      heapBytes = Math.max(heapBytes, heapUsed + arrayBuffers);
      collecting += performance.now() - before;
      samples++;
    }
  }
  const input = `DEFINE CLUSTER (NAME(BIG) KEYS(${KEY_BYTES} 0) RECORDSIZE(${RECORD_BYTES} ${RECORD_BYTES}))
    REPRO INFILE(IN) OUTDATASET(BIG)`;
  const start = performance.now();
  await runIdcams({
    store,
    input,
    dataDefinitions: { IN: path },
    print: (line) => listing.push(line),
    progress,
  });
  const seconds = (performance.now() - start - collecting) / 1000;
  if ((await store.catalog.statistics('BIG')).records !== records) {
    throw new Error(`The load failed:\n${listing.join('\n')}`);
  }
  await store.close();
  rmSync(folder, { recursive: true });
  return { seconds, heapBytes };
}
