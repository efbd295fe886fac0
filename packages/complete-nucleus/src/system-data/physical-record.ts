import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Store } from '@complete370/vsam';
import { KEY_BYTES } from './record-key.js';

// The key; 41 bytes of control information; the data. The control information is the format (1 byte), the time
// stamp (8), the number of the value's last part (1), reserved bytes (11) and the seal (20).
const FORMAT_OFFSET: number = KEY_BYTES;
const STAMP_OFFSET: number = 17;
const LAST_PART_OFFSET: number = 25;
const SEAL_OFFSET: number = 37;
export const DATA_OFFSET: number = 57;

const FORMAT: number = 1;
const SECRET_BYTES: number = 32;
const SECRET_KEY: Uint8Array = Buffer.from('seal');

export interface PhysicalRecord {
  /** A TOD clock value. All the parts of one value have the same. */
  readonly stamp: bigint;
  /** Zero unless the value goes on in further subrecords. */
  readonly lastPart: number;
  readonly data: Uint8Array;
}

/** Makes and checks records. The seal's secret lies outside all data sets, where IDCAMS cannot reach. */
export class Sealer {
  readonly #secret: Uint8Array;

  private constructor(secret: Uint8Array) {
    this.#secret = secret;
  }

  static async open(store: Pick<Store, 'keySpace' | 'transact'>): Promise<Sealer> {
    const space = store.keySpace('system-data');
    const create = (): Promise<Uint8Array> =>
      store.transact(async (unit) => {
        await space.lock(SECRET_KEY, unit);
        const secret = (await space.get(SECRET_KEY, unit)) ?? randomBytes(SECRET_BYTES);
        space.put(SECRET_KEY, secret, unit);
        return secret;
      });
    return new Sealer((await space.get(SECRET_KEY)) ?? (await create()));
  }

  seal(key: Uint8Array, { stamp, lastPart, data }: PhysicalRecord): Uint8Array {
    const record = Buffer.alloc(DATA_OFFSET + data.length);
    record.set(key);
    record[FORMAT_OFFSET] = FORMAT;
    record.writeBigUInt64BE(stamp, STAMP_OFFSET);
    record[LAST_PART_OFFSET] = lastPart;
    record.set(data, DATA_OFFSET);
    record.set(this.#sealOf(record), SEAL_OFFSET);
    return record;
  }

  /** Undefined unless `seal` made exactly these bytes. */
  unseal(record: Uint8Array): PhysicalRecord | undefined {
    const seal = record.subarray(SEAL_OFFSET, DATA_OFFSET);
    if (record.length < DATA_OFFSET || !timingSafeEqual(seal, this.#sealOf(record))) {
      return undefined;
    }
    return {
      stamp: new DataView(record.buffer, record.byteOffset).getBigUint64(STAMP_OFFSET),
      lastPart: record[LAST_PART_OFFSET],
      data: record.subarray(DATA_OFFSET),
    };
  }

  #sealOf(record: Uint8Array): Uint8Array {
    return createHmac('sha256', this.#secret)
      .update(record.subarray(0, SEAL_OFFSET))
      .update(record.subarray(DATA_OFFSET))
      .digest()
      .subarray(0, DATA_OFFSET - SEAL_OFFSET);
  }
}
