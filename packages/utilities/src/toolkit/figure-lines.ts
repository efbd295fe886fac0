import { leader, STYLES } from './fields.js';
import type { TextLine } from './viewer.js';

export type Figure = readonly [label: string, value: string | number | undefined];

const LABEL_WIDTH: number = 21;
const COLUMN_WIDTH: number = 41;

/** For a viewer: a heading, labelled values two to a line, and an empty line. */
export function figureLines(heading: string, figures: readonly Figure[]): TextLine[] {
  const cells = figures.map(([label, value = '']) => ` ${leader(label, LABEL_WIDTH)} ${value}`);
  const lines = cells.flatMap((text, index) =>
    index % 2 === 0 ? text.padEnd(COLUMN_WIDTH) + (cells.at(index + 1) ?? '') : [],
  );
  return [{ text: heading, style: STYLES.title }, ...lines.map((line) => line.trimEnd()), ''];
}
