import { RFI } from '@complete370/messages/groups/rfi';
import type { Request, RequestString, Response } from '@complete370/vsam';
import { fitted } from '../programs/area.js';
import { fail } from '../programs/abend.js';
import { BLANK, hex } from '../programs/bytes.js';
import type { OpenFile } from './open-file.js';

export interface TfPosition {
  /** SEQ, the default, is the next record; DIR goes by the argument; BGN is the first record. */
  readonly access?: 'SEQ' | 'DIR' | 'BGN';
  /** Only with DIR on a keyed file. The default is KEQ. */
  readonly match?: 'KEQ' | 'KGE';
  /** A whole key, or a record number from 1. */
  readonly argument?: Uint8Array | number;
}

export interface TfResult {
  /** 0 done, 4 no such record, 8 duplicate, 12 changed since TFGETU. */
  readonly returnCode: number;
  /** Those that were read or written. After a failure, it is the next one that failed. */
  readonly records: readonly Uint8Array[];
}

const RETURN_CODES: Readonly<Record<string, number | undefined>> = {
  endOfData: 4,
  recordNotFound: 4,
  duplicateKey: 8,
  recordChanged: 12,
};

interface Held {
  readonly string: RequestString;
  readonly record: Uint8Array;
}

/** A keyed or relative file as TFGET and its family see it. A misuse ends the program with an RFI message. */
export class TfFile {
  readonly #file: OpenFile;
  #position: RequestString;
  #held: Held[] = [];
  /** Of a relative file: the slot last read or filled. */
  #lastNumber: number = 0;

  constructor(file: OpenFile) {
    this.#file = file;
    this.#position = file.dataSet.createString();
  }

  get recordLength(): number {
    return this.#file.dataSet.cluster.recordSize.maximum;
  }

  /** Undefined for a relative file. */
  get keyLength(): number | undefined {
    return this.#file.dataSet.key?.length;
  }

  async get(position: TfPosition, count: number, forUpdate: boolean): Promise<TfResult> {
    this.#permit(forUpdate ? 'update' : 'retrieve');
    let request = this.#firstRequest(position);
    const records: Uint8Array[] = [];
    this.#held = forUpdate ? [] : this.#held;
    while (records.length < count) {
      const found = await this.#read(this.#position, request);
      const response = forUpdate && found.record ? await this.#hold(found.record, found.number) : found;
      if (response.record !== undefined) {
        records.push(response.record);
        this.#lastNumber = response.number ?? 0;
      } else if (response === found || response.condition !== 'recordNotFound' || isExact(request)) {
        return { returnCode: this.#returnCodeOf(response), records };
      }
      request = {};
    }
    return { returnCode: 0, records };
  }

  async put(position: TfPosition, records: readonly Uint8Array[]): Promise<TfResult> {
    this.#permit('add');
    const { access = 'SEQ' } = position;
    const isRelative = this.keyLength === undefined;
    if (isRelative && access !== 'SEQ') {
      this.#lastNumber = (access === 'DIR' ? (this.#argumentOf(position) as number) : 1) - 1;
    }
    const string = this.#file.dataSet.createString();
    return this.#writeEach(records, (record) =>
      this.#file.perform('TFPUT', 'lock', (unit) =>
        string.put({ sequence: 'DIR', argument: isRelative ? ++this.#lastNumber : undefined }, record, unit),
      ),
    );
  }

  async putUpdate(records: readonly Uint8Array[]): Promise<TfResult> {
    this.#permit('update');
    const held = this.#held.splice(0);
    if (records.length > held.length) {
      fail(RFI.RFI0010({ ddName: this.#file.ddName }));
    }
    return this.#writeEach(records, (record, index) =>
      this.#file.perform('TFPUTU', 'change', (unit) =>
        held[index].string.put(
          { sequence: 'DIR', intent: 'UPD' },
          unpadded(record, held[index].record),
          unit,
        ),
      ),
    );
  }

  #firstRequest(position: TfPosition): Request {
    const { access = 'SEQ', match } = position;
    if (match !== undefined && (access === 'SEQ' || (match === 'KGE' && this.keyLength === undefined))) {
      fail(RFI.RFI0009({ ddName: this.#file.ddName }), `${match} is only for DIR on a keyed file.`);
    }
    if (access !== 'SEQ') {
      this.#position = this.#file.dataSet.createString();
    }
    // Skipping from the start, unlike a direct request, leaves a position even when nothing is found.
    return access === 'DIR' ? { sequence: 'SKP', match, argument: this.#argumentOf(position) } : {};
  }

  #argumentOf({ argument }: TfPosition): Uint8Array | number {
    const isSound =
      typeof argument === 'number'
        ? this.keyLength === undefined && Number.isInteger(argument) && argument > 0
        : argument?.length === this.keyLength;
    return argument !== undefined && isSound ? argument : fail(RFI.RFI0012({ ddName: this.#file.ddName }));
  }

  #read(string: RequestString, request: Request): Promise<Response> {
    const [name, intent] =
      request.intent === 'UPD' ? (['TFGETU', 'lock'] as const) : (['TFGET', 'read'] as const);
    return this.#file.perform(name, intent, (unit) => string.get(request, unit));
  }

  /** Reads a record again under its lock, on a string of its own, since a string holds only one. */
  async #hold(seen: Uint8Array, number: number | undefined): Promise<Response> {
    const { key } = this.#file.dataSet;
    const string = this.#file.dataSet.createString();
    const argument = key === undefined ? number : seen.subarray(key.offset, key.offset + key.length);
    const response = await this.#read(string, { sequence: 'DIR', intent: 'UPD', argument });
    if (response.record !== undefined) {
      this.#held.push({ string, record: response.record.slice() });
    }
    return response;
  }

  async #writeEach(
    records: readonly Uint8Array[],
    write: (record: Uint8Array, index: number) => Promise<Response>,
  ): Promise<TfResult> {
    for (const [index, record] of records.entries()) {
      const response = await write(record, index);
      if (response.returnCode !== 0) {
        return { returnCode: this.#returnCodeOf(response), records: records.slice(0, index) };
      }
    }
    return { returnCode: 0, records };
  }

  #returnCodeOf({ condition, returnCode, feedback, message }: Response): number {
    const { ddName } = this.#file;
    const exceptionBits = hex(returnCode, 2) + hex(feedback, 2);
    const fault =
      condition === 'keyChanged' ? RFI.RFI0015({ ddName }) : RFI.RFI0016({ ddName, exceptionBits });
    return RETURN_CODES[condition] ?? fail(fault, message);
  }

  #permit(access: 'retrieve' | 'update' | 'add'): void {
    const refusal = this.#file.refusal(access);
    if (refusal !== undefined) {
      fail(refusal.reason);
    }
  }
}

/** A short record keeps its length, unless the program has written into its padding. */
function unpadded(record: Uint8Array, before: Uint8Array): Uint8Array {
  const short = record.subarray(0, before.length);
  return Buffer.compare(fitted(short, record.length, BLANK), record) === 0 ? short : record;
}

/** Other requests go on to the next record if the one they found is erased before they can lock it. */
function isExact({ sequence, match }: Request): boolean {
  return sequence !== undefined && match !== 'KGE';
}
