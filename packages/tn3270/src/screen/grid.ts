import { MODIFIED, PROTECTED } from '../data-stream/attributes.js';
import { DEFAULT_SIZE } from '../data-stream/codes.js';
import type { ScreenSize } from '../data-stream/types.js';
import { isFieldStart, type Cell } from './cell.js';

/** The characters of a field. They may wrap from the end of the screen to its start. */
export interface Extent {
  readonly address: number;
  readonly length: number;
}

/** The cells of a screen and the ways to move among its fields. The screen is a ring: its end joins its start. */
export class Grid implements ScreenSize {
  rows: number = DEFAULT_SIZE.rows;
  columns: number = DEFAULT_SIZE.columns;
  cells: Int32Array = new Int32Array(this.rows * this.columns);
  cursor: number = 0;
  alternate: boolean = false;

  constructor(readonly alternateSize: ScreenSize) {}

  erase(alternate: boolean): void {
    const { rows, columns } = alternate ? this.alternateSize : DEFAULT_SIZE;
    const size = rows * columns;
    this.cells = size === this.cells.length ? this.cells.fill(0) : new Int32Array(size);
    this.rows = rows;
    this.columns = columns;
    this.alternate = alternate;
    this.cursor = 0;
  }

  wrap(address: number): number {
    const size = this.cells.length;
    return ((address % size) + size) % size;
  }

  next(address: number): number {
    return address + 1 === this.cells.length ? 0 : address + 1;
  }

  /** Where the attribute that governs an address is. A screen without fields has none. */
  fieldStart(address: number): number | undefined {
    const { cells } = this;
    for (let distance = 0, at = address; distance < cells.length; distance++) {
      if (isFieldStart(cells[at])) {
        return at;
      }
      at = (at === 0 ? cells.length : at) - 1;
    }
    return undefined;
  }

  /** The attribute that governs an address. A screen without fields acts as one unprotected field. */
  attribute(address: number): Cell {
    const start = this.fieldStart(address);
    return start === undefined ? 0 : this.cells[start];
  }

  fieldStarts(): number[] {
    const starts: number[] = [];
    for (let address = 0; address < this.cells.length; address++) {
      if (isFieldStart(this.cells[address])) {
        starts.push(address);
      }
    }
    return starts;
  }

  /** From an address to the end of its field, or of a screen without fields. */
  restOfField(address: number): Extent {
    const size = this.cells.length;
    let length = 0;
    for (let at = address; length < size && !isFieldStart(this.cells[at]); at = this.next(at)) {
      length++;
    }
    return { address, length: length === size ? size - address : length };
  }

  addresses({ address, length }: Extent): number[] {
    return Array.from({ length }, (_, index) => (address + index) % this.cells.length);
  }

  acceptsInput(address: number): boolean {
    return !isFieldStart(this.cells[address]) && (this.attribute(address) & PROTECTED) === 0;
  }

  /** The first position of the nearest input field after or before an address; 0 if there is none. */
  findInput(from: number, step: 1 | -1): number {
    for (let distance = 1; distance <= this.cells.length; distance++) {
      const address = this.wrap(from + step * distance);
      const before = this.cells[this.wrap(address - 1)];
      if (isFieldStart(before) && (before & PROTECTED) === 0 && !isFieldStart(this.cells[address])) {
        return address;
      }
    }
    return 0;
  }

  firstInput(): number {
    return this.findInput(-1, 1);
  }

  markModified(address: number): void {
    const start = this.fieldStart(address);
    if (start !== undefined) {
      this.cells[start] |= MODIFIED;
    }
  }

  resetModified(fields: 'all' | 'unprotected'): void {
    for (const start of this.fieldStarts()) {
      if (fields === 'all' || (this.cells[start] & PROTECTED) === 0) {
        this.cells[start] &= ~MODIFIED;
      }
    }
  }

  /** Stops before `stop`, or goes all the way round. */
  eraseUnprotected(from: number, stop: number): void {
    let attribute = this.attribute(from);
    let address = from;
    do {
      if (isFieldStart(this.cells[address])) {
        attribute = this.cells[address];
      } else if ((attribute & PROTECTED) === 0) {
        this.cells[address] = 0;
      }
      address = this.next(address);
    } while (address !== stop);
  }

  /** What the Erase Input key and the Erase All Unprotected command do. */
  eraseInput(): void {
    this.eraseUnprotected(0, 0);
    this.resetModified('unprotected');
    this.cursor = this.firstInput();
  }
}
