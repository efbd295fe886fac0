import type { Grid } from './grid.js';
import type { Keyboard, OperatorError } from './keyboard.js';

/** Word processors put these where a code page has only the plain ones. */
const PLAIN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
  [/[–—]/g, '-'],
  [/\u00a0/g, ' '],
];

/**
 * Types text of several lines. Each line starts below the one before, in the same column where that takes
 * input, so a block keeps its shape; otherwise in the next input field. A tab goes to the next field.
 * It stops, and tells why, rather than run over the end of a field or back to the top of the screen.
 */
export function paste(grid: Grid, keyboard: Keyboard, text: string): OperatorError | undefined {
  const plain = PLAIN_FORMS.reduce(
    (result, [pattern, form]) => result.replace(pattern, form),
    text.normalize(),
  );
  const lines = plain.replace(/[\r\n]+$/, '').split(/\r\n|[\r\n]/);
  let lineStart = grid.cursor;
  let lastTyped = grid.cursor;
  for (const [lineIndex, line] of lines.entries()) {
    for (const [pieceIndex, piece] of line.split('\t').entries()) {
      if (lineIndex > 0 || pieceIndex > 0) {
        const start =
          pieceIndex > 0 ? grid.findInput(lastTyped, 1) : nextLineStart(grid, lineStart, lastTyped);
        if (start <= lastTyped) {
          return 'overflow';
        }
        grid.cursor = start;
        lineStart = pieceIndex > 0 ? lineStart : start;
      }
      const { address, length: room } = grid.restOfField(grid.cursor);
      // Blanks that were copied with the text need not fit.
      const characters = [...(piece.length > room ? piece.trimEnd() : piece)];
      const error = typeWithin(keyboard, characters, room);
      if (error !== undefined) {
        return error;
      }
      lastTyped = address + Math.max(0, characters.length - 1);
    }
  }
  return undefined;
}

function nextLineStart(grid: Grid, lineStart: number, lastTyped: number): number {
  const below = (Math.floor(lastTyped / grid.columns) + 1) * grid.columns + (lineStart % grid.columns);
  return below < grid.cells.length && grid.acceptsInput(below) ? below : grid.findInput(lastTyped, 1);
}

function typeWithin(
  keyboard: Keyboard,
  characters: readonly string[],
  room: number,
): OperatorError | undefined {
  for (const [index, character] of characters.entries()) {
    const error = index > 0 && index === room ? 'overflow' : keyboard.type(character);
    if (error !== undefined) {
      return error;
    }
  }
  return undefined;
}
