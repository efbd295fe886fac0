import { fieldAttributeBits, PROTECTED, setsFieldAttribute } from '../data-stream/attributes.js';
import type { FieldAttributes, Order, Write } from '../data-stream/types.js';
import { BYTE, FIELD_START, GRAPHIC, isFieldStart, withStyle, type Cell } from './cell.js';
import type { Grid } from './grid.js';

export function applyWrite(grid: Grid, { command, control, orders }: Write): void {
  if (command !== 'write') {
    grid.erase(command === 'eraseWriteAlternate');
  } else if (control.resetModified) {
    grid.resetModified('all');
  }
  const pen = new Pen(grid);
  for (const order of orders) {
    pen.obey(order);
  }
}

/** The state that lasts for one write: where it has got to, and the attributes of its text. */
class Pen {
  readonly #grid: Grid;
  #address: number;
  #style: Cell = 0;
  #tabClears: boolean = false;

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#address = grid.cursor;
  }

  obey(order: Order): void {
    switch (order.kind) {
      case 'text':
        this.#putText(order.text);
        break;
      case 'graphic':
        this.#put(this.#style | GRAPHIC | order.byte);
        break;
      case 'setAddress':
        this.#address = this.#onScreen(order.address);
        break;
      case 'startField':
        this.#put(withStyle(FIELD_START | fieldAttributeBits(order), order));
        break;
      case 'modifyField':
        this.#modifyField(order);
        break;
      case 'setAttribute':
        this.#style = withStyle(order.reset ? 0 : this.#style, order);
        break;
      case 'insertCursor':
        this.#grid.cursor = this.#address;
        break;
      case 'programTab':
        this.#tab();
        return;
      case 'repeat':
        this.#repeat(this.#style | (order.graphic ? GRAPHIC : 0) | order.byte, this.#onScreen(order.stop));
        break;
      case 'eraseUnprotected':
        this.#grid.eraseUnprotected(this.#address, this.#onScreen(order.stop));
        this.#address = order.stop;
        break;
    }
    this.#tabClears = order.kind === 'text' || order.kind === 'graphic';
  }

  #onScreen(address: number): number {
    const size = this.#grid.cells.length;
    if (!Number.isInteger(address) || address < 0 || address >= size) {
      throw new RangeError(`Address ${address} is not on a screen of ${size} positions`);
    }
    return address;
  }

  #put(cell: Cell): void {
    this.#grid.cells[this.#address] = cell;
    this.#address = this.#grid.next(this.#address);
  }

  #putText(text: Uint8Array): void {
    for (let index = 0; index < text.length; index++) {
      this.#put(this.#style | text[index]);
    }
  }

  #repeat(cell: Cell, stop: number): void {
    do {
      this.#put(cell);
    } while (this.#address !== stop);
  }

  #modifyField(changes: FieldAttributes): void {
    const cell = this.#grid.cells[this.#address];
    if (isFieldStart(cell)) {
      const byte = setsFieldAttribute(changes) ? fieldAttributeBits(changes) : cell & BYTE;
      this.#put(withStyle((cell & ~BYTE) | byte, changes));
    }
  }

  /** After text it clears the rest of the field. Its search ends with the screen, and then gives 0. */
  #tab(): void {
    const grid = this.#grid;
    const from = this.#address;
    if (isFieldStart(grid.cells[from]) && (grid.cells[from] & PROTECTED) === 0) {
      this.#address = grid.next(from);
      this.#tabClears = false;
      return;
    }
    const found = grid.findInput(from, 1);
    this.#address = found >= from ? found : 0;
    if (this.#tabClears && this.#address !== from) {
      grid.cells.fill(0, from, from + grid.restOfField(from).length);
    }
    // A tab that ran off the end leaves the clearing for the next one to finish.
    this.#tabClears &&= this.#address === 0;
  }
}
