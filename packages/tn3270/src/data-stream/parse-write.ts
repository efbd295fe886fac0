import { MAX_BUFFER_SIZE } from './address.js';
import { decodeWriteControl } from './attributes.js';
import { commandOf, DEFAULT_SIZE, isWriteCommand } from './codes.js';
import { DataStreamError, hex } from './error.js';
import { checkOrders, parseOrders } from './parse-orders.js';
import { RecordReader } from './record-reader.js';
import { parseStructuredFields } from './structured-fields.js';
import type { Outbound, ScreenSize, Write, WriteCommand } from './types.js';

/** What is known of the terminal. A `Device` will do. */
export interface ParseOptions extends Partial<ScreenSize> {
  /** With false, the orders of the extended data stream are errors. */
  readonly extended?: boolean;
  /** The size that the screen has now, which a plain Write keeps. Without it, the alternate size. */
  readonly currentSize?: ScreenSize;
}

const WRITE_CONTROL: string = 'the write control character';

/** Parses any record from a host, strictly. It throws `DataStreamError`. */
export function parseOutbound(record: Uint8Array, options: ParseOptions = {}): Outbound {
  const code = new RecordReader(record).byte('a command');
  const command = commandOf(code);
  switch (command) {
    case undefined:
      throw new DataStreamError(0, `${hex(code)} is not a command`);
    case 'write':
    case 'eraseWrite':
    case 'eraseWriteAlternate': {
      const reader = new RecordReader(record, 1, bufferSize(command, options));
      const control = decodeWriteControl(reader.byte(WRITE_CONTROL));
      return { command, control, orders: parseOrders(reader, options.extended ?? true) };
    }
    case 'writeStructuredField':
      if (options.extended === false) {
        throw new DataStreamError(0, 'structured fields need a terminal with the extended data stream');
      }
      return { command, fields: parseStructuredFields(record) };
    default:
      if (record.length > 1) {
        throw new DataStreamError(1, `command ${hex(code)} takes no data`);
      }
      return { command };
  }
}

/** Like `parseOutbound`, for a record that must be one of the three writes. */
export function parseWrite(record: Uint8Array, options: ParseOptions = {}): Write {
  const parsed = parseOutbound(record, options);
  if (!('orders' in parsed)) {
    throw new DataStreamError(0, `${hex(record[0])} is not a write command`);
  }
  return parsed;
}

/** Throws what `parseWrite` would, and gives its result without the orders, in a fraction of its time. */
export function checkWrite(record: Uint8Array, options: ParseOptions = {}): Omit<Write, 'orders'> {
  const command = commandOf(record[0]);
  if (!isWriteCommand(command)) {
    return parseWrite(record, options);
  }
  const reader = new RecordReader(record, 1, bufferSize(command, options));
  const control = decodeWriteControl(reader.byte(WRITE_CONTROL));
  checkOrders(reader, options.extended ?? true);
  return { command, control };
}

function bufferSize(command: WriteCommand, { rows, columns, currentSize }: ParseOptions): number {
  if (rows === undefined || columns === undefined) {
    return MAX_BUFFER_SIZE;
  }
  const size = command === 'eraseWrite' ? DEFAULT_SIZE : command === 'write' ? currentSize : undefined;
  return size === undefined ? rows * columns : size.rows * size.columns;
}
