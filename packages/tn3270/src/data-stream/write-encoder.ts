import {
  ALL_ATTRIBUTES,
  encodeFieldAttribute,
  encodeWriteControl,
  EXTENDED_ATTRIBUTES,
  FIELD_ATTRIBUTE,
  hasExtendedAttributes,
  indexOfValue,
  setsFieldAttribute,
  type AttributeValue,
  type ExtendedAttribute,
} from './attributes.js';
import { BLANK, COMMAND_CODES, isText, OrderCode, SUBSTITUTE, WRITE_HEADER_LENGTH } from './codes.js';
import { RecordWriter } from './record-writer.js';
import type { ExtendedAttributes, FieldAttributes, Order, WriteCommand, WriteControl } from './types.js';

export interface EncodeOptions {
  /** Whether the terminal has the extended data stream. If not, colour and highlighting are left out. */
  readonly extended: boolean;
}

const HARMLESS: Uint8Array = Uint8Array.from({ length: 256 }, (_, byte) =>
  isText(byte) ? byte : SUBSTITUTE,
);

const [HIGHLIGHT, COLOR, CHARACTER_SET, BACKGROUND, VALIDATION, OUTLINING] = EXTENDED_ATTRIBUTES;

/** `encodeWrite` step by step, for a host that would rather not build the orders. One serves for write after write. */
export class WriteEncoder {
  readonly #writer: RecordWriter = new RecordWriter();
  #extended: boolean = false;

  /** Forgets a write that was not finished. */
  start(command: WriteCommand, control: WriteControl, { extended }: EncodeOptions): this {
    this.#extended = extended;
    this.#writer.start().pair(COMMAND_CODES[command][0], encodeWriteControl(control));
    return this;
  }

  setAddress(address: number): this {
    this.#writer.byte(OrderCode.SetBufferAddress).address(address);
    return this;
  }

  startField(field: FieldAttributes): this {
    if (this.#extended && hasExtendedAttributes(field)) {
      this.#attributeList(OrderCode.StartFieldExtended, field, true);
    } else {
      this.#writer.pair(OrderCode.StartField, encodeFieldAttribute(field));
    }
    return this;
  }

  /** At most `length` of the bytes. */
  text(text: Uint8Array, length: number = text.length): this {
    this.#writer.text(text, Math.min(length, text.length), HARMLESS);
    return this;
  }

  order(order: Order): this {
    const writer = this.#writer;
    switch (order.kind) {
      case 'text':
        return this.text(order.text);
      case 'setAddress':
        return this.setAddress(order.address);
      case 'startField':
        return this.startField(order);
      case 'modifyField':
        this.#modifyField(order);
        return this;
      case 'setAttribute':
        this.#setAttribute(order, order.reset ?? false);
        return this;
      case 'graphic':
        this.#character(order.byte, true);
        return this;
      case 'insertCursor':
        writer.byte(OrderCode.InsertCursor);
        return this;
      case 'programTab':
        writer.byte(OrderCode.ProgramTab);
        return this;
      case 'repeat':
        writer.byte(OrderCode.RepeatToAddress).address(order.stop);
        this.#character(order.byte, order.graphic ?? false);
        return this;
      case 'eraseUnprotected':
        writer.byte(OrderCode.EraseUnprotectedToAddress).address(order.stop);
        return this;
    }
  }

  /** The orders of a write that was encoded for the same kind of terminal, such as the fixed part of a screen. */
  ordersOf(record: Uint8Array): this {
    this.#writer.bytes(record.subarray(WRITE_HEADER_LENGTH));
    return this;
  }

  finish(): Uint8Array {
    return this.#writer.finish();
  }

  #character(byte: number, isGraphic: boolean): void {
    if (!isGraphic) {
      this.#writer.byte(HARMLESS[byte]);
    } else if (this.#extended && byte >= BLANK) {
      this.#writer.pair(OrderCode.GraphicEscape, byte);
    } else {
      this.#writer.byte(SUBSTITUTE);
    }
  }

  #modifyField(field: FieldAttributes): void {
    if (this.#extended) {
      this.#attributeList(OrderCode.ModifyField, field, setsFieldAttribute(field));
    } else if (setsFieldAttribute(field)) {
      this.startField(field);
    } else {
      throw new RangeError(
        'A terminal without the extended data stream cannot change only the look of a field',
      );
    }
  }

  #attributeList(code: OrderCode, field: FieldAttributes, withFieldAttribute: boolean): void {
    const writer = this.#writer;
    const countOffset = writer.pair(code, 0).length - 1;
    if (withFieldAttribute) {
      writer.pair(FIELD_ATTRIBUTE, encodeFieldAttribute(field));
    }
    // Spelled out, since a screen has many fields, and reading a property by a variable name is slow.
    this.#attribute(HIGHLIGHT, field.highlight);
    this.#attribute(COLOR, field.color);
    this.#attribute(CHARACTER_SET, field.characterSet);
    this.#attribute(BACKGROUND, field.background);
    this.#attribute(VALIDATION, field.validation);
    this.#attribute(OUTLINING, field.outlining);
    writer.replace(countOffset, (writer.length - countOffset - 1) / 2);
  }

  #attribute(attribute: ExtendedAttribute, value: AttributeValue | undefined): void {
    if (value !== undefined) {
      this.#writer.pair(attribute.type, attribute.codes[indexOfValue(attribute, value)]);
    }
  }

  #setAttribute(attributes: ExtendedAttributes, reset: boolean): void {
    if (!this.#extended) {
      return;
    }
    if (reset) {
      this.#writer.byte(OrderCode.SetAttribute).pair(ALL_ATTRIBUTES, 0);
    }
    for (const attribute of EXTENDED_ATTRIBUTES) {
      if (attributes[attribute.name] !== undefined && !attribute.fieldsOnly) {
        this.#writer.byte(OrderCode.SetAttribute);
        this.#attribute(attribute, attributes[attribute.name]);
      }
    }
  }
}
