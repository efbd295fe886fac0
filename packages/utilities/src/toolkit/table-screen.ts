import type { MapField } from '@complete370/complete-nucleus';
import { input, label, output, rule, STYLES } from './fields.js';
import { layOut, type Entries } from './form-layout.js';
import { LINE_WIDTH, SCREEN_WIDTH } from './frame.js';
import type { Body } from './screen.js';

const POSITION_WIDTH: number = 24;
const LEGEND_WIDTH: number = LINE_WIDTH - POSITION_WIDTH - 2;
/** The headings and their rule above the rows, and the position below. */
const OTHER_ROWS: number = 3;

/** The name of a row's field. A problem with it puts the cursor there, on whichever page that is. */
export function cell(column: string, row: number): string {
  return `${column}.${row}`;
}

export function splitCell(name: string = ''): { readonly column: string; readonly row: number } | undefined {
  const found = /^(\w+)\.(\d+)$/.exec(name);
  return found === null ? undefined : { column: found[1], row: Number(found[2]) };
}

function headingRow(head: Entries, { top }: Body): number {
  return head.length === 0 ? top : Math.max(...layOut(head).map(({ row }) => row)) + 2;
}

export function tableHeight(head: Entries, body: Body): number {
  return body.bottom - headingRow(head, body) + 1 - OTHER_ROWS;
}

/** Columns are two positions apart, and at least as wide as their labels. */
export function tableFields(head: Entries, columns: Entries, legend: string, body: Body): MapField[] {
  const top = headingRow(head, body);
  let next = 2;
  const placed = columns.map(([name, field]) => {
    const column = next;
    next += Math.max(field.length, field.label.length) + 2;
    return { name, field, column };
  });
  const line = (index: number): MapField[] =>
    placed.map(({ name, field, column }) =>
      (field.readOnly ? output : input)(cell(name, index), top + 2 + index, column, field.length),
    );
  return [
    ...layOut(head),
    ...placed.map(({ field, column }) => label(top, column, field.label, STYLES.title)),
    rule(top + 1, 2, LINE_WIDTH - 1),
    ...Array.from({ length: tableHeight(head, body) }, (_, index) => line(index)).flat(),
    ...(legend ? [label(body.bottom, 2, legend.slice(0, LEGEND_WIDTH), STYLES.rule)] : []),
    output('position', body.bottom, SCREEN_WIDTH - POSITION_WIDTH, POSITION_WIDTH, STYLES.label),
  ];
}

export function positionText(text: string): string {
  return text.padStart(POSITION_WIDTH);
}
