const PLUS = 0xc;
const MINUS = 0xd;
const ALTERNATE_MINUS = 0xb;
const DIGIT_ZONE = 0xf;
const HIGHEST_DIGIT = 9;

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
  const nibbles = Array.from(bytes).flatMap((byte) => [byte >> 4, byte & 0xf]);
  return signedValue(nibbles.slice(0, -1), nibbles.at(-1) ?? 0, bytes);
}

export function encodePacked(value: bigint | number, length: number): Uint8Array {
  const nibbles = [...digitsOf(value, 2 * length - 1), signOf(value)];
  return Uint8Array.from({ length }, (_, index) => (nibbles[2 * index] << 4) | nibbles[2 * index + 1]);
}

/** Zoned decimal: one digit a byte, and the sign in the upper half of the last. */
export function decodeZoned(bytes: Uint8Array): bigint {
  if (bytes.subarray(0, -1).some((byte) => byte >> 4 !== DIGIT_ZONE)) {
    throw new InvalidDecimalError('digit', bytes);
  }
  const digits = Array.from(bytes, (byte) => byte & 0xf);
  return signedValue(digits, (bytes.at(-1) ?? 0) >> 4, bytes);
}

/** A positive number gets the zone F, so that it also reads as text. */
export function encodeZoned(value: bigint | number, length: number): Uint8Array {
  const lastZone = value < 0 ? MINUS : DIGIT_ZONE;
  return Uint8Array.from(
    digitsOf(value, length),
    (digit, index) => ((index === length - 1 ? lastZone : DIGIT_ZONE) << 4) | digit,
  );
}

function signedValue(digits: number[], sign: number, bytes: Uint8Array): bigint {
  if (sign <= HIGHEST_DIGIT) {
    throw new InvalidDecimalError('sign', bytes);
  }
  if (digits.some((digit) => digit > HIGHEST_DIGIT)) {
    throw new InvalidDecimalError('digit', bytes);
  }
  const magnitude = BigInt(digits.join(''));
  return sign === MINUS || sign === ALTERNATE_MINUS ? -magnitude : magnitude;
}

function signOf(value: bigint | number): number {
  return value < 0 ? MINUS : PLUS;
}

function digitsOf(value: bigint | number, count: number): number[] {
  const digits = BigInt(value).toString().replace('-', '');
  if (digits.length > count) {
    throw new RangeError(`${value} does not fit in ${count} digits`);
  }
  return Array.from(digits.padStart(count, '0'), Number);
}
