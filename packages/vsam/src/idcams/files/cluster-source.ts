import type { BrowseOptions, DataSet } from '../../data-sets/data-set.js';
import { VsamError } from '../../errors.js';
import type { Context } from '../context.js';
import { cannotOpen } from '../messages.js';
import type { Cataloged, Source, SourceRecord } from './locations.js';

const PAGE_BYTES = 256 * 1024;

export async function openCataloged(
  { store }: Context,
  { name, index }: Cataloged,
  access: 'read' | 'update',
): Promise<DataSet> {
  if (index) {
    throw cannotOpen(name, 'an alternate index has no records of its own here; use a path over it');
  }
  try {
    return await store.open(name, { access });
  } catch (error) {
    const cause = error instanceof VsamError && error.message.slice(error.dataSet.length + 2);
    throw cause ? cannotOpen(error.dataSet, `${cause} (error code ${error.feedback})`) : error;
  }
}

export function clusterSource(context: Context, dataSet: DataSet, range: BrowseOptions): Source {
  const { name, recordSize } = dataSet.cluster;
  const fixed = recordSize.average === recordSize.maximum;
  const records = dataSet.browse(range);
  let total: number | undefined;
  let number = 0;
  async function* pages(): AsyncGenerator<SourceRecord[]> {
    let page: SourceRecord[] = [];
    let bytes = 0;
    for await (const { key, record } of records) {
      page.push({ number: ++number, key, record });
      bytes += record.length;
      if (bytes >= PAGE_BYTES) {
        yield page;
        total ??= (await context.store.catalog.statistics(name)).records;
        page = [];
        bytes = 0;
      }
    }
    yield page;
  }
  return {
    format: fixed ? 'fixed' : 'rdw',
    recordLength: fixed ? recordSize.maximum : undefined,
    pages: pages(),
    fraction: () => (total ? Math.min(number / total, 1) : undefined),
    close: () => dataSet.close(),
  };
}
