import type { BrowseOptions, DataSet, StoredRecord, UnitOfWork } from '@complete370/vsam';

/** A browse that outlasts units of work: in a new one, it starts again from its last key. */
export class LastingBrowse {
  readonly #dataSet: DataSet;
  readonly #options: BrowseOptions;
  #unit: UnitOfWork | undefined;
  #records: AsyncIterator<StoredRecord> | undefined;
  #lastKey: StoredRecord['key'] | undefined;
  /** The records with the last key that have been given. Through a path there may be several. */
  #given: string[] = [];
  #toSkip: string[] = [];

  constructor(dataSet: DataSet, options: BrowseOptions) {
    this.#dataSet = dataSet;
    this.#options = options;
  }

  async next(unit: UnitOfWork): Promise<StoredRecord | undefined> {
    if (this.#records === undefined || this.#unit !== unit) {
      this.#unit = unit;
      this.#records = this.#dataSet.browse(
        { ...this.#options, from: this.#lastKey ?? this.#options.from },
        unit,
      );
      this.#toSkip = [...this.#given];
    }
    for (let step; !(step = await this.#records.next()).done;) {
      if (this.#isNew(step.value)) {
        return step.value;
      }
    }
    return undefined;
  }

  #isNew({ key, record }: StoredRecord): boolean {
    if (!isSameKey(key, this.#lastKey)) {
      this.#lastKey = typeof key === 'number' ? key : Uint8Array.from(key);
      this.#given = [];
      this.#toSkip = [];
    }
    const identity = this.#identityOf(record);
    const index = this.#toSkip.indexOf(identity);
    if (index < 0) {
      this.#given.push(identity);
    } else {
      this.#toSkip.splice(index, 1);
    }
    return index < 0;
  }

  #identityOf(record: Uint8Array): string {
    const { alternateIndex, cluster } = this.#dataSet;
    const { offset, length } = cluster.key ?? { offset: 0, length: record.length };
    return alternateIndex === undefined ? '' : record.subarray(offset, offset + length).join();
  }
}

function isSameKey(key: StoredRecord['key'], other: StoredRecord['key'] | undefined): boolean {
  return typeof key === 'object' && typeof other === 'object'
    ? Buffer.compare(key, other) === 0
    : key === other;
}
