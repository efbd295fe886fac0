import type { CodePage } from '@complete370/ebcdic';
import { BLANK, DUPLICATE, FIELD_MARK, GRAPHIC_CHARACTER_SET, SUBSTITUTE } from '../data-stream/codes.js';
import type { FieldAttributes } from '../data-stream/types.js';
import { BYTE, fieldAttributesOf, isFieldStart, STYLE, styleOf } from './cell.js';
import type { Grid } from './grid.js';

/** Neighbouring characters of one row that look alike. */
export interface TextRun {
  readonly text: string;
  /** Those of the field, overlaid with those of the characters. An attribute's own position has none. */
  readonly attributes: FieldAttributes;
}

const EIGHT_ONES: number = 0xff;
const UNSHOWABLE: string = '■';

const CONTROL_SYMBOLS: ReadonlyMap<number, string> = new Map([
  [DUPLICATE, '*'],
  [FIELD_MARK, ';'],
  [SUBSTITUTE, UNSHOWABLE],
  [EIGHT_ONES, '●'],
]);

/** The part of the APL set that programs use to draw boxes and bars. */
const GRAPHIC_SYMBOLS: Readonly<Record<number, string>> = {
  0x40: ' ',
  0x85: '│',
  0x8a: '↑',
  0x8b: '↓',
  0x8c: '≤',
  0x8f: '→',
  0x91: '▌',
  0x92: '▐',
  0x93: '▀',
  0x94: '▄',
  0x95: '█',
  0x9f: '←',
  0xa2: '─',
  0xa3: '•',
  0xad: '[',
  0xae: '≥',
  0xbd: ']',
  0xbe: '≠',
  0xc4: '└',
  0xc5: '┌',
  0xc6: '├',
  0xc7: '┴',
  0xd3: '┼',
  0xd4: '┘',
  0xd5: '┐',
  0xd6: '┤',
  0xd7: '┬',
};

function characterOf(byte: number, attributes: FieldAttributes, characters: string): string {
  if (attributes.display === 'hidden') {
    return ' ';
  }
  if (byte < BLANK || byte === EIGHT_ONES) {
    return CONTROL_SYMBOLS.get(byte) ?? ' ';
  }
  if (attributes.characterSet === GRAPHIC_CHARACTER_SET) {
    return GRAPHIC_SYMBOLS[byte] ?? UNSHOWABLE;
  }
  // A soft hyphen takes a position here, but none in a font.
  return characters[byte] === '\u00ad' ? '-' : characters[byte];
}

/** What a person sees, row by row. Hidden fields are blank. */
export function appearance(grid: Grid, page: CodePage): TextRun[][] {
  const characters = page.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  let field = fieldAttributesOf(grid.attribute(0));
  return Array.from({ length: grid.rows }, (_, row) => {
    const runs: { text: string; attributes: FieldAttributes }[] = [];
    let style: number | undefined;
    for (const cell of grid.cells.subarray(row * grid.columns, (row + 1) * grid.columns)) {
      if (isFieldStart(cell)) {
        field = fieldAttributesOf(cell);
        style = undefined;
        runs.push({ text: ' ', attributes: {} });
        continue;
      }
      if ((cell & STYLE) !== style) {
        style = cell & STYLE;
        runs.push({ text: '', attributes: { ...field, ...styleOf(cell) } });
      }
      const run = runs[runs.length - 1];
      run.text += characterOf(cell & BYTE, run.attributes, characters);
    }
    return runs;
  });
}

export function visibleLines(grid: Grid, page: CodePage): string[] {
  return appearance(grid, page).map((runs) => runs.map(({ text }) => text).join(''));
}
