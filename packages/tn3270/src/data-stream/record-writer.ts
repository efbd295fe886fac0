import { encodeAddress } from './address.js';
import { endOfCharacters } from './end-of-characters.js';

const SLAB_BYTES: number = 16_384;
/** Up to this many, a loop is faster than a call of `set`. */
const FEW_BYTES: number = 32;

/**
 * Collects the bytes of one record after another. The records are views of larger slabs, as Node's small buffers
 * are, since memory of its own costs a screen more than encoding it.
 */
export class RecordWriter {
  #slab: ArrayBuffer = new ArrayBuffer(0);
  #bytes: Uint8Array = new Uint8Array(this.#slab);
  #words: DataView = new DataView(this.#slab);
  #start: number = 0;
  #end: number = 0;

  get length(): number {
    return this.#end - this.#start;
  }

  /** Forgets a record that was not finished. */
  start(): this {
    this.#end = this.#start;
    return this;
  }

  byte(value: number): this {
    this.#reserve(1);
    this.#bytes[this.#end++] = value;
    return this;
  }

  pair(first: number, second: number): this {
    return this.halfword((first << 8) | second);
  }

  halfword(value: number): this {
    this.#reserve(2);
    this.#words.setUint16(this.#end, value);
    this.#end += 2;
    return this;
  }

  address(address: number): this {
    return this.halfword(encodeAddress(address));
  }

  bytes(values: ArrayLike<number>): this {
    this.#reserve(values.length);
    this.#bytes.set(values, this.#end);
    this.#end += values.length;
    return this;
  }

  /** Adds the first `length` values, each as its entry in `table`, which may change only controls. */
  text(values: Uint8Array, length: number, table: Uint8Array): this {
    this.#reserve(length);
    const bytes = this.#bytes;
    const start = this.#end;
    let done = 0;
    if (length > FEW_BYTES) {
      bytes.set(length < values.length ? values.subarray(0, length) : values, start);
      done = endOfCharacters(this.#words, start, start + length) - start;
    }
    for (; done < length; done++) {
      bytes[start + done] = table[values[done]];
    }
    this.#end += length;
    return this;
  }

  replace(offset: number, value: number): void {
    this.#bytes[this.#start + offset] = value;
  }

  finish(): Uint8Array {
    const record = new Uint8Array(this.#slab, this.#start, this.length);
    this.#start = this.#end;
    return record;
  }

  #reserve(count: number): void {
    if (this.#end + count > this.#bytes.length) {
      this.#moveToNewSlab(Math.max(2 * (this.length + count), SLAB_BYTES));
    }
  }

  #moveToNewSlab(size: number): void {
    const begun = this.#bytes.subarray(this.#start, this.#end);
    this.#slab = new ArrayBuffer(size);
    this.#bytes = new Uint8Array(this.#slab);
    this.#words = new DataView(this.#slab);
    this.#bytes.set(begun);
    this.#start = 0;
    this.#end = begun.length;
  }
}
