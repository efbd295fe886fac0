import type { MaybePromise } from '../programs/run-thread.js';
import type { OsContext } from './service.js';

/** One entry of an OPEN or CLOSE list. */
export interface ListEntry {
  /** Of the DCB or ACB. Only its first byte is known to be the program's. */
  readonly address: number;
  /** IBM's option byte, without the mark of the last entry. */
  readonly options: number;
}

/** Each gives a return code, and R15 gets the highest of the list. */
export interface AccessMethod {
  open(context: OsContext, entry: ListEntry): MaybePromise<number>;
  /** `isTemporary` is TYPE=T. */
  close(context: OsContext, entry: ListEntry, isTemporary: boolean): MaybePromise<number>;
}
