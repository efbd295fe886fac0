import type { CodePage } from '@complete370/ebcdic';
import { DEFAULT_SIZE } from '../data-stream/codes.js';
import { decodeInput } from '../data-stream/input.js';
import { parseOrders } from '../data-stream/parse-orders.js';
import { parseOutbound } from '../data-stream/parse-write.js';
import { RecordReader } from '../data-stream/record-reader.js';
import type { Input, Outbound, ScreenSize, Write, WriteControl } from '../data-stream/types.js';
import { visibleLines } from './appearance.js';
import { applyWrite } from './apply-write.js';
import { Grid } from './grid.js';
import { applyInput, copyContent } from './read-screen.js';
import { repaintOrders } from './repaint.js';

/** Checks a record whole before any of it reaches the grid. */
export function parseFor(grid: Grid, record: Uint8Array, extended: boolean = true): Outbound {
  const { rows, columns } = grid.alternateSize;
  return parseOutbound(record, { rows, columns, currentSize: grid, extended });
}

export function applyOutbound(grid: Grid, outbound: Outbound): void {
  if ('orders' in outbound) {
    applyWrite(grid, outbound);
  } else if (outbound.command === 'eraseAllUnprotected') {
    grid.eraseInput();
  }
}

/** What is on a terminal's screen, followed through the records that pass in both directions. */
export class ScreenBuffer {
  readonly #grid: Grid;

  /** Takes the alternate size. A `Device` will do. */
  constructor({ rows, columns }: ScreenSize = DEFAULT_SIZE) {
    this.#grid = new Grid({ rows, columns });
  }

  get rows(): number {
    return this.#grid.rows;
  }

  get columns(): number {
    return this.#grid.columns;
  }

  get cursor(): number {
    return this.#grid.cursor;
  }

  /** What the host sent. A bad record throws `DataStreamError` and changes nothing. */
  apply(outbound: Uint8Array | Outbound): void {
    applyOutbound(this.#grid, ArrayBuffer.isView(outbound) ? parseFor(this.#grid, outbound) : outbound);
  }

  /** What the user typed. A terminal leaves out nulls, so text that stood after some moves up. */
  applyInput(input: Uint8Array | Input): void {
    applyInput(this.#grid, ArrayBuffer.isView(input) ? decodeInput(input) : input);
  }

  /** The terminal's answer to Read Buffer, which has everything in its place, whatever key came before. */
  applyReadBuffer(record: Uint8Array): void {
    const reader = new RecordReader(record, 1, this.#grid.cells.length);
    const cursor = reader.address('the cursor address');
    const read = new Grid(this.#grid.alternateSize);
    applyWrite(read, { command: this.#eraseCommand(), control: {}, orders: parseOrders(reader, true) });
    copyContent(this.#grid, read);
    this.#grid.cursor = cursor;
  }

  /** The write that paints this screen from nothing, with its size, cursor and modified fields. */
  repaint(control: WriteControl = { restoreKeyboard: true }): Write {
    return { command: this.#eraseCommand(), control, orders: repaintOrders(this.#grid) };
  }

  /** Each row as a person sees it, at full width. Hidden fields are blank. */
  lines(page: CodePage): string[] {
    return visibleLines(this.#grid, page);
  }

  #eraseCommand(): Write['command'] {
    return this.#grid.alternate ? 'eraseWriteAlternate' : 'eraseWrite';
  }
}
