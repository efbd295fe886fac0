import type { CodePage } from '@complete370/ebcdic';
import type { AlternateIndexEntry, ClusterEntry, KeyField } from '../catalog/entries.js';
import type { UnitOfWork } from '../store/unit-of-work.js';
import type { RequestString } from './request.js';

/** Bytes; text, which is encoded and padded with blanks; or the RBA or number of a record without a key. */
export type Key = Uint8Array | string | number;

export interface StoredRecord {
  readonly key: Uint8Array | number;
  readonly record: Uint8Array;
}

export interface OpenOptions {
  /** The default is `update`. */
  readonly access?: 'read' | 'update';
  /** Processes that all open with this count as one for SHAREOPTIONS, and rely on record locks. */
  readonly recordLevelSharing?: boolean;
  /** For keys given as text. The default is 037. */
  readonly codePage?: CodePage;
}

export interface BrowseOptions {
  /** The first and the last key in the direction of the browse. Either may be just a key's beginning. */
  readonly from?: Key;
  readonly to?: Key;
  /** Only the keys that start with this. */
  readonly prefix?: Uint8Array | string;
  readonly backward?: boolean;
}

/**
 * An open cluster or path. Without a unit of work, reading sees what is committed and a change commits by
 * itself. Refusals are `VsamError`s. Where a path has several records with a key, the key means the first.
 */
export interface DataSet {
  readonly name: string;
  readonly cluster: ClusterEntry;
  /** The index of a path. */
  readonly alternateIndex: AlternateIndexEntry | undefined;
  /** The key by which records are found, unless that is by RBA or number. */
  readonly key: KeyField | undefined;

  read(key: Key, unit?: UnitOfWork): Promise<Uint8Array | undefined>;
  /** Locks the record until the unit ends, waiting if need be. */
  readForUpdate(key: Key, unit: UnitOfWork): Promise<Uint8Array | undefined>;
  /** Returns the key, the RBA, or the number, which is one above the highest in use. */
  insert(record: Uint8Array, unit?: UnitOfWork): Promise<Uint8Array | number>;
  /** Fills a slot of a numbered cluster. */
  insertAt(number: number, record: Uint8Array, unit?: UnitOfWork): Promise<void>;
  update(key: Key, record: Uint8Array, unit?: UnitOfWork): Promise<void>;
  erase(key: Key, unit?: UnitOfWork): Promise<void>;
  /** Takes no locks. It reads ahead, so it may miss what others commit meanwhile. */
  browse(options?: BrowseOptions, unit?: UnitOfWork): AsyncIterableIterator<StoredRecord>;
  /** One lock on the whole cluster until the unit ends, which makes many changes much cheaper. */
  lockAll(unit: UnitOfWork): Promise<void>;
  /** A position for GET, PUT, POINT, ERASE and ENDREQ, at the first record. It needs no closing. */
  createString(): RequestString;
  /** Changes that were made through it still commit with their unit of work. */
  close(): Promise<void>;
}
