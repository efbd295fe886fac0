export const DOUBLEWORD: number = 8;

export function alignUp(offset: number, boundary: number): number {
  return Math.ceil(offset / boundary) * boundary;
}

/** An unsigned big-endian number. */
export function readNumber(bytes: Uint8Array, offset: number, length: number): number {
  return bytes.subarray(offset, offset + length).reduce((value, byte) => value * 256 + byte, 0);
}

/** Adds to a big-endian field. The amount may be negative; a carry out of the field is lost. */
export function addToField(bytes: Uint8Array, offset: number, length: number, amount: number): void {
  let carry = amount;
  for (let index = offset + length - 1; index >= offset; index--) {
    const sum = bytes[index] + carry;
    carry = Math.floor(sum / 256);
    bytes[index] = sum - carry * 256;
  }
}

export function writeNumber(bytes: Uint8Array, offset: number, length: number, value: number): void {
  bytes.fill(0, offset, offset + length);
  addToField(bytes, offset, length, value);
}
