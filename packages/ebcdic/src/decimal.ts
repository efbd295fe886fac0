const PLUS = 0xc;
const MINUS = 0xd;
const ALTERNATE_MINUS = 0xb;
const DIGIT_ZONE = 0xf;
const HIGHEST_DIGIT = 9;
const EXACT_DIGITS = 15;

export class InvalidDecimalError extends Error {
  override readonly name: string = 'InvalidDecimalError';

  constructor(
    readonly part: 'digit' | 'sign',
    bytes: Uint8Array,
  ) {
    const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    super(`X'${hex.toUpperCase()}' has an invalid decimal ${part}`);
  }
}

/** Packed decimal: two digits a byte, and the sign in the last half-byte. */
export function decodePacked(bytes: Uint8Array): bigint {
  const digitAt = (index: number): number =>
    index % 2 === 0 ? bytes[index >> 1] >> 4 : bytes[index >> 1] & 0xf;
  return signedValue(2 * bytes.length - 1, digitAt, lastOf(bytes) & 0xf, bytes);
}

export function encodePacked(value: bigint | number, length: number): Uint8Array {
  const digits = digitsOf(value, 2 * length - 1);
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    const low = index === length - 1 ? signOf(value) : digitIn(digits, 2 * index + 1);
    bytes[index] = (digitIn(digits, 2 * index) << 4) | low;
  }
  return bytes;
}

/** Zoned decimal: one digit a byte, and the sign in the upper half of the last. */
export function decodeZoned(bytes: Uint8Array): bigint {
  for (let index = 0; index < bytes.length - 1; index++) {
    if (bytes[index] >> 4 !== DIGIT_ZONE) {
      throw new InvalidDecimalError('digit', bytes);
    }
  }
  return signedValue(bytes.length, (index) => bytes[index] & 0xf, lastOf(bytes) >> 4, bytes);
}

/** A positive number gets the zone F, so that it also reads as text. */
export function encodeZoned(value: bigint | number, length: number): Uint8Array {
  const digits = digitsOf(value, length);
  const bytes = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    const zone = index === length - 1 && value < 0 ? MINUS : DIGIT_ZONE;
    bytes[index] = (zone << 4) | digitIn(digits, index);
  }
  return bytes;
}

function lastOf(bytes: Uint8Array): number {
  return bytes[bytes.length - 1] ?? 0;
}

function signedValue(
  count: number,
  digitAt: (index: number) => number,
  sign: number,
  bytes: Uint8Array,
): bigint {
  if (sign <= HIGHEST_DIGIT) {
    throw new InvalidDecimalError('sign', bytes);
  }
  let magnitude = 0n;
  // Digits are gathered in a number for as long as that is exact, since bigints are far slower.
  for (let start = 0; start < count; start += EXACT_DIGITS) {
    const end = Math.min(start + EXACT_DIGITS, count);
    let part = 0;
    for (let index = start; index < end; index++) {
      const digit = digitAt(index);
      if (digit > HIGHEST_DIGIT) {
        throw new InvalidDecimalError('digit', bytes);
      }
      part = 10 * part + digit;
    }
    magnitude = start === 0 ? BigInt(part) : magnitude * 10n ** BigInt(end - start) + BigInt(part);
  }
  return sign === MINUS || sign === ALTERNATE_MINUS ? -magnitude : magnitude;
}

function signOf(value: bigint | number): number {
  return value < 0 ? MINUS : PLUS;
}

function digitsOf(value: bigint | number, count: number): string {
  const digits = BigInt(value < 0 ? -value : value).toString();
  if (digits.length > count) {
    throw new RangeError(`${value} does not fit in ${count} digits`);
  }
  return digits.padStart(count, '0');
}

function digitIn(digits: string, index: number): number {
  return digits.charCodeAt(index) & 0xf;
}
