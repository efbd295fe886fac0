import { ATTENTION_KEYS } from '../generated/terminals.js';
import { OrderCode } from './codes.js';
import { hex } from './error.js';
import { RecordReader } from './record-reader.js';
import { RecordWriter } from './record-writer.js';
import type { AttentionKey, Input, InputField } from './types.js';

const KEYS_BY_CODE: ReadonlyMap<number, AttentionKey> = new Map(
  Object.entries(ATTENTION_KEYS).map(([key, { code }]) => [code, key as AttentionKey]),
);

const writer: RecordWriter = new RecordWriter();

/**
 * What a terminal sends for an attention key, or in answer to Read Modified (All) after one.
 * The fields' data are views of the record. It throws `DataStreamError`.
 */
export function decodeInput(record: Uint8Array): Input {
  const reader = new RecordReader(record);
  const code = reader.byte('an attention key');
  const key = KEYS_BY_CODE.get(code);
  if (key === undefined) {
    throw reader.fault(`${hex(code)} is not an attention key`);
  }
  if (reader.atEnd && ATTENTION_KEYS[key].sends === 'nothing') {
    return { key, fields: [] };
  }
  const cursor = reader.address('the cursor address');
  const fields: InputField[] = [];
  if (!reader.atEnd && reader.peek() !== OrderCode.SetBufferAddress) {
    fields.push({ data: readFieldData(reader) });
  }
  while (!reader.atEnd) {
    reader.offset++;
    fields.push({ address: reader.address('the address of a field'), data: readFieldData(reader) });
  }
  return { key, cursor, fields };
}

function readFieldData(reader: RecordReader): Uint8Array {
  const { record, offset } = reader;
  const next = record.indexOf(OrderCode.SetBufferAddress, offset);
  reader.offset = next < 0 ? record.length : next;
  return record.subarray(offset, reader.offset);
}

/** The opposite of `decodeInput`. */
export function encodeInput({ key, cursor, fields }: Input): Uint8Array {
  writer.start().byte(ATTENTION_KEYS[key].code);
  if (cursor !== undefined) {
    writer.address(cursor);
    for (const { address, data } of fields) {
      if (address !== undefined) {
        writer.byte(OrderCode.SetBufferAddress).address(address);
      }
      writer.bytes(data);
    }
  }
  return writer.finish();
}
