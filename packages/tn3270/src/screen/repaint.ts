import type { Order } from '../data-stream/types.js';
import { BYTE, fieldAttributesOf, GRAPHIC, isFieldStart, STYLE, styleOf, type Cell } from './cell.js';
import type { Grid } from './grid.js';

/** An order that skips or repeats takes up to four bytes, so a shorter run goes out as it is. */
const SHORTEST_RUN: number = 5;

/** The orders that bring an erased screen to the state of the grid. */
export function repaintOrders(grid: Grid): Order[] {
  const { cells } = grid;
  const orders: Order[] = [];
  let text: number[] = [];
  let style: Cell = 0;

  function add(order: Order): void {
    if (text.length > 0) {
      orders.push({ kind: 'text', text: Uint8Array.from(text) });
      text = [];
    }
    orders.push(order);
  }

  for (let address = 0; address < cells.length; address++) {
    const cell = cells[address];
    if (isFieldStart(cell)) {
      add({ kind: 'startField', ...fieldAttributesOf(cell) });
      continue;
    }
    const cellStyle = cell & STYLE & ~GRAPHIC;
    if (cellStyle !== style) {
      style = cellStyle;
      add({ kind: 'setAttribute', reset: true, ...styleOf(style) });
    }
    const byte = cell & BYTE;
    const graphic = (cell & GRAPHIC) !== 0 && byte !== 0;
    const end = endOfRun(cells, address);
    if (end - address >= SHORTEST_RUN) {
      const stop = grid.wrap(end);
      add(cell === 0 ? { kind: 'setAddress', address: stop } : { kind: 'repeat', stop, byte, graphic });
      address = end - 1;
    } else if (graphic) {
      add({ kind: 'graphic', byte });
    } else {
      text.push(byte);
    }
  }
  add({ kind: 'setAddress', address: grid.cursor });
  add({ kind: 'insertCursor' });
  return orders;
}

function endOfRun(cells: Int32Array, start: number): number {
  let end = start + 1;
  while (end < cells.length && cells[end] === cells[start]) {
    end++;
  }
  return end;
}
