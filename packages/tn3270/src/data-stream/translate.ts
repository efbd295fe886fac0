// Carries the text of a record from one code page to another. Orders and their operands stay as they are.
import { ALL_ATTRIBUTES, CHARACTER_SET } from './attributes.js';
import { BLANK, GRAPHIC_CHARACTER_SET, OrderCode } from './codes.js';
import { RecordWriter } from './record-writer.js';

export interface TextMapping {
  readonly table: Uint8Array;
  /** Characters that go out as a character of the graphic set instead. */
  readonly toGraphic?: ReadonlyMap<number, number>;
  /** Characters of the graphic set that become plain ones. */
  readonly fromGraphic?: ReadonlyMap<number, number>;
}

const writer: RecordWriter = new RecordWriter();

/** The bytes that follow an order's code. The character of a repeat is text, and so is not counted. */
function operandLength(record: Uint8Array, offset: number): number {
  const code: OrderCode = record[offset];
  switch (code) {
    case OrderCode.StartField:
    case OrderCode.GraphicEscape:
      return 1;
    case OrderCode.SetBufferAddress:
    case OrderCode.EraseUnprotectedToAddress:
    case OrderCode.RepeatToAddress:
    case OrderCode.SetAttribute:
      return 2;
    case OrderCode.StartFieldExtended:
    case OrderCode.ModifyField:
      return 1 + 2 * (record[offset + 1] ?? 0);
    default:
      return 0;
  }
}

/** Follows the orders that switch text to the graphic set, which is the same in every code page. */
class CharacterSetTracker {
  #field: boolean = false;
  #characters: boolean = false;

  get graphic(): boolean {
    return this.#field || this.#characters;
  }

  follow(record: Uint8Array, start: number, end: number): void {
    const code: OrderCode = record[start];
    if (code === OrderCode.StartField || code === OrderCode.StartFieldExtended) {
      this.#field = false;
      for (let pair = start + 2; pair < end; pair += 2) {
        this.#field ||= record[pair] === CHARACTER_SET && record[pair + 1] === GRAPHIC_CHARACTER_SET;
      }
    } else if (code === OrderCode.SetAttribute) {
      if (record[start + 1] === CHARACTER_SET || record[start + 1] === ALL_ATTRIBUTES) {
        this.#characters = record[start + 2] === GRAPHIC_CHARACTER_SET;
      }
    }
  }
}

/** A malformed record comes out as malformed as it went in. */
export function translateOrders(record: Uint8Array, headerLength: number, mapping: TextMapping): Uint8Array {
  const { table, toGraphic, fromGraphic } = mapping;
  const characterSet = new CharacterSetTracker();
  writer.start().bytes(record.subarray(0, headerLength));
  for (let offset = headerLength; offset < record.length;) {
    const byte = record[offset];
    if (byte >= BLANK) {
      const graphic = toGraphic?.get(byte);
      if (characterSet.graphic) {
        writer.byte(byte);
      } else if (graphic === undefined) {
        writer.byte(table[byte]);
      } else {
        writer.byte(OrderCode.GraphicEscape).byte(graphic);
      }
      offset++;
      continue;
    }
    const end = Math.min(record.length, offset + 1 + operandLength(record, offset));
    const escaped = (byte as OrderCode) === OrderCode.GraphicEscape;
    const plain = escaped ? fromGraphic?.get(record[offset + 1]) : undefined;
    if (plain === undefined) {
      characterSet.follow(record, offset, end);
      for (let index = offset; index < end; index++) {
        writer.byte(record[index]);
      }
    } else {
      writer.byte(plain);
    }
    offset = end;
  }
  return writer.finish();
}

enum ScsControl {
  VerticalChannelSelect = 0x04,
  GraphicEscape = 0x08,
  SetAttribute = 0x28,
  /** Followed by a class, and a count that includes itself. */
  ControlSequence = 0x2b,
  PresentationPosition = 0x34,
  /** Followed by a count of the bytes after it. */
  Transparent = 0x35,
}

function scsOperandLength(data: Uint8Array, offset: number): number {
  const code: ScsControl = data[offset];
  switch (code) {
    case ScsControl.VerticalChannelSelect:
    case ScsControl.GraphicEscape:
      return 1;
    case ScsControl.SetAttribute:
    case ScsControl.PresentationPosition:
      return 2;
    case ScsControl.ControlSequence:
      return 1 + (data[offset + 2] ?? 0);
    case ScsControl.Transparent:
      return 1 + (data[offset + 1] ?? 0);
    default:
      return 0;
  }
}

/** The same for an SNA character string, the data stream of most printers. */
export function translateScs(data: Uint8Array, table: Uint8Array): Uint8Array {
  const translated = Uint8Array.from(data);
  for (let offset = 0; offset < data.length; offset += 1 + scsOperandLength(data, offset)) {
    if (data[offset] >= BLANK) {
      translated[offset] = table[data[offset]];
    }
  }
  return translated;
}
