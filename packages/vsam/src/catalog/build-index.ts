import { alternateKeyOf, indexEntryKey, NO_VALUE, recordPrefix } from '../data-sets/record-keys.js';
import { describePrimary } from '../data-sets/record-keys.js';
import { describeKey, join, pagesOf, prefixRange } from '../store/keys.js';
import { transact, Unit, type Engine } from '../store/unit-of-work.js';
import type { AlternateIndexEntry, ClusterEntry } from './entries.js';

export interface IndexReport {
  readonly indexed: number;
  /** Records that end before the alternate key does. They are not in the index. */
  readonly tooShort: number;
  /** Records that repeat a unique alternate key. With any, the index is not built. */
  readonly duplicates: number;
  /** The first few of both kinds, in words. */
  readonly examples: readonly string[];
}

const EXAMPLES = 10;

/** Writes the entries of an index, a page in each unit of work. The caller keeps updaters away. */
export async function fillIndex(
  engine: Engine,
  cluster: ClusterEntry,
  index: AlternateIndexEntry,
): Promise<IndexReport> {
  const report = { indexed: 0, tooShort: 0, duplicates: 0, examples: [] as string[] };
  const records = recordPrefix(cluster);
  const prefix = recordPrefix(index);
  const leaveOut = (kind: 'tooShort' | 'duplicates', primary: Uint8Array, cause: string): void => {
    if (report[kind]++ < EXAMPLES) {
      report.examples.push(`the record with ${describePrimary(cluster, primary)} ${cause}`);
    }
  };
  for await (const page of pagesOf(engine.backend, prefixRange(records))) {
    await transact(new Unit(engine), async (unit) => {
      for (const { key, value } of page) {
        const primary = key.subarray(records.length);
        const alternate = alternateKeyOf(index, value);
        if (alternate === undefined) {
          leaveOut('tooShort', primary, 'ends before the alternate key does');
        } else if (index.unique && (await unit.scan(prefixRange(join(prefix, alternate)), 1)).length > 0) {
          leaveOut('duplicates', primary, `repeats the unique alternate key ${describeKey(alternate)}`);
        } else {
          unit.write(indexEntryKey(index, alternate, primary), NO_VALUE);
          report.indexed++;
        }
      }
    });
  }
  return report;
}
