import { CHECK, raise } from '../program-check.js';
import type { ProgramStorage } from '../storage/program-storage.js';

export const PLUS: number = 0xc;
export const MINUS: number = 0xd;

/** The sign stands apart, because a packed zero can be negative. */
export interface PackedNumber {
  readonly magnitude: bigint;
  readonly negative: boolean;
}

export const POWERS_OF_TEN: readonly bigint[] = Array.from(
  { length: 33 },
  (_, power) => 10n ** BigInt(power),
);

/** The most digits that a JavaScript number holds exactly, which is far faster than a bigint. */
const CHUNK_DIGITS: number = 15;

export function isMinus(sign: number): boolean {
  return sign === MINUS || sign === 0xb;
}

export function signedValue({ magnitude, negative }: PackedNumber): bigint {
  return negative ? -magnitude : magnitude;
}

export function fromSigned(value: bigint): PackedNumber {
  return { magnitude: value < 0n ? -value : value, negative: value < 0n };
}

/** The smallest magnitude that is too large for a field. */
export function capacityOf(length: number): bigint {
  return POWERS_OF_TEN[2 * length - 1];
}

/** Half-byte `index` of a field, counted from the left. */
export function nibbleAt(storage: ProgramStorage, address: number, index: number): number {
  return (storage.get(address + (index >> 1)) >> (index & 1 ? 0 : 4)) & 15;
}

/** Raises the data exception for a bad digit or sign. */
export function loadPacked(storage: ProgramStorage, address: number, length: number): PackedNumber {
  storage.checkFetch(address, length);
  const digits = 2 * length - 1;
  let magnitude = 0n;
  let chunk = 0;
  for (let index = 0; index < digits; index++) {
    const digit = nibbleAt(storage, address, index);
    chunk = digit > 9 ? raise(CHECK.data) : chunk * 10 + digit;
    if ((digits - 1 - index) % CHUNK_DIGITS === 0) {
      magnitude = magnitude * POWERS_OF_TEN[CHUNK_DIGITS] + BigInt(chunk);
      chunk = 0;
    }
  }
  const sign = nibbleAt(storage, address, digits);
  return { magnitude, negative: sign <= 9 ? raise(CHECK.data) : isMinus(sign) };
}

/** Stores into a field that has been checked. Digits that do not fit are lost. */
export function setPacked(
  storage: ProgramStorage,
  address: number,
  length: number,
  value: PackedNumber,
): void {
  const digits = value.magnitude.toString();
  const digitFromRight = (place: number): number =>
    place < digits.length ? digits.charCodeAt(digits.length - 1 - place) & 15 : 0;
  const sign = value.negative ? MINUS : PLUS;
  for (let byte = 0; byte < length; byte++) {
    const right = byte === 0 ? sign : digitFromRight(2 * byte - 1);
    storage.set(address + length - 1 - byte, (digitFromRight(2 * byte) << 4) | right);
  }
}
