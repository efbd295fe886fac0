import type { CodePage } from '@complete370/ebcdic';
import { fitted, type Storage } from './area.js';
import { BLANK, isPadding, putNumber } from './bytes.js';

export interface ControlBlockClass<Block extends ControlBlock = ControlBlock> {
  readonly SIZE: number;
  new (storage: Storage, address: number, codePage: CodePage): Block;
}

/** The same in every EBCDIC code page. */
const QUESTION_MARK: number = 0x6f;

const scratches: Uint8Array[] = [];

/** Good until the next call. */
function scratchBytes(size: number): Uint8Array {
  return (scratches[size] ??= new Uint8Array(size));
}

/** A live view of a block in storage. The accessors of each kind of block are generated from its spec. */
export abstract class ControlBlock {
  readonly #storage: Storage;
  readonly #codePage: CodePage;

  constructor(
    storage: Storage,
    readonly address: number,
    codePage: CodePage,
  ) {
    this.#storage = storage;
    this.#codePage = codePage;
  }

  protected readBytes(offset: number, size: number): Uint8Array {
    return this.#storage.read(this.address + offset, size);
  }

  protected writeBytes(offset: number, size: number, bytes: Uint8Array): void {
    this.#storage.write(this.address + offset, fitted(bytes, size, 0));
  }

  // Most fields are a few bytes long, and making an array for one takes longer than all the rest.

  protected readText(offset: number, size: number): string {
    let end = offset + size;
    while (end > offset && isPadding(this.#byteAt(end - 1))) {
      end--;
    }
    let text = '';
    for (let index = offset; index < end; index++) {
      text += this.#codePage.characterOf(this.#byteAt(index) || BLANK);
    }
    return text === '' ? text : text.trimEnd();
  }

  protected writeText(offset: number, size: number, text: string): void {
    const bytes = scratchBytes(size);
    let length = 0;
    for (const character of text) {
      bytes[length++] = this.#codePage.byteOf(character) ?? QUESTION_MARK;
    }
    while (length < size) {
      bytes[length++] = BLANK;
    }
    this.#storage.write(this.address + offset, bytes);
  }

  protected readSigned(offset: number, size: number): number {
    const unusedBits = 32 - 8 * size;
    return (this.readUnsigned(offset, size) << unusedBits) >> unusedBits;
  }

  protected writeSigned(offset: number, size: number, value: number): void {
    this.#storage.write(this.address + offset, putNumber(scratchBytes(size), value));
  }

  protected readUnsigned(offset: number, size: number): number {
    let value = 0;
    for (let index = 0; index < size; index++) {
      value = value * 0x100 + this.#byteAt(offset + index);
    }
    return value;
  }

  protected writeUnsigned(offset: number, size: number, value: number): void {
    this.writeSigned(offset, size, value);
  }

  #byteAt(offset: number): number {
    return this.#storage.readByte(this.address + offset);
  }
}

export function withoutPadding(text: string): string {
  return (text.includes('\0') ? text.replaceAll('\0', ' ') : text).trimEnd();
}
