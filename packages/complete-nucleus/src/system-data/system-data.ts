import type { Store } from '@complete370/vsam';
import type { RecordView } from './record-view.js';

export type ViewName = 'USERID' | 'PROGRAM' | 'FILE';

/** The monitor's own records: users and catalogs. */
export class SystemData {
  readonly #store: Store;

  private constructor(store: Store) {
    this.#store = store;
  }

  static open(store: Store): Promise<SystemData> {
    return Promise.resolve(new SystemData(store));
  }

  view<Value>(name: ViewName): RecordView<Value> {
    const store = this.#store;
    const space = store.keySpace(`system-data.${name}`);
    const decode = (bytes: Uint8Array): Value => JSON.parse(Buffer.from(bytes).toString()) as Value;
    const change = (id: string, next: (value?: Value) => Value | undefined): Promise<boolean> =>
      store.transact(async (unit) => {
        const key = Buffer.from(id);
        await space.lock(key, unit);
        const old = await space.get(key, unit);
        const value = next(old && decode(old));
        if (value === undefined) {
          space.delete(key, unit);
        } else {
          space.put(key, Buffer.from(JSON.stringify(value)), unit);
        }
        return old !== undefined;
      });
    return {
      get: (id) => space.get(Buffer.from(id)).then((bytes) => bytes && decode(bytes)),
      put: async (id, value) => void (await change(id, () => value)),
      update: async (id, next) => void (await change(id, (value) => value && next(value))),
      delete: (id) => change(id, () => undefined),
      list: async () =>
        (await space.scan({}, 1e6)).map(({ key, value }) => [Buffer.from(key).toString(), decode(value)]),
    };
  }
}
