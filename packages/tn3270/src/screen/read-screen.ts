// What a terminal sends of its screen, and the way back from that to the screen.
import { printable } from '../data-stream/address.js';
import { MODIFIED } from '../data-stream/attributes.js';
import { isText, NULL, OrderCode, SUBSTITUTE } from '../data-stream/codes.js';
import { RecordWriter } from '../data-stream/record-writer.js';
import type { Input, InputField } from '../data-stream/types.js';
import { BYTE, GRAPHIC, isFieldStart, type Cell } from './cell.js';
import type { Extent, Grid } from './grid.js';

function bytesOf(cell: Cell): number[] {
  return (cell & GRAPHIC) === 0 ? [cell & BYTE] : [OrderCode.GraphicEscape, cell & BYTE];
}

function dataOf(grid: Grid, extent: Extent): Uint8Array {
  const cells = grid.addresses(extent).map((address) => grid.cells[address]);
  return Uint8Array.from(cells.filter((cell) => (cell & BYTE) !== NULL).flatMap(bytesOf));
}

export function modifiedFields(grid: Grid): InputField[] {
  const starts = grid.fieldStarts();
  if (starts.length === 0) {
    return [{ data: dataOf(grid, grid.restOfField(0)) }];
  }
  return starts
    .filter((start) => (grid.cells[start] & MODIFIED) !== 0)
    .map((start) => grid.restOfField(grid.next(start)))
    .map((extent) => ({ address: extent.address, data: dataOf(grid, extent) }));
}

/** The answer to Read Buffer: every position, with nulls and attribute bytes. */
export function readBuffer(grid: Grid, attentionCode: number): Uint8Array {
  const writer = new RecordWriter().byte(attentionCode).address(grid.cursor);
  for (const cell of grid.cells) {
    writer.bytes(isFieldStart(cell) ? [OrderCode.StartField, printable(cell)] : bytesOf(cell));
  }
  return writer.finish();
}

/** Input that no keyboard could have made, such as a change to a protected field, is left out. */
export function applyInput(grid: Grid, { key, cursor, fields }: Input): void {
  if (key === 'CLEAR') {
    grid.erase(false);
    return;
  }
  if (cursor !== undefined && cursor < grid.cells.length) {
    grid.cursor = cursor;
  }
  if (key === 'SELECT') {
    return;
  }
  for (const { address, data } of fields) {
    if (startsInputField(grid, address)) {
      replaceData(grid, grid.restOfField(address ?? 0), data);
    }
  }
}

function startsInputField(grid: Grid, address: number | undefined): boolean {
  if (address === undefined) {
    return grid.fieldStart(0) === undefined;
  }
  const follows = address < grid.cells.length && isFieldStart(grid.cells[grid.wrap(address - 1)]);
  return follows && grid.acceptsInput(address);
}

function replaceData(grid: Grid, extent: Extent, data: Uint8Array): void {
  const { cells } = grid;
  grid.markModified(extent.address);
  let offset = 0;
  for (let count = 0, address = extent.address; count < extent.length; count++) {
    const graphic = (data[offset] as OrderCode) === OrderCode.GraphicEscape;
    offset += graphic ? 1 : 0;
    const byte = data[offset++] ?? NULL;
    const character = (graphic ? GRAPHIC : 0) | (isText(byte) ? byte : SUBSTITUTE);
    // A character that was not typed over keeps its colour.
    if ((cells[address] & (GRAPHIC | BYTE)) !== character) {
      cells[address] = character;
    }
    address = grid.next(address);
  }
}

/** Takes the characters and attribute bytes of another grid, and keeps the extended attributes. */
export function copyContent(grid: Grid, source: Grid): void {
  source.cells.forEach((cell, address) => {
    const own = grid.cells[address];
    if (isFieldStart(own) && isFieldStart(cell)) {
      grid.cells[address] = (own & ~BYTE) | (cell & BYTE);
    } else if (isFieldStart(own) || isFieldStart(cell) || (own & BYTE) !== (cell & BYTE)) {
      grid.cells[address] = cell;
    }
  });
}
