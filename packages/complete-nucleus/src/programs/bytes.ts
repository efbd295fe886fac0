/** The same in every EBCDIC code page. */
export const BLANK: number = 0x40;

/** Programs pad with blanks, and storage that was never set holds nulls. */
export function isPadding(byte: number): boolean {
  return byte === BLANK || byte === 0;
}

/** Of the first `length` bytes. */
export function unpaddedLength(bytes: Uint8Array, length: number = bytes.length): number {
  let end = Math.min(length, bytes.length);
  while (end > 0 && isPadding(bytes[end - 1])) {
    end--;
  }
  return end;
}

/** The engine keeps an array up to this size in its own heap, and moves it out, at great cost, to make a view of it. */
const SMALL_ARRAY_BYTES: number = 64;
const LONG_COPY_BYTES: number = 512;

/** Like `subarray`, for bytes that nobody changes: it may give a copy, or the array itself. */
export function part(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const { length } = bytes;
  if (start === 0 && end >= length) {
    return bytes;
  }
  const mayBeInHeap = length <= SMALL_ARRAY_BYTES && bytes.byteOffset === 0;
  return mayBeInHeap ? bytes.slice(start, end) : bytes.subarray(start, end);
}

/** Not cleared, and part of a larger buffer: for bytes that are filled at once and not kept for long. */
export function pooledBytes(length: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafe(length);
  return new Uint8Array(buffer, byteOffset, length);
}

/** A long one is pooled. A short one is not, since many of them, kept, could each hold on to a buffer. */
export function copyOf(bytes: Uint8Array): Uint8Array {
  const copy = bytes.length > LONG_COPY_BYTES ? pooledBytes(bytes.length) : new Uint8Array(bytes.length);
  copy.set(bytes);
  return copy;
}

export function unsignedValue(bytes: Uint8Array): number {
  let value = 0;
  for (let index = 0; index < bytes.length; index++) {
    value = value * 0x100 + bytes[index];
  }
  return value;
}

/** Of one to four bytes, in two's complement. */
export function signedValue(bytes: Uint8Array): number {
  const unusedBits = 32 - 8 * bytes.length;
  return (unsignedValue(bytes) << unusedBits) >> unusedBits;
}

/** The low one to four bytes of a number, the highest first. */
export function toBytes(value: number, size: number): Uint8Array {
  return putNumber(new Uint8Array(size), value);
}

/** The same, into bytes that are there. */
export function putNumber(bytes: Uint8Array, value: number): Uint8Array {
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = value >> (8 * (bytes.length - 1 - index));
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
