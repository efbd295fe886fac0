/** The same in every EBCDIC code page. */
export const BLANK: number = 0x40;

export function unsignedValue(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 0x100 + byte, 0);
}

/** Of one to four bytes, in two's complement. */
export function signedValue(bytes: Uint8Array): number {
  const unusedBits = 32 - 8 * bytes.length;
  return (unsignedValue(bytes) << unusedBits) >> unusedBits;
}

/** The low one to four bytes of a number, the highest first. */
export function toBytes(value: number, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    bytes[index] = value >> (8 * (size - 1 - index));
  }
  return bytes;
}

export function hex(value: number, digits: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}

export function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
