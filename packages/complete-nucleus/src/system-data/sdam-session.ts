import type { CodePage } from '@complete370/ebcdic';
import type { Message } from '@complete370/messages/format';
import { SDA } from '@complete370/messages/groups/sda';
import type { UnitOfWork, VsamError } from '@complete370/vsam';
import { isNamed } from '../datasets/file-error.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { NoSpaceError, refuse, SdamRefusal, TamperError } from './errors.js';
import { itemIn, lockItem, type Item, type LockedItem } from './items.js';
import * as keys from './record-key.js';
import type { SdamRecord, SdamRequest, SdamResult } from './sdam-types.js';
import type { Value } from './sealed-values.js';
import { Sequence } from './sequence.js';
import type { SystemData } from './system-data.js';
import { itemOf, withItem } from './table-items.js';
import { transferFor } from './transfer.js';
import { findView } from './views.js';

export interface SdamServices {
  readonly data: SystemData;
  readonly codePage: CodePage;
  /** Makes a request in the program's unit of work. */
  readonly inUnit: <Result>(request: (unit: UnitOfWork) => Promise<Result>) => Promise<Result>;
  /** Whether the monitor's own views are open to the caller. */
  readonly isTrusted: () => boolean;
  /** Asks the exit SDAMSEX1. */
  readonly sitePermits?: (operation: string, view: string, objectId: string) => boolean;
}

const NOTHING: Uint8Array = new Uint8Array();

/** What an SACB has between OPEN and CLOSE. Each operation answers with a return code. */
export class SdamSession {
  readonly #services: SdamServices;
  /** The physical record of the last READ, by its key. */
  #buffer: Map<string, Value | undefined> = new Map();
  /** What UPDATE may replace, by view and id. */
  readonly #read: Map<string, Item> = new Map();
  #sequence: Sequence | undefined;
  #isClosed: boolean = false;

  constructor(services: SdamServices) {
    this.#services = services;
  }

  /** Between POINT and ENDREQ it reads the next record, whatever the request's key. */
  read(request: SdamRequest): Promise<SdamResult> {
    return this.#answer(async () => {
      const key = this.#keyOf('READ', request);
      const item = await (this.#sequence ? this.#next(this.#sequence) : this.#find(key, request));
      if (this.#sequence !== undefined) {
        this.#askSite('READ', item.key);
      }
      this.#read.set(nameOf(item.key), item);
      const { object, subrecord, system } = item.key;
      return {
        data: itemOf(this.#recordOf(item), request.occurrence ?? 0, request.itemLength ?? 0),
        objectId: keys.objectIdText(object),
        subrecord,
        system: keys.systemIdText(system),
        timeStamp: item.stamp,
      };
    });
  }

  write(request: SdamRequest, record: Uint8Array): Promise<SdamResult> {
    return this.#answer(() =>
      this.#change(this.#keyOf('WRITE', request), async (locked, key) => {
        if (locked.tampering !== undefined || locked.item !== undefined) {
          throw locked.tampering ?? new SdamRefusal(SDA.SDA0008());
        }
        await locked.save(await this.#contentOf(key, undefined, request, record));
      }),
    );
  }

  /** Replaces the record that READ found for this id, be it local or global, unless it has changed since. */
  update(request: SdamRequest, record: Uint8Array): Promise<SdamResult> {
    return this.#answer(() => {
      const seen = this.#read.get(nameOf(this.#keyOf('UPDATE', request))) ?? refuse(SDA.SDA0064);
      return this.#change(seen.key, async (locked, key) => {
        this.#read.delete(nameOf(key));
        if (locked.tampering !== undefined || !isUnchanged(seen, locked.item)) {
          throw locked.tampering ?? new SdamRefusal(SDA.SDA0068());
        }
        await locked.save(await this.#contentOf(key, seen, request, record));
      });
    });
  }

  delete(request: SdamRequest): Promise<SdamResult> {
    return this.#answer(() =>
      this.#change(this.#keyOf('DELETE', request), async (locked, key) => {
        this.#read.delete(nameOf(key));
        await ((locked.item ?? locked.tampering) ? locked.save(undefined) : refuse(SDA.SDA0004));
      }),
    );
  }

  point(request: SdamRequest): Promise<SdamResult> {
    return this.#answer(() => {
      const key = this.#keyOf('POINT', request);
      this.#sequence = new Sequence(this.#services.data.values, key, this.#systemsFor(key, request), {
        length: Math.max(request.genericLength ?? 0, 0),
        startsAtFullKey: request.options?.includes('FULLKEY') ?? false,
      });
      return undefined;
    });
  }

  endRequest(): Promise<SdamResult> {
    return this.#answer(() => void (this.#sequence = undefined));
  }

  close(): Promise<SdamResult> {
    return this.#answer(() => void (this.#isClosed = true));
  }

  async #answer(operation: () => MaybePromise<SdamRecord | undefined>): Promise<SdamResult> {
    try {
      const record = await (this.#isClosed ? refuse(SDA.SDA0036) : operation());
      return { returnCode: 0, feedback: 0, record };
    } catch (error) {
      if (isNamed<VsamError>(error, 'VsamError')) {
        return failure(SDA.SDA0052(), (error.returnCode << 8) | error.feedback);
      }
      return failure(messageFor(error));
    }
  }

  #keyOf(
    operation: string,
    { view: name, objectId = '', subrecord = 0, system = '' }: SdamRequest,
  ): keys.RecordKey {
    const view = findView(name.toUpperCase()) ?? refuse(SDA.SDA0044);
    if (!view.open && !this.#services.isTrusted()) {
      refuse(SDA.SDA0080);
    }
    const object = typeof objectId === 'string' ? keys.objectIdOf(objectId) : Uint8Array.from(objectId);
    const hasSubrecord =
      Number.isInteger(subrecord) && subrecord >= 0 && subrecord < (view.open ? keys.SUBRECORDS : 1);
    if (object?.length !== keys.OBJECT_ID_BYTES || !hasSubrecord || system.length > 1) {
      refuse(SDA.SDA0048);
    }
    this.#askSite(operation, { view, object });
    return { view, system: keys.systemIdOf(system), object, subrecord };
  }

  #askSite(operation: string, { view, object }: Pick<keys.RecordKey, 'view' | 'object'>): void {
    if (this.#services.sitePermits?.(operation, view.name, keys.objectIdText(object)) === false) {
      refuse(SDA.SDA0080);
    }
  }

  #systemsFor({ system }: keys.RecordKey, { options }: SdamRequest): readonly number[] {
    return options?.includes('SYSOK') ? [system] : this.#services.data.searchOrder(system);
  }

  async #find(key: keys.RecordKey, request: SdamRequest): Promise<Item> {
    if (request.options?.includes('NEWCOPY')) {
      this.#buffer.clear();
    }
    return (await this.#search(key, this.#systemsFor(key, request))) ?? refuse(SDA.SDA0004);
  }

  async #next(sequence: Sequence): Promise<Item> {
    for (;;) {
      const key = (await this.#services.inUnit((unit) => sequence.next(unit))) ?? refuse(SDA.SDA0012);
      this.#buffer.clear();
      const item = await this.#search(key, sequence.systems);
      if (item !== undefined) {
        return item;
      }
    }
  }

  async #search(wanted: keys.RecordKey, systems: readonly number[]): Promise<Item | undefined> {
    const { data, inUnit } = this.#services;
    const earlier = this.#buffer;
    this.#buffer = new Map();
    for (const key of systems.map((system) => ({ ...wanted, system }))) {
      const place = keys.encodeKey(key).join();
      const value = earlier.get(place) ?? (await inUnit((unit) => data.values.read(key, unit)));
      const item = itemIn(key, value);
      if (item !== undefined) {
        this.#buffer.set(place, value);
        return item;
      }
    }
    return undefined;
  }

  /** The monitor changes its own views outside any program's unit of work, so no program may keep them locked. */
  #change(
    key: keys.RecordKey,
    action: (locked: LockedItem, key: keys.RecordKey) => Promise<void>,
  ): Promise<undefined> {
    const { data, inUnit } = this.#services;
    const change = async (unit: UnitOfWork): Promise<undefined> => {
      await action(await lockItem(data.values, key, unit), key);
    };
    this.#buffer.clear();
    return key.view.open ? inUnit(change) : data.store.transact(change);
  }

  #recordOf({ key, content }: Item): Uint8Array {
    return transferFor(key).toRecord(content, key, this.#services.codePage);
  }

  #contentOf(key: keys.RecordKey, old: Item | undefined, request: SdamRequest, given: Uint8Array): unknown {
    const item = given.length > 0 ? given : refuse(SDA.SDA0056);
    const record = withItem(old ? this.#recordOf(old) : NOTHING, request.occurrence ?? 0, item);
    return transferFor(key).toContent(record, old?.content, this.#services.codePage);
  }
}

export function failure(message: Message, feedback: number = 0): SdamResult {
  return { returnCode: Number(message.id.slice(3)), feedback, message };
}

function messageFor(error: unknown): Message {
  if (error instanceof SdamRefusal) {
    return error.reason;
  }
  if (error instanceof TamperError || error instanceof NoSpaceError) {
    return error instanceof TamperError ? SDA.SDA0208() : SDA.SDA0016();
  }
  throw error;
}

function nameOf({ view, object, subrecord }: keys.RecordKey): string {
  return `${view.name} ${object.join()} ${subrecord}`;
}

/** A change to another view of the same physical record is no conflict. */
function isUnchanged(seen: Item, now: Item | undefined): boolean {
  return seen.key.view.open
    ? now?.stamp === seen.stamp
    : JSON.stringify(now?.content) === JSON.stringify(seen.content);
}
