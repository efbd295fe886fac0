import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { fitted } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import { isText, recordEncoder } from './record-encoding.js';
import type { RecordLayout, RecordWriter } from './records.js';

export interface OutputFile {
  readonly path: string;
  readonly append: boolean;
  /** Told when a file of no stated format turns out not to be text. */
  readonly onBinary: (recordNumber: number) => void;
}

const BUFFER_BYTES: number = 128 * 1024;
/** Of UTF-8, for each character of a code page. */
const MOST_BYTES_PER_CHARACTER: number = 3;

/** Without a format in its layout, it writes text for as long as that loses nothing, and else binary. */
export class FileWriter implements RecordWriter {
  readonly #file: OutputFile;
  readonly #layout: RecordLayout;
  readonly #descriptor: number;
  readonly #isRegular: boolean;
  readonly #buffer: Buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  #buffered: number = 0;
  #recordsWritten: number = 0;
  #encode: (record: Uint8Array) => Uint8Array | string;
  #mayTurnBinary: boolean;

  constructor(file: OutputFile, layout: RecordLayout) {
    this.#file = file;
    this.#layout = layout;
    this.#descriptor = openSync(file.path, 'a');
    this.#isRegular = fstatSync(this.#descriptor).isFile();
    this.#mayTurnBinary = layout.format === undefined && this.#isRegular;
    this.#encode = recordEncoder(layout);
    if (this.#isRegular && !file.append) {
      ftruncateSync(this.#descriptor);
    }
  }

  write(record: Uint8Array): void {
    this.#recordsWritten++;
    if (this.#mayTurnBinary && !isText(record)) {
      this.#turnBinary();
    }
    this.#add(this.#encode(record));
  }

  close(): void {
    try {
      this.#flush();
      if (this.#isRegular) {
        fsyncSync(this.#descriptor);
      }
    } finally {
      closeSync(this.#descriptor);
    }
  }

  #add(data: Uint8Array | string): void {
    if (this.#buffered + MOST_BYTES_PER_CHARACTER * data.length > BUFFER_BYTES) {
      this.#flush();
    }
    if (typeof data === 'string') {
      this.#buffered += this.#buffer.write(data, this.#buffered);
    } else {
      this.#buffer.set(data, this.#buffered);
      this.#buffered += data.length;
    }
  }

  #flush(): void {
    const bytes = this.#buffer.subarray(0, this.#buffered);
    this.#buffered = 0;
    writeFileSync(this.#descriptor, bytes);
  }

  #turnBinary(): void {
    const { kind, length, codePage } = this.#layout;
    this.#flush();
    const lines = readFileSync(this.#file.path, 'utf8').split('\n').slice(0, -1);
    ftruncateSync(this.#descriptor);
    this.#mayTurnBinary = false;
    this.#encode = recordEncoder({ ...this.#layout, format: 'binary' });
    for (const line of lines) {
      const record = codePage.encode(line);
      this.#add(this.#encode(kind === 'fixed' ? fitted(record, length, BLANK) : record));
    }
    this.#file.onBinary(this.#recordsWritten);
  }
}
