import type { AlternateIndexEntry, ClusterEntry } from '../catalog/entries.js';
import { clusterLock } from '../catalog/guards.js';
import { catalogKey, decodeEntry, requireEntry } from '../catalog/stored-entries.js';
import { VsamError, type Condition } from '../errors.js';
import { internalLock, keyLock } from '../locks/names.js';
import { andThen, type Awaitable } from '../store/awaitable.js';
import type { Reader } from '../store/backend.js';
import { copyOf, describeKey, join, prefixRange, sameBytes } from '../store/keys.js';
import type { Unit } from '../store/unit-of-work.js';
import { nextAddress } from './addresses.js';
import * as keys from './record-keys.js';

/**
 * The records of a cluster by primary key, with its indexes kept in step. Each change makes all its checks
 * before its first write, so one that fails leaves the unit of work as it was. It keeps the records that it
 * is given, so callers pass copies.
 */
export class Cluster {
  readonly prefix: Uint8Array;
  readonly #catalogKey: Uint8Array;
  readonly #lock: string;
  /** The catalog entry as it was when `#indexes` were read. */
  #definition: Uint8Array = keys.NO_VALUE;
  #indexes: readonly AlternateIndexEntry[] = [];
  /** The era of the cluster's lock in which the catalog last had that entry. */
  #checkedIn: object | undefined;

  constructor(readonly entry: ClusterEntry) {
    this.prefix = keys.recordPrefix(entry);
    this.#catalogKey = catalogKey(entry.name);
    this.#lock = clusterLock(entry.name);
  }

  get(primary: Uint8Array, reader: Reader): Awaitable<Uint8Array | undefined> {
    return reader.get(join(this.prefix, primary));
  }

  /** Locks a primary key, whether or not a record has it, and reads that record. */
  lock(primary: Uint8Array, unit: Unit): Awaitable<Uint8Array | undefined> {
    const stored = join(this.prefix, primary);
    if (unit.lastLocked && unit.admitted.includes(this) && sameBytes(unit.lastLocked.key, stored)) {
      return copyOf(unit.lastLocked.value);
    }
    const { name, key } = this.entry;
    const lockRecord = (): Awaitable<boolean> =>
      unit.holdsExclusively(this.#lock) ||
      unit.lock(
        key ? keyLock(name, primary) : internalLock(`${name} ${this.describe(primary)}`),
        'exclusive',
      );
    const remember = (value: Uint8Array | undefined): Uint8Array | undefined => {
      unit.lastLocked = value && { key: stored, value: copyOf(value) };
      return value;
    };
    return andThen(andThen(this.#admit(unit), lockRecord), () => andThen(unit.get(stored), remember));
  }

  async lockAll(unit: Unit): Promise<void> {
    await unit.lock(this.#lock, 'exclusive');
  }

  /** Returns the primary key. Without a number, a record of a numbered cluster follows the highest one. */
  async insert(record: Uint8Array, unit: Unit, number?: Uint8Array): Promise<Uint8Array> {
    this.checkLength(record);
    const { key, organization } = this.entry;
    if (organization === 'nonindexed') {
      await this.#lockEnd(unit);
      const { address, take } = await nextAddress(unit, this.entry, record.length);
      // Nobody else can see or take this RBA before the lock on the end is free.
      await this.#write(keys.numberKey(address), undefined, record, unit);
      take();
      return keys.numberKey(address);
    }
    const chosen = key ? keys.fieldOf(record, key) : number;
    let primary = chosen ?? (await this.#nextNumber(unit));
    while (await this.lock(primary, unit)) {
      if (chosen) {
        throw this.refusal('duplicateKey', `a record with ${this.describe(primary)} already exists`);
      }
      primary = await this.#nextNumber(unit);
    }
    await this.#write(primary, undefined, record, unit);
    return primary;
  }

  /** The caller has locked and read `before`. */
  replace(primary: Uint8Array, before: Uint8Array, record: Uint8Array, unit: Unit): Awaitable<void> {
    this.checkLength(record);
    const { key, organization } = this.entry;
    if (key && !sameBytes(keys.fieldOf(record, key), primary)) {
      const cause = `an update cannot change ${this.describe(primary)} to ${describeKey(keys.fieldOf(record, key))}`;
      throw this.refusal('keyChanged', cause);
    }
    if (organization === 'nonindexed' && record.length !== before.length) {
      const cause = `the record with ${this.describe(primary)} must keep its ${before.length} bytes`;
      throw this.refusal('lengthChanged', `${cause}, and cannot have ${record.length}`);
    }
    return this.#write(primary, before, record, unit);
  }

  /** The caller has locked and read `before`. */
  remove(primary: Uint8Array, before: Uint8Array, unit: Unit): Awaitable<void> {
    if (this.entry.organization === 'nonindexed') {
      const cause = `the record with ${this.describe(primary)} is entry-sequenced, and cannot be erased`;
      throw this.refusal('cannotErase', cause);
    }
    return this.#write(primary, before, undefined, unit);
  }

  /** Whether a record has just come to share an alternate key with another. */
  async sharesNewKey(record: Uint8Array, before: Uint8Array | undefined, unit: Unit): Promise<boolean> {
    for (const { index, added } of this.#indexChanges(before, record)) {
      const range = added && prefixRange(join(keys.recordPrefix(index), added));
      const [first] = range ? await unit.scan(range, 1) : [];
      const [last] = range ? await unit.scan({ ...range, backward: true }, 1) : [];
      if (first && !sameBytes(first.key, last.key)) {
        return true;
      }
    }
    return false;
  }

  checkLength({ length }: Uint8Array): void {
    const { key, organization, recordSize } = this.entry;
    const fixed = organization === 'numbered' && recordSize.average === recordSize.maximum;
    const least = fixed ? recordSize.maximum : key ? key.offset + key.length : 1;
    if (length > recordSize.maximum) {
      const cause = `a record of ${length} bytes is longer than the maximum of ${recordSize.maximum}`;
      throw this.refusal('invalidRecordLength', cause);
    }
    if (length < least) {
      const need = key ? 'that the key needs' : 'that a record must have';
      throw this.refusal(
        'invalidRecordLength',
        `a record of ${length} bytes is shorter than the ${least} ${need}`,
      );
    }
  }

  describe(primary: Uint8Array): string {
    return keys.describePrimary(this.entry, primary);
  }

  refusal(condition: Condition, cause: string): VsamError {
    return new VsamError(condition, this.entry.name, cause);
  }

  /** Another process may have added or built an index since the last unit of work. */
  #admit(unit: Unit): Awaitable<unknown> {
    if (unit.admitted.includes(this)) {
      return undefined;
    }
    return andThen(unit.lock(this.#lock, 'shared'), () => this.#checkDefinition(unit));
  }

  #checkDefinition(unit: Unit): Awaitable<unknown> {
    const era = unit.eraOf(this.#lock);
    const admit = (): void => {
      this.#checkedIn = era;
      unit.admitted.push(this);
    };
    if (era !== undefined && era === this.#checkedIn) {
      return admit();
    }
    return andThen(unit.get(this.#catalogKey), (definition) =>
      definition && sameBytes(definition, this.#definition)
        ? admit()
        : this.#readIndexes(definition, unit).then(admit),
    );
  }

  async #readIndexes(definition: Uint8Array | undefined, unit: Unit): Promise<void> {
    const entry = definition && decodeEntry(definition);
    if (!definition || entry?.type !== 'cluster' || entry.id !== this.entry.id) {
      throw this.refusal('notOpenForThis', 'it has been closed, and then deleted or emptied');
    }
    const indexes = entry.alternateIndexes.map((name) => requireEntry(unit, name, 'alternateIndex'));
    this.#indexes = (await Promise.all(indexes)).filter(({ built, upgrade }) => built && upgrade);
    this.#definition = definition;
  }

  async #lockEnd(unit: Unit): Promise<void> {
    await this.#admit(unit);
    await unit.lock(internalLock(`the end of ${this.entry.name}`), 'exclusive');
  }

  async #nextNumber(unit: Unit): Promise<Uint8Array> {
    await this.#lockEnd(unit);
    const [last] = await unit.scan({ ...prefixRange(this.prefix), backward: true }, 1);
    return keys.numberKey(last ? keys.numberOf(last.key.subarray(keys.PREFIX_BYTES)) + 1 : 1);
  }

  #write(
    primary: Uint8Array,
    before: Uint8Array | undefined,
    after: Uint8Array | undefined,
    unit: Unit,
  ): Awaitable<void> {
    const write = (): void => unit.write(join(this.prefix, primary), after);
    if (this.#indexes.length === 0) {
      return write();
    }
    const changes = this.#indexChanges(before, after);
    return this.#checkUnique(changes, unit).then(() => {
      write();
      for (const { index, removed, added } of changes) {
        if (removed) {
          unit.write(keys.indexEntryKey(index, removed, primary), undefined);
        }
        if (added) {
          unit.write(keys.indexEntryKey(index, added, primary), keys.NO_VALUE);
        }
      }
    });
  }

  #indexChanges(before: Uint8Array | undefined, after: Uint8Array | undefined): IndexChange[] {
    return this.#indexes
      .map((index) => ({
        index,
        removed: before && keys.alternateKeyOf(index, before),
        added: after && keys.alternateKeyOf(index, after),
      }))
      .filter(({ removed, added }) => !(removed && added && sameBytes(removed, added)));
  }

  async #checkUnique(changes: readonly IndexChange[], unit: Unit): Promise<void> {
    for (const { index, removed, added } of changes.filter((change) => change.index.unique)) {
      for (const key of unit.holdsExclusively(this.#lock) ? [] : [removed, added]) {
        await (key && unit.lock(keyLock(index.name, key), 'exclusive'));
      }
      if (added && (await unit.scan(prefixRange(join(keys.recordPrefix(index), added)), 1)).length > 0) {
        const cause = `another record has the key ${describeKey(added)} in the unique index ${index.name}`;
        throw this.refusal('duplicateKey', cause);
      }
    }
  }
}

interface IndexChange {
  readonly index: AlternateIndexEntry;
  readonly removed: Uint8Array | undefined;
  readonly added: Uint8Array | undefined;
}
