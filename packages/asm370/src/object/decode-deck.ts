import { codePage } from '@complete370/ebcdic';
import { readNumber } from '../bytes.js';
import { hex } from '../hex.js';
import {
  CARD,
  CARD_LENGTH,
  CARD_MARK,
  DATA_BYTES,
  ITEM,
  ITEM_TYPE,
  NAME_LENGTH,
  ObjectDeckError,
  RLD_FLAG,
  RLD_TYPES,
  SECTION_FLAG,
} from './deck-layout.js';
import {
  isSection,
  type EntryLabel,
  type ExternalSymbol,
  type ObjectModule,
  type ObjectRelocation,
  type TextBlock,
} from './object-module.js';

const BLANK_ID = 0x4040;
const SECTION_FLAG_BITS = 0x0f;

/** The object module of a deck that holds one. Throws `ObjectDeckError`, naming the record and the fault. */
export function decodeObjectDeck(bytes: Uint8Array): ObjectModule {
  const objects = decodeObjectDecks(bytes);
  if (objects.length > 1) {
    throw new ObjectDeckError(`The file holds ${objects.length} object decks, where one is expected`);
  }
  return objects[0];
}

/** The object modules of decks that follow each other in one file. */
export function decodeObjectDecks(bytes: Uint8Array): ObjectModule[] {
  if (bytes.length === 0 || bytes.length % CARD_LENGTH !== 0) {
    throw new ObjectDeckError(`An object deck has 80-byte records, but this file has ${bytes.length} bytes`);
  }
  const decks: DeckReader[] = [new DeckReader()];
  for (let offset = 0; offset < bytes.length; offset += CARD_LENGTH) {
    const card = bytes.subarray(offset, offset + CARD_LENGTH);
    if (decks[decks.length - 1].ended && card[0] === CARD_MARK) {
      decks.push(new DeckReader());
    }
    decks[decks.length - 1].read(card, offset / CARD_LENGTH + 1);
  }
  return decks.map((deck) => deck.finish());
}

function textOf(bytes: Uint8Array, offset: number, length: number): string {
  return codePage(37)
    .decode(bytes.subarray(offset, offset + length))
    .trimEnd();
}

class DeckReader {
  ended: boolean = false;
  #record: number = 0;
  #entry: ObjectModule['entry'];
  readonly #indexes: Map<number, number> = new Map();
  readonly #symbols: ExternalSymbol[] = [];
  readonly #labels: EntryLabel[] = [];
  readonly #text: TextBlock[] = [];
  readonly #relocations: ObjectRelocation[] = [];
  readonly #control: string[] = [];
  /** A label may come before its section, and a section's length as late as END. */
  readonly #atEnd: { record: number; action: () => void }[] = [];

  read(card: Uint8Array, record: number): void {
    this.#record = record;
    const type = textOf(card, CARD.type, 3);
    if (card[0] !== CARD_MARK) {
      this.#control.push(textOf(card, 0, CARD_LENGTH));
    } else if (type === 'ESD') {
      this.#readDictionary(card);
    } else if (type === 'TXT') {
      this.#defer(() => this.#readText(card));
    } else if (type === 'RLD') {
      this.#defer(() => this.#readRelocations(this.#dataOf(card)));
    } else if (type === 'END') {
      this.#readEnd(card);
    } else if (type !== 'SYM') {
      this.#fail('it is none of ESD, TXT, RLD, SYM and END');
    }
  }

  finish(): ObjectModule {
    if (!this.ended) {
      throw new ObjectDeckError('The file has no END record: it is cut short, or is no object deck');
    }
    for (const { record, action } of this.#atEnd) {
      this.#record = record;
      action();
    }
    return {
      symbols: this.#symbols,
      labels: this.#labels,
      text: this.#text,
      relocations: this.#relocations,
      entry: this.#entry,
      control: this.#control,
    };
  }

  #defer(action: () => void): void {
    this.#atEnd.push({ record: this.#record, action });
  }

  #fail(cause: string): never {
    throw new ObjectDeckError(`Record ${this.#record} of the object deck is damaged: ${cause}`);
  }

  #dataOf(card: Uint8Array): Uint8Array {
    const count = readNumber(card, CARD.count, 2);
    if (count > DATA_BYTES) {
      this.#fail(`it claims ${count} bytes of data`);
    }
    return card.subarray(CARD.data, CARD.data + count);
  }

  #indexOf(id: number): number {
    return this.#indexes.get(id) ?? this.#fail(`no ESD item has the id ${id}`);
  }

  #sectionHolding(id: number, address: number, length: number): number {
    const index = this.#indexOf(id);
    const section = this.#symbols[index];
    if (!isSection(section) || address < section.address) {
      this.#fail(`address ${hex(address, 6)} lies in no section`);
    }
    if (address + length > section.address + section.length) {
      this.#fail(`address ${hex(address, 6)} lies past the end of its section`);
    }
    return index;
  }

  #readDictionary(card: Uint8Array): void {
    let id = readNumber(card, CARD.id, 2);
    for (let offset = 0; offset < this.#dataOf(card).length; offset += ITEM.size) {
      const item = card.subarray(CARD.data + offset, CARD.data + offset + ITEM.size);
      if (item[ITEM.type] === ITEM_TYPE.LD) {
        this.#defer(() => this.#readLabel(item));
      } else {
        this.#indexes.set(id++, this.#symbols.length);
        this.#symbols.push(this.#symbolOf(item));
      }
    }
  }

  #readLabel(item: Uint8Array): void {
    const address = readNumber(item, ITEM.address, 3);
    const section = this.#indexOf(readNumber(item, ITEM.length + 1, 2));
    if (!isSection(this.#symbols[section])) {
      this.#fail('a label lies in no section');
    }
    this.#labels.push({ name: textOf(item, 0, NAME_LENGTH), section, address });
  }

  #symbolOf(item: Uint8Array): ExternalSymbol {
    const name = textOf(item, 0, NAME_LENGTH);
    const type = item[ITEM.type];
    const length = readNumber(item, ITEM.length, 3);
    const flags = item[ITEM.flags] & SECTION_FLAG_BITS;
    if (type === ITEM_TYPE.ER || type === ITEM_TYPE.WX) {
      return { kind: 'reference', name, weak: type === ITEM_TYPE.WX };
    }
    if (type === ITEM_TYPE.XD) {
      return { kind: 'pseudo-register', name, length, alignment: flags + 1 };
    }
    if (type !== ITEM_TYPE.SD && type !== ITEM_TYPE.PC && type !== ITEM_TYPE.CM) {
      this.#fail(`X'${hex(type, 2)}' is no type of ESD item`);
    }
    return {
      kind: type === ITEM_TYPE.CM ? 'common' : 'section',
      name,
      address: readNumber(item, ITEM.address, 3),
      length,
      amode: ([24, 24, 31, 'ANY'] as const)[flags & SECTION_FLAG.amodeAny],
      rmode: flags & SECTION_FLAG.rmodeAny ? 'ANY' : 24,
      readOnly: (flags & SECTION_FLAG.readOnly) !== 0,
    };
  }

  #readText(card: Uint8Array): void {
    const bytes = Uint8Array.from(this.#dataOf(card));
    const address = readNumber(card, CARD.address, 3);
    const section = this.#sectionHolding(readNumber(card, CARD.id, 2), address, bytes.length);
    this.#text.push({ section, address, bytes });
  }

  #readRelocations(data: Uint8Array): void {
    let ids = data;
    let sameIds = false;
    for (let offset = 0; offset < data.length; offset += 4) {
      if (!sameIds) {
        ids = data.subarray(offset);
        offset += 4;
      }
      if (offset + 4 > data.length) {
        this.#fail('its last RLD item is incomplete');
      }
      const flags = data[offset];
      const type = RLD_TYPES[(flags >> RLD_FLAG.typeShift) & 3];
      const length = ((flags >> RLD_FLAG.lengthShift) & 3) + (flags & RLD_FLAG.long ? 5 : 1);
      const address = readNumber(data, offset + 1, 3);
      this.#relocations.push({
        type,
        section: this.#sectionHolding(readNumber(ids, 2, 2), address, length),
        address,
        length,
        target: type === 'CXD' ? undefined : this.#indexOf(readNumber(ids, 0, 2)),
        negative: (flags & RLD_FLAG.negative) !== 0,
      });
      sameIds = (flags & RLD_FLAG.sameIds) !== 0;
    }
  }

  #readEnd(card: Uint8Array): void {
    this.ended = true;
    const id = readNumber(card, CARD.id, 2);
    const name = textOf(card, CARD.data, NAME_LENGTH);
    if (id !== BLANK_ID && id !== 0) {
      this.#entry = { target: this.#indexOf(id), address: readNumber(card, CARD.address, 3) };
    } else if (name !== '') {
      this.#entry = { target: this.#symbols.length, address: 0 };
      this.#symbols.push({ kind: 'reference', name, weak: false });
    }
    const open = this.#symbols.findIndex((symbol) => symbol.kind === 'section' && symbol.length === 0);
    const section = this.#symbols[open];
    if (card[CARD.endLength] === 0 && isSection(section)) {
      this.#symbols[open] = { ...section, length: readNumber(card, CARD.endLength, 4) };
    }
  }
}
