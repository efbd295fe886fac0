import type { UnitOfWork } from '@complete370/vsam';
import { TamperError } from './errors.js';
import type { RecordKey } from './record-key.js';
import type { SealedValues, Value } from './sealed-values.js';

/** What one view holds under one key. */
export interface Item {
  readonly key: RecordKey;
  /** Of the physical record, which other views may share. */
  readonly stamp: bigint;
  /** Bytes in an open view, and otherwise a document. */
  readonly content: unknown;
}

/** A physical record of the monitor's views is a JSON object in UTF-8, with a property for each view. */
type Documents = Record<string, unknown>;

function documentsIn(value: Value | undefined): Documents {
  return value === undefined ? {} : (JSON.parse(new TextDecoder().decode(value.data)) as Documents);
}

export function itemIn(key: RecordKey, value: Value | undefined): Item | undefined {
  const content = key.view.open ? value?.data : documentsIn(value)[key.view.name];
  return value === undefined || content === undefined ? undefined : { key, stamp: value.stamp, content };
}

/** An item under its lock. */
export interface LockedItem {
  readonly item: Item | undefined;
  /** Set if the record fails the tamper check. Saving then replaces all of it. */
  readonly tampering: TamperError | undefined;
  /** Without content, deletes. It gives the new time stamp. */
  save(content: unknown): Promise<bigint>;
}

export async function lockItem(values: SealedValues, key: RecordKey, unit: UnitOfWork): Promise<LockedItem> {
  await values.lock(key, unit);
  const found = await values.read(key, unit).catch((error: unknown) => {
    if (error instanceof TamperError) {
      return error;
    }
    throw error;
  });
  const value = found instanceof TamperError ? undefined : found;
  return {
    item: itemIn(key, value),
    tampering: found instanceof TamperError ? found : undefined,
    save: (content) => values.replace(key, dataWith(key, value, content), unit),
  };
}

function dataWith({ view }: RecordKey, value: Value | undefined, content: unknown): Uint8Array | undefined {
  if (view.open) {
    return content as Uint8Array | undefined;
  }
  const text = JSON.stringify({ ...documentsIn(value), [view.name]: content });
  return text === '{}' ? undefined : Buffer.from(text);
}
