import { StoreError, VsamError, type Condition } from '../errors.js';
import { CONDITIONS } from '../generated/conditions.js';
import type { Entry, Range } from '../store/backend.js';
import { copyOf, keyAfter, prefixEnd, prefixRange, rangeBeyond, sameBytes } from '../store/keys.js';
import { Unit, type Engine, type UnitOfWork } from '../store/unit-of-work.js';
import type { AccessPath } from './access-path.js';
import { fieldOf, numberKey, numberOf } from './record-keys.js';
import type { Request, RequestString, Response } from './request.js';
import { checkOptions, searchOf } from './request-checks.js';

interface Position {
  /** The records that sequential requests have still to reach. */
  readonly ahead: Range;
  /** The key or number last reached or asked for. Skipping and sequential insertion must not go below it. */
  readonly argument?: Uint8Array;
  /** Whether a record with that argument has been read or written. */
  readonly passed?: boolean;
}

export class PositionedString implements RequestString {
  readonly #engine: Engine;
  readonly #path: AccessPath;
  #position: Position | undefined;
  /** The record as the last request read it for update. */
  #held: Entry | undefined;

  constructor(engine: Engine, path: AccessPath) {
    this.#engine = engine;
    this.#path = path;
    this.#position = { ahead: path.everything };
  }

  get(request: Request, unit: UnitOfWork): Promise<Response> {
    return this.#serve(unit, async (own) => {
      const { sequence = 'SEQ', intent = 'NUP', areaLength = Infinity } = request;
      this.#begin(request, intent === 'UPD');
      const locker = intent === 'UPD' ? own : undefined;
      const found = await (sequence === 'SEQ'
        ? this.#next(request, own, locker)
        : this.#search(request, own, locker));
      if (found.value.length > areaLength) {
        const cause = `a record of ${found.value.length} bytes does not fit an area of ${areaLength}`;
        return { ...refused(this.#path.refusal('areaTooSmall', cause)), record: found.value };
      }
      this.#held = locker && { key: found.key, value: copyOf(found.value) };
      this.#pass(found.key, request);
      const more = await this.#hasMoreWithKey(found.key, request, own);
      return this.#success(more, found.key, found.value);
    });
  }

  put(request: Request, given: Uint8Array, unit: UnitOfWork): Promise<Response> {
    const record = copyOf(given);
    return this.#serve(unit, async (own) => {
      const path = this.#path;
      if (request.intent !== 'UPD') {
        return this.#insert(request, record, own);
      }
      const { key, value } = await this.#takeHeld(request, own);
      path.checkAlternateKey(record, key);
      await path.cluster.replace(path.primaryAt(key), value, record, own);
      return this.#success(await path.cluster.sharesNewKey(record, value, own), key);
    });
  }

  point(request: Request, unit: UnitOfWork): Promise<Response> {
    return this.#serve(unit, async (own) => {
      this.#begin(request, false);
      const { key } = await this.#search(request, own, undefined, true);
      const { low, high } = this.#path.everything;
      const { argument = this.#path.argumentAt(key) } = this.#position ?? {};
      const ahead =
        request.direction === 'BWD' ? { low, high: keyAfter(key), backward: true } : { low: key, high };
      this.#position = { ahead, argument };
      return this.#success(false, key);
    });
  }

  erase(request: Request, unit: UnitOfWork): Promise<Response> {
    return this.#serve(unit, async (own) => {
      const { key, value } = await this.#takeHeld(request, own);
      await this.#path.cluster.remove(this.#path.primaryAt(key), value, own);
      return this.#success(false, key);
    });
  }

  end(): Response {
    this.#position = undefined;
    this.#held = undefined;
    return outcome('done');
  }

  #serve(unit: UnitOfWork, request: (unit: Unit) => Promise<Response>): Promise<Response> {
    const own = Unit.of(unit, this.#engine);
    return Promise.resolve(own.inTurn(() => request(own).catch(refused)));
  }

  /** Any request ends the hold of the one before. */
  #begin(request: Request, updating: boolean, inserting: boolean = false): void {
    this.#held = undefined;
    this.#path.checkOpen(updating);
    checkOptions(this.#path, request, inserting);
  }

  async #next(request: Request, unit: Unit, locker: Unit | undefined): Promise<Entry> {
    const path = this.#path;
    const backward = request.direction === 'BWD';
    if (request.start === 'LRD' && !this.#position?.ahead.backward) {
      this.#position = { ahead: { ...path.everything, backward } };
    }
    if (!this.#position || Boolean(this.#position.ahead.backward) !== backward) {
      throw path.refusal(
        'notPositioned',
        `there is no position to read ${backward ? 'backward' : 'forward'} from`,
      );
    }
    return (await path.first(this.#position.ahead, unit, locker)) ?? this.#endOfData();
  }

  /** Finds a record by its argument. POINT and SKP stay where it would be if there is none. */
  async #search(
    request: Request,
    unit: Unit,
    locker: Unit | undefined,
    pointing: boolean = false,
  ): Promise<Entry> {
    const path = this.#path;
    const backward = request.direction === 'BWD';
    if (request.start === 'LRD') {
      this.#position = { ahead: { ...path.everything, backward } };
      return (await path.first(this.#position.ahead, unit, locker)) ?? this.#endOfData();
    }
    const { argument, generic, orGreater } = searchOf(path, request);
    const skipping = request.sequence === 'SKP' && !pointing;
    if (skipping) {
      this.#checkSequence(argument);
    }
    const low = path.placeOf(argument);
    const onward = { low, high: path.everything.high };
    const stays = (pointing || skipping) && !backward && request.access !== 'ADR';
    this.#position = stays ? { ahead: onward, argument: copyOf(argument) } : undefined;
    const found = await (orGreater || generic || backward
      ? path.first(orGreater ? onward : { low, high: prefixEnd(low), backward }, unit, locker)
      : path.find(argument, unit, locker));
    if (found === undefined && stays && orGreater) {
      this.#endOfData();
    }
    if (found === undefined) {
      throw path.notFound(argument);
    }
    return found;
  }

  async #insert(request: Request, record: Uint8Array, unit: Unit): Promise<Response> {
    const path = this.#path;
    const { sequence = 'SEQ' } = request;
    this.#begin(request, true, true);
    path.cluster.checkLength(record);
    path.checkAlternateKey(record);
    let number: Uint8Array | undefined;
    if (path.cluster.entry.organization === 'numbered') {
      number = sequence === 'SEQ' ? this.#nextSlot() : path.argument(request.argument, false);
    }
    const argument = path.keyField ? fieldOf(record, path.keyField) : number;
    if (argument && sequence !== 'DIR') {
      this.#checkSequence(argument);
    }
    const place = path.placeOfRecord(await path.cluster.insert(record, unit, number), record);
    this.#pass(place, request);
    return this.#success(await path.cluster.sharesNewKey(record, undefined, unit), place);
  }

  async #takeHeld(request: Request, unit: Unit): Promise<Entry> {
    const path = this.#path;
    const held = this.#held;
    this.#begin(request, true);
    if (held === undefined) {
      throw path.refusal('nothingHeld', 'no record has been read for update');
    }
    const primary = path.primaryAt(held.key);
    const current = await path.cluster.lock(primary, unit);
    if (!current || !sameBytes(current, held.value)) {
      const fate = current ? 'changed' : 'erased';
      throw path.refusal(
        'recordChanged',
        `the record with ${path.cluster.describe(primary)} was ${fate} after it was read`,
      );
    }
    return held;
  }

  #nextSlot(): Uint8Array {
    if (!this.#position || this.#position.ahead.backward) {
      throw this.#path.refusal('notPositioned', 'there is no position to put the next record at');
    }
    const { argument, passed } = this.#position;
    return numberKey(argument ? numberOf(argument) + (passed ? 1 : 0) : 1);
  }

  #checkSequence(argument: Uint8Array): void {
    const previous = this.#position?.ahead.backward ? undefined : this.#position?.argument;
    if (previous && Buffer.compare(argument, previous.subarray(0, argument.length)) < 0) {
      const cause = `${this.#path.describe(argument)} is lower than ${this.#path.describe(previous)} before it`;
      throw this.#path.refusal('outOfSequence', cause);
    }
  }

  /** A direct request keeps no position unless it says NSP or UPD. */
  #pass(place: Uint8Array, { sequence, intent = 'NUP', direction }: Request): void {
    if (sequence === 'DIR' && intent === 'NUP') {
      this.#position = undefined;
      return;
    }
    const { low, high } = this.#path.everything;
    const ahead = rangeBeyond({ low, high, backward: direction === 'BWD' }, place);
    this.#position = { ahead, argument: this.#path.argumentAt(place), passed: true };
  }

  async #hasMoreWithKey(place: Uint8Array, request: Request, unit: Unit): Promise<boolean> {
    const path = this.#path;
    if (!path.index || path.index.unique) {
      return false;
    }
    const same = {
      ...prefixRange(path.placeOf(path.argumentAt(place))),
      backward: request.direction === 'BWD',
    };
    return (await path.first(rangeBeyond(same, place), unit)) !== undefined;
  }

  #endOfData(): never {
    throw this.#path.refusal('endOfData', 'there is no further record');
  }

  #success(moreWithKey: boolean, place: Uint8Array, record?: Uint8Array): Response {
    const { organization } = this.#path.cluster.entry;
    const condition = moreWithKey ? 'moreWithKey' : 'done';
    const at = organization === 'indexed' ? undefined : numberOf(this.#path.primaryAt(place));
    return {
      condition,
      returnCode: 0,
      feedback: CONDITIONS[condition].feedback,
      record,
      address: organization === 'nonindexed' ? at : undefined,
      number: organization === 'numbered' ? at : undefined,
    };
  }
}

function outcome(condition: Condition): Response {
  return { condition, ...CONDITIONS[condition] };
}

function refused(error: unknown): Response {
  if (error instanceof VsamError) {
    return { ...outcome(error.condition), message: error.message };
  }
  if (error instanceof StoreError && error.fault === 'damaged') {
    return { ...outcome('readError'), message: error.message };
  }
  throw error;
}
