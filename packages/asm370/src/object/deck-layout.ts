import type { AddressConstantType } from './object-module.js';

/** The 80-byte records of an OS object deck. */
export const CARD_LENGTH: number = 80;
export const CARD_MARK: number = 0x02;
export const BLANK: number = 0x40;
export const NAME_LENGTH: number = 8;

/** Offsets in a card. */
export const CARD: Record<'type' | 'address' | 'count' | 'id' | 'data' | 'endLength' | 'sequence', number> = {
  type: 1,
  address: 5,
  count: 10,
  id: 14,
  data: 16,
  endLength: 28,
  sequence: 72,
};
export const DATA_BYTES: number = 56;

/** Offsets in an item of an ESD card. */
export const ITEM: Record<'type' | 'address' | 'flags' | 'length' | 'size', number> = {
  type: 8,
  address: 9,
  flags: 12,
  length: 13,
  size: 16,
};
export const ITEMS_PER_CARD: number = 3;

export const ITEM_TYPE: Record<'SD' | 'LD' | 'ER' | 'PC' | 'CM' | 'XD' | 'WX', number> = {
  SD: 0x00,
  LD: 0x01,
  ER: 0x02,
  PC: 0x04,
  CM: 0x05,
  XD: 0x06,
  WX: 0x0a,
};

export const SECTION_FLAG: Record<'amode31' | 'amodeAny' | 'rmodeAny' | 'readOnly', number> = {
  amode31: 0x02,
  amodeAny: 0x03,
  rmodeAny: 0x04,
  readOnly: 0x08,
};

/** The flag byte of an RLD item: `0LTTLLSC`, for length, type, sign and "the next has the same ids". */
export const RLD_FLAG: Record<'sameIds' | 'negative' | 'lengthShift' | 'typeShift' | 'long', number> = {
  sameIds: 0x01,
  negative: 0x02,
  lengthShift: 2,
  typeShift: 4,
  long: 0x40,
};
export const RLD_TYPES: readonly AddressConstantType[] = ['A', 'V', 'Q', 'CXD'];

export class ObjectDeckError extends Error {
  override readonly name: string = 'ObjectDeckError';
}
