import {
  ALL_ATTRIBUTES,
  decodeFieldAttribute,
  EXTENDED_ATTRIBUTES,
  FIELD_ATTRIBUTE,
  TRANSPARENCY,
} from './attributes.js';
import { BLANK, isText, OrderCode, TEXT_BYTES } from './codes.js';
import { endOfCharacters } from './end-of-characters.js';
import { hex } from './error.js';
import type { RecordReader } from './record-reader.js';
import type { Order } from './types.js';

const EXTENDED_ORDERS: readonly OrderCode[] = [
  OrderCode.StartFieldExtended,
  OrderCode.SetAttribute,
  OrderCode.ModifyField,
];

const SET_ADDRESS_OPERAND: string = 'the address of Set Buffer Address';
const START_FIELD_OPERAND: string = 'the attribute of Start Field';

/** Reads to the end of the record. Text orders are views of it, not copies. */
export function parseOrders(reader: RecordReader, extended: boolean): Order[] {
  const { record } = reader;
  const orders: Order[] = [];
  while (!reader.atEnd) {
    const start = reader.offset;
    reader.offset = endOfText(record, start);
    if (reader.offset > start) {
      orders.push({ kind: 'text', text: record.subarray(start, reader.offset) });
    } else {
      orders.push(parseOrder(reader, extended));
    }
  }
  return orders;
}

/** The same checks, for a record that is passed on as it is. The common orders are never built. */
export function checkOrders(reader: RecordReader, extended: boolean): void {
  const { record } = reader;
  const bytes = new DataView(record.buffer, record.byteOffset, record.length);
  while ((reader.offset = endOfCharacters(bytes, reader.offset, record.length)) < record.length) {
    const code: OrderCode = record[reader.offset];
    if (code === OrderCode.SetBufferAddress) {
      reader.offset++;
      reader.address(SET_ADDRESS_OPERAND);
    } else if (code === OrderCode.StartField) {
      reader.offset++;
      reader.byte(START_FIELD_OPERAND);
    } else if (TEXT_BYTES[code] === 1) {
      reader.offset++;
    } else {
      parseOrder(reader, extended);
    }
  }
}

function endOfText(record: Uint8Array, start: number): number {
  const { length } = record;
  const textBytes = TEXT_BYTES;
  let end = start;
  while (end < length && textBytes[record[end]] === 1) {
    end++;
  }
  return end;
}

function parseOrder(reader: RecordReader, extended: boolean): Order {
  const code: OrderCode = reader.byte('an order');
  if (!extended && EXTENDED_ORDERS.includes(code)) {
    throw reader.fault(`order ${hex(code)} needs a terminal with the extended data stream`);
  }
  switch (code) {
    case OrderCode.SetBufferAddress:
      return { kind: 'setAddress', address: reader.address(SET_ADDRESS_OPERAND) };
    case OrderCode.StartField:
      return startField(reader.byte(START_FIELD_OPERAND));
    case OrderCode.StartFieldExtended:
      return parseAttributeList(reader, startField(0));
    case OrderCode.ModifyField:
      return parseAttributeList(reader, { kind: 'modifyField' });
    case OrderCode.SetAttribute:
      return parseSetAttribute(reader);
    case OrderCode.InsertCursor:
      return { kind: 'insertCursor' };
    case OrderCode.ProgramTab:
      return { kind: 'programTab' };
    case OrderCode.GraphicEscape:
      return { kind: 'graphic', byte: parseGraphic(reader) };
    case OrderCode.RepeatToAddress:
      return parseRepeat(reader);
    case OrderCode.EraseUnprotectedToAddress:
      return { kind: 'eraseUnprotected', stop: reader.address('the address of Erase Unprotected') };
    default:
      throw reader.fault(`${hex(code)} is neither an order nor a character`);
  }
}

/** Spelled out, since a screen has many and spreading an object is slow. */
function startField(byte: number): Order {
  const { protected: isProtected, numeric, display, modified } = decodeFieldAttribute(byte);
  return { kind: 'startField', protected: isProtected, numeric, display, modified };
}

function parseGraphic(reader: RecordReader): number {
  const byte = reader.byte('the character of Graphic Escape');
  if (byte < BLANK) {
    throw reader.fault(`Graphic Escape needs a character, not ${hex(byte)}`);
  }
  return byte;
}

function parseRepeat(reader: RecordReader): Order {
  const stop = reader.address('the address of Repeat to Address');
  const byte = reader.byte('the character of Repeat to Address');
  if ((byte as OrderCode) === OrderCode.GraphicEscape) {
    return { kind: 'repeat', stop, byte: parseGraphic(reader), graphic: true };
  }
  if (!isText(byte)) {
    throw reader.fault(`Repeat to Address needs a character, not ${hex(byte)}`);
  }
  return { kind: 'repeat', stop, byte };
}

function parseSetAttribute(reader: RecordReader): Order {
  if (reader.peek() !== ALL_ATTRIBUTES) {
    return parseAttribute(reader, 'character', { kind: 'setAttribute' });
  }
  reader.offset++;
  if (reader.byte('an attribute value') !== 0) {
    throw reader.fault(`resetting all attributes takes the value ${hex(0)}`);
  }
  return { kind: 'setAttribute', reset: true };
}

function parseAttributeList(reader: RecordReader, order: Order): Order {
  for (let count = reader.byte('the number of attributes'); count > 0; count--) {
    parseAttribute(reader, 'field', order);
  }
  return order;
}

/** Adds it to the order. */
function parseAttribute(reader: RecordReader, owner: 'field' | 'character', order: Order): Order {
  const type = reader.byte('an attribute type');
  if (type === FIELD_ATTRIBUTE && owner === 'field') {
    return Object.assign(order, decodeFieldAttribute(reader.byte('an attribute value')));
  }
  if (type === TRANSPARENCY) {
    // It says how text covers graphics, and there are none here.
    reader.byte('an attribute value');
    return order;
  }
  const attribute = EXTENDED_ATTRIBUTES.find((candidate) => candidate.type === type);
  if (attribute === undefined || (attribute.fieldsOnly && owner !== 'field')) {
    throw reader.fault(`${hex(type)} is not a type of ${owner} attribute`);
  }
  const code = reader.byte('an attribute value');
  const index = attribute.codes.indexOf(code);
  if (index < 0) {
    throw reader.fault(`${hex(code)} is not a value of ${attribute.name}`);
  }
  (order as Record<string, unknown>)[attribute.name] = attribute.values[index];
  return order;
}
