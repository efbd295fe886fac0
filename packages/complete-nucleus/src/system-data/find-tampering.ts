import { CONTAINERS } from '../generated/system-data.js';
import { TamperError } from './errors.js';
import { decodeKey, OBJECT_OFFSET, type RecordKey } from './record-key.js';
import type { SealedValues } from './sealed-values.js';
import { ALL_VIEWS, type View } from './views.js';

/** Describes each record that fails the tamper check, and each value that has lost a part. */
export async function findTampering(values: SealedValues): Promise<string[]> {
  const problems = new Set<string>();
  for (const { name } of CONTAINERS) {
    for await (const [record, isSound] of values.inspect(name)) {
      const key = decodeKey(viewOf(record, name), record);
      if (!isSound || (!key.view.open && key.subrecord === 0 && !(await isWhole(values, key)))) {
        problems.add(new TamperError(key).message);
      }
    }
  }
  return [...problems];
}

function viewOf(record: Uint8Array, container: View['container']): View {
  const id = Buffer.from(record.subarray(0, OBJECT_OFFSET)).readUInt16BE();
  const known = ALL_VIEWS.find((view) => view.id === id && view.container === container);
  return known ?? { name: container, id, container, open: true };
}

async function isWhole(values: SealedValues, key: RecordKey): Promise<boolean> {
  try {
    await values.read(key);
    return true;
  } catch (error) {
    if (error instanceof TamperError) {
      return false;
    }
    throw error;
  }
}
