import type { FieldStyle, MapField } from '@complete370/complete-nucleus';
import { DBG } from '@complete370/messages/groups/dbg';
import { STYLES, type Body, type Notice, type ScreenText } from '../../toolkit/index.js';
import type { Workbench } from '../workbench.js';

/** What typing on a screen asks for. It has been checked, and nothing has changed yet. */
export interface Change {
  /** It alters the tested program, and so is subject to CONFIRM. */
  readonly isAlteration: boolean;
  apply(): Notice | undefined;
}

export type Edit = (typed: string) => Change;

/** One of UDEBUG's screens. */
export interface View extends ScreenText {
  draw(bench: Workbench, page: Page): void;
}

export const CURRENT: FieldStyle = { color: 'white', display: 'bright' };

export function alteration(apply: Change['apply']): Change {
  return { isAlteration: true, apply };
}

export function setting(apply: Change['apply']): Change {
  return { isAlteration: false, apply };
}

/** For a change that says no more than that it has been made. */
export function changing(item: string, change: () => unknown): Change['apply'] {
  return () => {
    change();
    return DBG.DBG0056({ item });
  };
}

/** One showing of a view: its fields, and what typing, the cursor and the paging keys do on it. */
export class Page {
  readonly fields: MapField[] = [];
  readonly edits: Map<string, { readonly shown: string; readonly edit: Edit }> = new Map();
  /** For Enter with the cursor on a row. */
  readonly picks: Map<number, (column: number) => void> = new Map();
  /** For the left of the title line. */
  context: string = '';
  turn: (direction: 1 | -1) => void = () => {};

  constructor(readonly body: Body) {}

  /** The numbers of the rows that are left below so many rows of headings. */
  rowsBelow(headings: number): number[] {
    const first = this.body.top + headings;
    return Array.from({ length: this.body.bottom - first + 1 }, (_, index) => first + index);
  }

  label(row: number, column: number, text: string): void {
    this.value(row, column, text, STYLES.label);
  }

  value(row: number, column: number, text: string, style: FieldStyle = STYLES.value): void {
    if (text !== '') {
      this.fields.push({ row, column, text, ...style });
    }
  }

  /** Column headings, each filled up with dashes to its width. */
  headings(row: number, columns: readonly (readonly [column: number, text: string, width: number])[]): void {
    columns.forEach(([column, text, width]) => this.label(row, column, text.padEnd(width, '-')));
  }

  input(row: number, column: number, length: number, text: string, edit: Edit, style: FieldStyle = {}): void {
    const name = `${row},${column}`;
    this.fields.push({ name, row, column, length, text, ...STYLES.input, ...style });
    this.edits.set(name, { shown: text.trimEnd(), edit });
  }

  /** Data that can be typed over if there is an `edit`. A screen full of it would be hard to read underlined. */
  data(row: number, column: number, text: string, edit: Edit | undefined, style: FieldStyle = {}): void {
    if (edit === undefined || text === '') {
      this.value(row, column, text, { ...STYLES.value, ...style });
    } else {
      this.input(row, column, text.length, text, edit, { highlight: 'none', ...style });
    }
  }
}

/** The first line of a list after a turn. It stays on the last page. */
export function turned(top: number, direction: 1 | -1, height: number, count: number): number {
  const next = Math.max(0, top + direction * height);
  return next < count ? next : top;
}
