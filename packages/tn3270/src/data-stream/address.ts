import { codePage } from '@complete370/ebcdic';

/** 14-bit addresses reach this many positions. */
export const MAX_BUFFER_SIZE: number = 0x4000;
const TWELVE_BIT_LIMIT: number = 0x1000;
const SIX_BITS: number = 0x3f;
const FORM_BITS: number = 0xc0;
const FOURTEEN_BIT_FORM: number = 0x00;
const RESERVED_FORM: number = 0x80;

/** Six bits travel as the printable character that ends in them, so that they never look like a control. */
const PRINTABLE: Uint8Array = codePage(37).encode(
  ' ABCDEFGHI¢.<(+|&JKLMNOPQR!$*);¬-/STUVWXYZ¦,%_>?0123456789:#@\'="',
);

export function printable(sixBits: number): number {
  return PRINTABLE[sixBits & SIX_BITS];
}

/** The two bytes of a buffer address, high byte first. */
export function encodeAddress(address: number): number {
  if (!Number.isInteger(address) || address < 0 || address >= MAX_BUFFER_SIZE) {
    throw new RangeError(`Buffer address ${address} is not between 0 and ${MAX_BUFFER_SIZE - 1}`);
  }
  return address < TWELVE_BIT_LIMIT ? (printable(address >> 6) << 8) | printable(address) : address;
}

/** Gives undefined for the form that the architecture reserves. */
export function decodeAddress(high: number, low: number): number | undefined {
  switch (high & FORM_BITS) {
    case FOURTEEN_BIT_FORM:
      return (high << 8) | low;
    case RESERVED_FORM:
      return undefined;
    default:
      return ((high & SIX_BITS) << 6) | (low & SIX_BITS);
  }
}
