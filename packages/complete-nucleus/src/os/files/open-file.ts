import { DcbInputMacros, DcbOutputMacros, type Dcb } from '../../generated/control-blocks.js';
import { Abend } from '../../programs/abend.js';
import type { Thread } from '../../programs/thread.js';
import { operand } from '../operands.js';
import {
  RDW_BYTES,
  withDescriptor,
  type RecordLayout,
  type RecordReader,
  type RecordWriter,
} from './records.js';

/** `data` moves a variable record without its descriptor. */
type Mode = 'move' | 'locate' | 'data';

export interface FileParts {
  readonly thread: Thread;
  readonly dcb: Dcb;
  readonly layout: RecordLayout;
  /** Room for one record in the program's storage. */
  readonly buffer: number;
}

/** A DCB that is open for input or for update. */
export class InputDcb {
  readonly #reader: RecordReader;
  readonly #mode: Mode;
  #current: Uint8Array | undefined;

  constructor(
    readonly parts: FileParts,
    reader: RecordReader,
    readonly isForUpdate: boolean,
  ) {
    this.#reader = reader;
    this.#mode = modeOf(parts.dcb.inputMacros, DcbInputMacros);
  }

  /** Gives the address of the record, or nothing at the end of the file. */
  get(area: number): number | undefined {
    const { thread, dcb, layout, buffer } = this.parts;
    const data = (this.#current = this.#reader.read());
    if (data === undefined) {
      return undefined;
    }
    const record = layout.kind === 'variable' && this.#mode !== 'data' ? withDescriptor(data) : data;
    if (layout.kind !== 'fixed') {
      dcb.recordLength = record.length;
    }
    if (this.#mode === 'locate') {
      thread.cpu.write(buffer, record);
      return buffer;
    }
    const target = operand(thread, area, record.length, 'write', 'The area of GET');
    target.write(record);
    return target.address;
  }

  /** The record last read, with the program's changes to it. */
  currentRecord(): Uint8Array {
    const { thread, dcb, layout, buffer } = this.parts;
    if (this.#current === undefined) {
      throw Abend.system('001', `DD ${dcb.ddName}: PUTX needs a record from GET.`);
    }
    const start = buffer + (layout.kind === 'variable' ? RDW_BYTES : 0);
    return this.#mode === 'locate' ? thread.cpu.read(start, this.#current.length) : this.#current;
  }

  update(): void {
    this.#reader.replace(this.currentRecord());
  }

  close(): void {
    this.#reader.close();
  }
}

/** A DCB that is open for output. */
export class OutputDcb {
  readonly #writer: RecordWriter;
  readonly #mode: Mode;
  /** In locate mode, the program fills the buffer after PUT, so it is written at the next one. */
  #isBufferLent: boolean = false;

  constructor(
    readonly parts: FileParts,
    writer: RecordWriter,
  ) {
    this.#writer = writer;
    this.#mode = modeOf(parts.dcb.outputMacros, DcbOutputMacros);
  }

  /** Gives the address for R1. */
  put(area: number): number {
    if (this.#mode !== 'locate') {
      this.#writer.write(this.#recordAt(area));
      return this.parts.dcb.address;
    }
    this.#takeBackBuffer();
    this.#isBufferLent = true;
    return this.parts.buffer;
  }

  write(record: Uint8Array): void {
    this.#takeBackBuffer();
    this.#checkLength(record.length);
    this.#writer.write(record);
  }

  /** After an abend, a record that the program may not have finished is left out. */
  close(isAbending: boolean = false): void {
    try {
      if (!isAbending) {
        this.#takeBackBuffer();
      }
    } finally {
      this.#writer.close();
    }
  }

  #takeBackBuffer(): void {
    if (this.#isBufferLent) {
      this.#isBufferLent = false;
      this.#writer.write(this.#recordAt(this.parts.buffer));
    }
  }

  #recordAt(area: number): Uint8Array {
    const { thread, dcb, layout } = this.parts;
    const read = (address: number, length: number): Uint8Array =>
      operand(thread, address, length, 'read', 'The area of PUT').read();
    if (layout.kind === 'fixed') {
      return read(area, layout.length);
    }
    if (layout.kind === 'undefined' || this.#mode === 'data') {
      return read(area, this.#checkLength(dcb.recordLength));
    }
    const [high, low] = read(area, RDW_BYTES);
    return read(area + RDW_BYTES, this.#checkLength(((high << 8) | low) - RDW_BYTES));
  }

  #checkLength(length: number): number {
    const { dcb, layout } = this.parts;
    const extra = layout.kind === 'variable' ? RDW_BYTES : 0;
    const least = { fixed: layout.length, variable: 0, undefined: 1 }[layout.kind];
    if (length < least || length > layout.length) {
      throw Abend.system(
        '002',
        `DD ${dcb.ddName}: the record's length is ${length + extra}, ` +
          `and must be from ${least + extra} to ${layout.length + extra}.`,
      );
    }
    return length;
  }
}

function modeOf(macros: number, bits: { readonly locate: number; readonly data: number }): Mode {
  if (macros & bits.locate) {
    return 'locate';
  }
  return macros & bits.data ? 'data' : 'move';
}
