import { decodeTextLines, UnmappedCharacterError } from '@complete370/ebcdic';
import { fitted } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import { recordEncoder, withoutTrailingBlanks } from './record-encoding.js';
import { RDW_BYTES, RecordError, type RecordLayout, type RecordReader } from './records.js';

export interface InputFile {
  /** What messages call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Stores the whole file, after records were replaced. */
  save(bytes: Uint8Array | string): void;
}

/** Each line is a record. */
export class TextReader implements RecordReader {
  readonly #file: InputFile;
  readonly #layout: RecordLayout;
  readonly #lines: string[];
  #linesRead: number = 0;
  #isChanged: boolean = false;

  constructor(file: InputFile, layout: RecordLayout) {
    this.#file = file;
    this.#layout = layout;
    this.#lines = decodeTextLines(file.bytes, layout.codePage);
  }

  read(): Uint8Array | undefined {
    if (this.#linesRead === this.#lines.length) {
      return undefined;
    }
    const { kind, length } = this.#layout;
    const line = this.#lines[this.#linesRead++];
    const record = this.#encode(line.length > length ? withoutTrailingBlanks(line) : line);
    if (record.length > length) {
      throw this.#error(`it has ${record.length} characters, and a record holds ${length}`);
    }
    // Programs move the data of a variable record with a length of one less, so none may be empty.
    return kind === 'fixed' || record.length === 0
      ? fitted(record, kind === 'fixed' ? length : 1, BLANK)
      : record;
  }

  replace(record: Uint8Array): void {
    const line = recordEncoder({ ...this.#layout, format: 'text' })(record) as string;
    this.#lines[this.#linesRead - 1] = line.slice(0, -1);
    this.#isChanged = true;
  }

  close(): void {
    if (this.#isChanged) {
      const lineEnd = this.#file.bytes.includes('\r'.charCodeAt(0)) ? '\r\n' : '\n';
      this.#file.save(this.#lines.join(lineEnd) + lineEnd);
    }
  }

  #encode(line: string): Uint8Array {
    try {
      return this.#layout.codePage.encode(line.normalize());
    } catch (error) {
      throw error instanceof UnmappedCharacterError ? this.#error(error.message) : error;
    }
  }

  #error(cause: string): RecordError {
    return new RecordError(`${this.#file.name}, line ${this.#linesRead}: ${cause}`);
  }
}

/** Fixed records follow each other directly; the others each have a descriptor. */
export class BinaryReader implements RecordReader {
  readonly #file: InputFile;
  readonly #layout: RecordLayout;
  #offset: number = 0;
  #recordsRead: number = 0;
  #isChanged: boolean = false;

  constructor(file: InputFile, layout: RecordLayout) {
    this.#file = file;
    this.#layout = layout;
  }

  read(): Uint8Array | undefined {
    const { bytes } = this.#file;
    if (this.#offset === bytes.length) {
      return undefined;
    }
    this.#recordsRead++;
    const isFixed = this.#layout.kind === 'fixed';
    const start = this.#offset + (isFixed ? 0 : RDW_BYTES);
    const end = this.#offset + (isFixed ? this.#layout.length : this.#describedLength());
    if (!(start <= end && end <= bytes.length)) {
      this.#offset = bytes.length;
      throw this.#error(
        isFixed
          ? `the file ends after ${bytes.length - start} of its ${this.#layout.length} bytes`
          : 'its descriptor (RDW) is not valid, or the file ends within it',
      );
    }
    this.#offset = end;
    if (end - start > this.#layout.length) {
      throw this.#error(`it has ${end - start} bytes of data, and a record holds ${this.#layout.length}`);
    }
    return bytes.subarray(start, end);
  }

  replace(record: Uint8Array): void {
    this.#file.bytes.set(record, this.#offset - record.length);
    this.#isChanged = true;
  }

  close(): void {
    if (this.#isChanged) {
      this.#file.save(this.#file.bytes);
    }
  }

  #describedLength(): number {
    const [high, low, ...rest] = this.#file.bytes.subarray(this.#offset, this.#offset + RDW_BYTES);
    return rest.some((byte) => byte !== 0) ? 0 : (high << 8) | low;
  }

  #error(cause: string): RecordError {
    return new RecordError(`${this.#file.name}, read as binary, record ${this.#recordsRead}: ${cause}`);
  }
}

/** One file after the other. With none, it is DUMMY. */
export class Concatenation implements RecordReader {
  readonly #readers: readonly RecordReader[];
  #current: number = 0;

  constructor(readers: readonly RecordReader[]) {
    this.#readers = readers;
  }

  read(): Uint8Array | undefined {
    for (; this.#current < this.#readers.length; this.#current++) {
      const record = this.#readers[this.#current].read();
      if (record !== undefined) {
        return record;
      }
    }
    return undefined;
  }

  replace(record: Uint8Array): void {
    this.#readers[this.#current].replace(record);
  }

  close(): void {
    this.#readers.forEach((reader) => reader.close());
  }
}
