import type { Condition } from '../errors.js';
import type { UnitOfWork } from '../store/unit-of-work.js';

/** The fields of an RPL. Each option defaults to the first of its values, as in the macro. */
export interface Request {
  readonly access?: 'KEY' | 'ADR';
  readonly sequence?: 'SEQ' | 'DIR' | 'SKP';
  readonly direction?: 'FWD' | 'BWD';
  readonly start?: 'ARD' | 'LRD';
  readonly intent?: 'NUP' | 'UPD' | 'NSP';
  readonly match?: 'KEQ' | 'KGE';
  readonly keyForm?: 'FKS' | 'GEN';
  /** A key, as long as KEYLEN with GEN; or an RBA, or a relative record number. */
  readonly argument?: Uint8Array | number;
  /** For GET. A longer record gives feedback 44, with the record, and the position stays. */
  readonly areaLength?: number;
}

export interface Response {
  /** For register 15: 0, 8 or 12. */
  readonly returnCode: number;
  readonly feedback: number;
  readonly condition: Condition;
  /** With a return code above 0: the data set, the key and the cause. */
  readonly message?: string;
  /** After GET. */
  readonly record?: Uint8Array;
  /** Of the record read, written or pointed at: its RBA in a nonindexed cluster, its number in a numbered one. */
  readonly address?: number;
  readonly number?: number;
}

/**
 * One position in a data set. It outlives units of work, and so does a record read for update; but the lock
 * does not, so a later PUT or ERASE gives feedback 20 if the record has changed. What VSAM would refuse is a
 * response; only a deadlock, an ended unit of work and a closed store reject.
 */
export interface RequestString {
  get(request: Request, unit: UnitOfWork): Promise<Response>;
  put(request: Request, record: Uint8Array, unit: UnitOfWork): Promise<Response>;
  point(request: Request, unit: UnitOfWork): Promise<Response>;
  erase(request: Request, unit: UnitOfWork): Promise<Response>;
  /** ENDREQ: gives up the position and the record read for update. */
  end(): Response;
}
