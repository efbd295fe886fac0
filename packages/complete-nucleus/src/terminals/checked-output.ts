import { TAW } from '@complete370/messages/groups/taw';
import { checkWrite, DataStreamError, encodeWrite, parseOutbound, parseWrite } from '@complete370/tn3270';
import { fail } from '../programs/abend.js';
import { pooledBytes } from '../programs/bytes.js';
import { EncodedWrite, writeHeader } from './encoded-write.js';
import { eraseCommandFor, type Terminal } from './terminal.js';
import { breakLines } from './text-lines.js';

const WRITE_STRUCTURED_FIELD: number = 0xf3;
const READ_PARTITION: number = 0x01;

export interface StructuredRecord {
  readonly record: Uint8Array;
  readonly expectsReply: boolean;
}

export function checkedLines(text: Uint8Array, width: number, betweenWords: boolean): Uint8Array[] {
  return breakLines(text, width, betweenWords, () => fail(TAW.TAW0003));
}

/** `stream` starts with the write control character. It is rebuilt only to leave out what the terminal lacks. */
export function checkedWrite(
  stream: Uint8Array,
  erase: boolean,
  { size, connection: { device } }: Pick<Terminal, 'size' | 'connection'>,
): EncodedWrite {
  const command = erase ? eraseCommandFor(size) : 'write';
  const record = prefixed(writeHeader(command, {})[0], stream);
  const options = { rows: size.rows, columns: size.columns };
  const { control } = parsed(() => checkWrite(record, options));
  return new EncodedWrite(
    command,
    control,
    device.extended ? record : encodeWrite(parseWrite(record), device),
  );
}

export function checkedStructuredFields(fields: Uint8Array): StructuredRecord {
  const record = prefixed(WRITE_STRUCTURED_FIELD, fields);
  const outbound = parsed(() => parseOutbound(record));
  const expectsReply = 'fields' in outbound && outbound.fields.at(-1)?.id === READ_PARTITION;
  return { record, expectsReply };
}

function prefixed(command: number, data: Uint8Array): Uint8Array {
  const record = pooledBytes(1 + data.length);
  record[0] = command;
  record.set(data, 1);
  return record;
}

/** A terminal may lock up or disconnect on a bad data stream, so none gets through. */
function parsed<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof DataStreamError) {
      fail(TAW.TAW0003, error.message);
    }
    throw error;
  }
}
