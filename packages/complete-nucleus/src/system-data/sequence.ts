import type { UnitOfWork } from '@complete370/vsam';
import { fitted } from '../programs/area.js';
import { encodeKey, OBJECT_ID_BYTES, OBJECT_OFFSET, type RecordKey } from './record-key.js';
import type { SealedValues } from './sealed-values.js';

/** A position for sequential retrieval. Of a local and a global record with one id, the search order picks one. */
export class Sequence {
  readonly #values: SealedValues;
  readonly #systems: readonly number[];
  readonly #prefix: Uint8Array;
  #from: RecordKey;
  #hasPassed: boolean = false;

  constructor(values: SealedValues, key: RecordKey, systems: readonly number[], generic: GenericKey) {
    this.#values = values;
    this.#systems = systems;
    this.#prefix = key.object.slice(0, generic.length);
    const isPartial = generic.length > 0 && !generic.startsAtFullKey;
    this.#from = isPartial ? { ...key, object: fitted(this.#prefix, OBJECT_ID_BYTES, 0), subrecord: 0 } : key;
  }

  /** The next key in any of the systems. A record that other views share may hold nothing for this one. */
  async next(unit: UnitOfWork): Promise<RecordKey | undefined> {
    const keys = await Promise.all(this.#systems.map((system) => this.#nextIn(system, unit)));
    const lowest = keys
      .filter((key) => key !== undefined)
      .sort(compareIds)
      .at(0);
    if (
      lowest === undefined ||
      Buffer.compare(lowest.object.subarray(0, this.#prefix.length), this.#prefix) !== 0
    ) {
      return undefined;
    }
    this.#from = lowest;
    this.#hasPassed = true;
    return lowest;
  }

  get systems(): readonly number[] {
    return this.#systems;
  }

  async #nextIn(system: number, unit: UnitOfWork): Promise<RecordKey | undefined> {
    for await (const key of this.#values.keysFrom({ ...this.#from, system }, unit)) {
      if (!this.#hasPassed || compareIds(key, this.#from) > 0) {
        return key;
      }
    }
    return undefined;
  }
}

export interface GenericKey {
  /** How many bytes of the object id must match. */
  readonly length: number;
  readonly startsAtFullKey: boolean;
}

function compareIds(first: RecordKey, second: RecordKey): number {
  return Buffer.compare(encodeKey(first).subarray(OBJECT_OFFSET), encodeKey(second).subarray(OBJECT_OFFSET));
}
