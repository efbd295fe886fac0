import { DataStreamError } from './error.js';
import { RecordReader } from './record-reader.js';
import { RecordWriter } from './record-writer.js';
import type { StructuredField } from './types.js';

/** Two bytes of length, which count themselves, and one of id. */
const HEADER_LENGTH: number = 3;

/** The fields that follow the first byte of a record, in either direction. */
export function parseStructuredFields(record: Uint8Array): StructuredField[] {
  const reader = new RecordReader(record, 1);
  const fields: StructuredField[] = [];
  do {
    const start = reader.offset;
    const stated = (reader.byte('a structured field') << 8) | reader.byte('a structured field');
    // The last field may give 0 for "the rest".
    const length = stated === 0 ? record.length - start : stated;
    if (length < HEADER_LENGTH || start + length > record.length) {
      throw new DataStreamError(start, `a structured field of ${length} bytes does not fit`);
    }
    fields.push({ id: record[reader.offset], data: record.subarray(start + HEADER_LENGTH, start + length) });
    reader.offset = start + length;
  } while (!reader.atEnd);
  return fields;
}

export function encodeStructuredFields(firstByte: number, fields: readonly StructuredField[]): Uint8Array {
  const writer = new RecordWriter().byte(firstByte);
  for (const { id, data } of fields) {
    writer.halfword(HEADER_LENGTH + data.length);
    writer.byte(id).bytes(data);
  }
  return writer.finish();
}
