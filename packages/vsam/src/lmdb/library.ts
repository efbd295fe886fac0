import type * as lmdb from 'lmdb';
import { messageOf, StoreError } from '../errors.js';

export type Lmdb = typeof lmdb;

/** Loaded on first use, so that a command that opens no store does not pay for the native module. */
export function loadLmdb(): Promise<Lmdb> {
  return import('lmdb');
}

/** Turns an error of lmdb or of the file system into one that names the store and the cause. */
export function storeError(folder: string, error: unknown): StoreError {
  if (error instanceof StoreError) {
    return error;
  }
  const cause = messageOf(error);
  if (/no space|quota|too large|MDB_MAP_FULL/i.test(cause)) {
    return diskFull(folder);
  }
  // LMDB reports a write that was cut short, as by a quota, as an I/O error.
  if (/input\/output error/i.test(cause)) {
    const message = `The store in ${folder} could not be written, and the change was not made`;
    return new StoreError('full', `${message}: the disk is full or failing`);
  }
  if (/MDB_(CORRUPTED|INVALID|PAGE_NOTFOUND|BAD_TXN|CURSOR_FULL)/.test(cause)) {
    return damaged(folder, cause);
  }
  return new StoreError('unavailable', `The store in ${folder} cannot be used: ${cause}`);
}

export function diskFull(folder: string): StoreError {
  return new StoreError(
    'full',
    `There is no room on the disk for the store in ${folder}; the change was not made`,
  );
}

export function damaged(folder: string, cause: string): StoreError {
  return new StoreError('damaged', `The store in ${folder} is damaged: ${cause}. Restore it from a backup.`);
}
