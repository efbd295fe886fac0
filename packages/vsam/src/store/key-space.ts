import { keyLock } from '../locks/names.js';
import type { Entry } from './backend.js';
import { Area, copyOf, join, prefixEnd, rangeBeyond } from './keys.js';
import { Unit, type Engine, type UnitOfWork } from './unit-of-work.js';

export interface KeyRange {
  /** The lowest key, included. */
  readonly low?: Uint8Array;
  /** The end, not included. */
  readonly high?: Uint8Array;
  readonly backward?: boolean;
}

/** Ordered keys and values with no rules of their own, for other access methods to build on. */
export interface KeySpace {
  get(key: Uint8Array, unit?: UnitOfWork): Promise<Uint8Array | undefined>;
  /** The first entries of a range: `limit` of them, unless there are fewer. */
  scan(range: KeyRange, limit: number, unit?: UnitOfWork): Promise<Entry[]>;
  /** Writing takes no lock: take one first on a key that stands for what you change. */
  put(key: Uint8Array, value: Uint8Array, unit: UnitOfWork): void;
  delete(key: Uint8Array, unit: UnitOfWork): void;
  /** Exclusive, until the unit ends. */
  lock(key: Uint8Array, unit: UnitOfWork): Promise<void>;
  tryLock(key: Uint8Array, unit: UnitOfWork): Promise<boolean>;
}

const MAXIMUM_KEY_LENGTH = 600;

export function keySpace(engine: Engine, name: string): KeySpace {
  if (!/^[\w.-]{1,44}$/.test(name)) {
    throw new RangeError(`A key space's name is 1 to 44 letters, digits, dots or dashes, not '${name}'`);
  }
  const prefix = Uint8Array.of(Area.keySpaces, ...Buffer.from(name), 0);
  const own = (unit: UnitOfWork): Unit => Unit.of(unit, engine);
  const stored = (key: Uint8Array): Uint8Array => join(prefix, checked(key));
  return {
    get: async (key, unit) => (unit ? own(unit) : engine.backend).get(stored(key)),
    async scan({ low, high, backward }, limit, unit) {
      const reader = unit ? own(unit) : engine.backend;
      const range = {
        low: low ? stored(low) : prefix,
        high: high ? stored(high) : prefixEnd(prefix),
        backward,
      };
      let entries: Entry[] = [];
      while (entries.length < limit) {
        const last = entries.at(-1);
        const page = await reader.scan(last ? rangeBeyond(range, last.key) : range, limit - entries.length);
        if (page.length === 0) {
          break;
        }
        entries = entries.concat(page);
      }
      return entries.map(({ key, value }) => ({ key: key.subarray(prefix.length), value }));
    },
    put: (key, value, unit) => own(unit).write(stored(key), copyOf(value)),
    delete: (key, unit) => own(unit).write(stored(key), undefined),
    async lock(key, unit) {
      await own(unit).lock(keyLock(name, checked(key)), 'exclusive');
    },
    tryLock: async (key, unit) => own(unit).tryLock(keyLock(name, checked(key)), 'exclusive'),
  };
}

function checked(key: Uint8Array): Uint8Array {
  if (key.length > MAXIMUM_KEY_LENGTH) {
    throw new RangeError(`A key of ${key.length} bytes is longer than the limit of ${MAXIMUM_KEY_LENGTH}`);
  }
  return key;
}
