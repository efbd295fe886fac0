import { part } from './bytes.js';

/** Bytes with addresses: a program's storage, or a plain buffer. */
export interface Storage {
  read(address: number, length: number): Uint8Array;
  /** It does not keep the bytes. */
  write(address: number, bytes: Uint8Array): void;
  readByte(address: number): number;
  /** Where there is such a way, it spares a copy. */
  view?(address: number, length: number): Uint8Array;
}

export function bufferStorage(buffer: Uint8Array): Storage {
  return {
    read: (address, length) => buffer.slice(address, address + length),
    readByte: (address) => buffer[address] ?? 0,
    write: (address, bytes) => buffer.set(bytes, address),
  };
}

/** Cuts the bytes to a length, or fills them up to it. */
export function fitted(bytes: Uint8Array, length: number, filler: number): Uint8Array {
  const result = new Uint8Array(length).fill(filler, bytes.length);
  result.set(part(bytes, 0, length));
  return result;
}

/** A stretch of storage whose address has been checked. */
export class Area {
  readonly #storage: Storage;

  constructor(
    storage: Storage,
    readonly address: number,
    readonly length: number,
  ) {
    this.#storage = storage;
  }

  read(): Uint8Array {
    return this.#storage.read(this.address, this.length);
  }

  /** For bytes that are used at once: they may change with the storage, and must not be changed. */
  peek(): Uint8Array {
    return this.#storage.view?.(this.address, this.length) ?? this.read();
  }

  /** Never stores past the end. Without a filler, the rest of the area stays as it is. */
  write(bytes: Uint8Array, filler?: number): void {
    this.#storage.write(this.address, part(bytes, 0, this.length));
    if (filler !== undefined && bytes.length < this.length) {
      this.#storage.write(this.address + bytes.length, repeated(filler, this.length - bytes.length));
    }
  }
}

const SHARED_FILLING_BYTES: number = 4096;
const fillings: Uint8Array[] = [];

/** Nobody may change the result. */
function repeated(byte: number, count: number): Uint8Array {
  return count > SHARED_FILLING_BYTES
    ? new Uint8Array(count).fill(byte)
    : (fillings[byte] ??= new Uint8Array(SHARED_FILLING_BYTES).fill(byte)).subarray(0, count);
}
