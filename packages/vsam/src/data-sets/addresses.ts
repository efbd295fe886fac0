import type { ClusterEntry } from '../catalog/entries.js';
import { idKey } from '../catalog/stored-entries.js';
import type { Reader } from '../store/backend.js';
import { Area, asBuffer } from '../store/keys.js';
import type { Unit } from '../store/unit-of-work.js';

// RBAs are those of a real cluster. A control interval holds whole records from its start, and at its end
// a descriptor of its own and one for each record, or two for a run of records of equal length.
const INTERVAL_DESCRIPTOR = 4;
const RECORD_DESCRIPTOR = 3;
const SEGMENT_OVERHEAD: number = INTERVAL_DESCRIPTOR + 2 * RECORD_DESCRIPTOR;

/** How far an entry-sequenced cluster is filled. */
interface End {
  readonly address: number;
  /** The bytes of descriptors in the last control interval. */
  readonly control: number;
  readonly lastLength: number;
  /** How many records of that length end the interval. */
  readonly run: number;
}

function startOfInterval(address: number): End {
  return { address, control: INTERVAL_DESCRIPTOR, lastLength: 0, run: 0 };
}

async function readEnd(reader: Reader, { id }: ClusterEntry): Promise<End> {
  const stored = await reader.get(idKey(Area.clusterEnds, id));
  return stored ? (JSON.parse(asBuffer(stored).toString()) as End) : startOfInterval(0);
}

export async function highUsedAddress(reader: Reader, cluster: ClusterEntry): Promise<number> {
  const { address } = await readEnd(reader, cluster);
  return roundUp(address, cluster.controlIntervalSize);
}

/** The RBA for a new record, and a function that takes it. The caller holds the lock on the cluster's end. */
export async function nextAddress(
  unit: Unit,
  cluster: ClusterEntry,
  length: number,
): Promise<{ address: number; take: () => void }> {
  const [address, end] = place(await readEnd(unit, cluster), length, cluster.controlIntervalSize);
  return {
    address,
    take: () => unit.write(idKey(Area.clusterEnds, cluster.id), Buffer.from(JSON.stringify(end))),
  };
}

function place(end: End, length: number, intervalSize: number): [number, End] {
  const nextInterval = roundUp(end.address, intervalSize);
  if (length + INTERVAL_DESCRIPTOR + RECORD_DESCRIPTOR > intervalSize) {
    // A spanned record has its intervals to itself.
    const segments = Math.ceil(length / (intervalSize - SEGMENT_OVERHEAD));
    return [nextInterval, startOfInterval(nextInterval + segments * intervalSize)];
  }
  const run = length === end.lastLength ? end.run + 1 : 1;
  const control = end.control + (run > 2 ? 0 : RECORD_DESCRIPTOR);
  if ((end.address % intervalSize) + length + control > intervalSize) {
    return place(startOfInterval(nextInterval), length, intervalSize);
  }
  return [end.address, { address: end.address + length, control, lastLength: length, run }];
}

function roundUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}
