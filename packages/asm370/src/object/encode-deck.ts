import { codePage } from '@complete370/ebcdic';
import { writeNumber } from '../bytes.js';
import {
  BLANK,
  CARD,
  CARD_LENGTH,
  CARD_MARK,
  DATA_BYTES,
  ITEM,
  ITEM_TYPE,
  ITEMS_PER_CARD,
  NAME_LENGTH,
  ObjectDeckError,
  RLD_FLAG,
  RLD_TYPES,
  SECTION_FLAG,
} from './deck-layout.js';
import type {
  ExternalSymbol,
  ObjectModule,
  ObjectRelocation,
  SectionDefinition,
  TextBlock,
} from './object-module.js';

const HIGHEST_ID = 0x7fff;

interface DictionaryItem {
  readonly bytes: Uint8Array;
  /** Labels have none. */
  readonly id?: number;
}

/** A standard OS object deck. Throws `ObjectDeckError` for an external name of over eight characters. */
export function encodeObjectDeck(object: ObjectModule): Uint8Array {
  if (object.symbols.length > HIGHEST_ID) {
    throw new ObjectDeckError(`An object deck holds at most ${HIGHEST_ID} external symbols`);
  }
  const cards = [
    ...dictionaryCards(object),
    ...object.text.flatMap(textCards),
    ...relocationCards(object.relocations),
    endCard(object),
  ];
  cards.forEach((card, index) => card.set(ebcdic(String(index + 1).padStart(8, '0')), CARD.sequence));
  const control = (object.control ?? []).map((text) =>
    ebcdic(text.padEnd(CARD_LENGTH).slice(0, CARD_LENGTH)),
  );
  return new Uint8Array(Buffer.concat([...cards, ...control]));
}

function ebcdic(text: string): Uint8Array {
  return codePage(37).encode(text, '?');
}

function newCard(type: string, data?: ArrayLike<number>): Uint8Array {
  const card = new Uint8Array(CARD_LENGTH).fill(BLANK);
  card[0] = CARD_MARK;
  card.set(ebcdic(type), CARD.type);
  if (data !== undefined) {
    writeNumber(card, CARD.count, 2, data.length);
    card.set(data, CARD.data);
  }
  return card;
}

function newItem(name: string, type: number, address: number, flags: number, length?: number): Uint8Array {
  if (name.length > NAME_LENGTH) {
    throw new ObjectDeckError(`The external name ${name} is longer than an object deck's 8 characters`);
  }
  const item = new Uint8Array(ITEM.size).fill(BLANK);
  item.set(ebcdic(name));
  item[ITEM.type] = type;
  writeNumber(item, ITEM.address, 3, address);
  item[ITEM.flags] = flags;
  if (length !== undefined) {
    writeNumber(item, ITEM.length, 3, length);
  }
  return item;
}

function sectionFlags({ amode, rmode, readOnly }: SectionDefinition): number {
  const addressing = { 24: 0, 31: SECTION_FLAG.amode31, ANY: SECTION_FLAG.amodeAny }[amode];
  return addressing | (rmode === 'ANY' ? SECTION_FLAG.rmodeAny : 0) | (readOnly ? SECTION_FLAG.readOnly : 0);
}

function symbolItem(symbol: ExternalSymbol): Uint8Array {
  if (symbol.kind === 'reference') {
    return newItem(symbol.name, symbol.weak ? ITEM_TYPE.WX : ITEM_TYPE.ER, 0, BLANK);
  }
  if (symbol.kind === 'pseudo-register') {
    return newItem(symbol.name, ITEM_TYPE.XD, 0, symbol.alignment - 1, symbol.length);
  }
  const sectionType = symbol.name === '' ? ITEM_TYPE.PC : ITEM_TYPE.SD;
  const type = symbol.kind === 'common' ? ITEM_TYPE.CM : sectionType;
  return newItem(symbol.name, type, symbol.address, sectionFlags(symbol), symbol.length);
}

function dictionaryCards({ symbols, labels }: ObjectModule): Uint8Array[] {
  const items: DictionaryItem[] = [
    ...symbols.map((symbol, index) => ({ bytes: symbolItem(symbol), id: index + 1 })),
    ...labels.map(({ name, address, section }) => ({
      bytes: newItem(name, ITEM_TYPE.LD, address, BLANK, section + 1),
    })),
  ];
  const cards: Uint8Array[] = [];
  for (let first = 0; first < items.length; first += ITEMS_PER_CARD) {
    const group = items.slice(first, first + ITEMS_PER_CARD);
    const card = newCard('ESD', Buffer.concat(group.map(({ bytes }) => bytes)));
    if (group[0].id !== undefined) {
      writeNumber(card, CARD.id, 2, group[0].id);
    }
    cards.push(card);
  }
  return cards;
}

function textCards({ section, address, bytes }: TextBlock): Uint8Array[] {
  const cards: Uint8Array[] = [];
  for (let offset = 0; offset < bytes.length; offset += DATA_BYTES) {
    const card = newCard('TXT', bytes.subarray(offset, offset + DATA_BYTES));
    writeNumber(card, CARD.address, 3, address + offset);
    writeNumber(card, CARD.id, 2, section + 1);
    cards.push(card);
  }
  return cards;
}

function relocationItem({ type, section, address, length, target, negative }: ObjectRelocation): Uint8Array {
  const item = new Uint8Array(8);
  writeNumber(item, 0, 2, target === undefined ? 0 : target + 1);
  writeNumber(item, 2, 2, section + 1);
  item[4] =
    (RLD_TYPES.indexOf(type) << RLD_FLAG.typeShift) |
    (((length - 1) % 4) << RLD_FLAG.lengthShift) |
    (length > 4 ? RLD_FLAG.long : 0) |
    (negative ? RLD_FLAG.negative : 0);
  writeNumber(item, 5, 3, address);
  return item;
}

function relocationCards(relocations: readonly ObjectRelocation[]): Uint8Array[] {
  const groups: number[][] = [];
  let previous: ObjectRelocation | undefined;
  for (const relocation of relocations) {
    const item = relocationItem(relocation);
    const sameIds = previous?.section === relocation.section && previous.target === relocation.target;
    const packed = sameIds ? item.subarray(4) : item;
    const data = groups.at(-1);
    if (data === undefined || data.length + packed.length > DATA_BYTES) {
      groups.push([...item]);
    } else {
      data[data.length - 4] |= sameIds ? RLD_FLAG.sameIds : 0;
      data.push(...packed);
    }
    previous = relocation;
  }
  return groups.map((data) => newCard('RLD', data));
}

function endCard({ entry }: ObjectModule): Uint8Array {
  const card = newCard('END');
  if (entry !== undefined) {
    writeNumber(card, CARD.address, 3, entry.address);
    writeNumber(card, CARD.id, 2, entry.target + 1);
  }
  return card;
}
