import type { AttentionKey, Input } from '@complete370/tn3270';
import { BLANK, part } from '../../programs/bytes.js';
import { toUpperCase } from '../../terminals/input-buffer.js';
import type { Terminal } from '../../terminals/terminal.js';
import type { MapLayout } from './map-layout.js';
import type { ScreenPosition } from './screen-map.js';

export interface MapInput {
  readonly key: AttentionKey;
  /** Clear and the PA keys do not tell it. */
  readonly cursor?: ScreenPosition & { readonly field?: string };
  /** The fields that were entered, without trailing blanks. */
  readonly values: Readonly<Record<string, string | undefined>>;
  /** The fields that came without their data, because the light pen sent the input. */
  readonly selected: readonly string[];
  /** The fields in which the DUP key was pressed. They have no value. */
  readonly duplicated: readonly string[];
}

const DUP: number = 0x1c;
/** No field's name is taken already. An object with no prototype at all would be slower. */
const NO_PROPERTIES: object = Object.create(null) as object;

/** Hidden fields keep their case, since they hold passwords. */
export function mapRead(
  layout: MapLayout,
  { key, cursor, fields }: Input,
  { upperCase, codePage }: Pick<Terminal, 'upperCase' | 'codePage'>,
): MapInput {
  const values = Object.create(NO_PROPERTIES) as Record<string, string>;
  const selected: string[] = [];
  const duplicated: string[] = [];
  for (const { address, data } of fields) {
    const placed = address === undefined ? undefined : layout.fieldStartingAt(address);
    if (placed?.field.name === undefined) {
      continue;
    }
    const { name, open, display } = placed.field;
    if (key === 'SELECT') {
      selected.push(name);
    } else if (data.includes(DUP)) {
      duplicated.push(name);
    } else {
      const bytes = withoutBlanks(open ? data : part(data, 0, placed.length));
      const translates = upperCase && display !== 'hidden';
      values[name] = codePage.decode(translates ? toUpperCase(bytes, codePage) : bytes);
    }
  }
  if (cursor === undefined) {
    return { key, values, selected, duplicated };
  }
  const { row, column } = layout.positionOf(cursor);
  const position = { row, column, field: layout.fieldAround(cursor)?.field.name };
  return { key, values, selected, duplicated, cursor: position };
}

function withoutBlanks(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (bytes[end - 1] === BLANK) {
    end--;
  }
  return part(bytes, 0, end);
}
