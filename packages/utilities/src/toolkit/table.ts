import type { FieldStyle } from '@complete370/complete-nucleus';
import type { Answer, Dialog } from './dialog.js';
import { parseFields, SHOWN_ONLY, type Entries } from './form-layout.js';
import type { Form } from './form.js';
import { largestBody, type Content } from './frame.js';
import { attempt, LEAVE, Problem, problem, type Action, type Notice, type Outcome } from './outcome.js';
import { COMMAND, type Screen, type ScreenText } from './screen.js';
import { Scroll, SCROLL_KEYS } from './scroll.js';
import { cell, positionText, splitCell, tableFields, tableHeight } from './table-screen.js';

export { cell };

/** Rows of input fields that scroll, below some fields that do not. */
export interface Table<Row, Head = object> extends ScreenText {
  readonly head?: Form<Head>['fields'];
  /** Their labels are the headings. */
  readonly columns: Form<Row>['fields'];
  /** With it, rows can be added up to that many, and an emptied row is dropped. */
  readonly mostRows?: number;
  /** Empty rows between others are kept, as in a text. */
  readonly keepsEmptyRows?: boolean;
  /** A hint below the rows, of up to 53 characters. */
  readonly legend?: string;
  /** For PF8 on the last page. */
  readonly lastPage?: Notice;
}

export interface TableRun<Row, Head = object> {
  readonly rows: readonly Row[];
  readonly head?: Head;
  /** Fields of the head that cannot be changed this time. */
  readonly readOnly?: readonly (keyof Head)[];
  /** The left of the second line. */
  readonly context?: string;
  readonly outcome?: Outcome;
  /** What Enter answers when every field is valid. */
  readonly valid?: Notice;
  /** PF5. The table closes unless it gives a problem, whose field may be a `cell` of these rows. */
  readonly save: Action<[rows: Row[], head: Head]>;
  /** PF10, which asks for a second press. */
  readonly purge?: { readonly warning: Notice; readonly run: Action<[]> };
}

type Texts = Record<string, string | undefined>;

const ROW_KEYS_HELP: string = `
PF7 and PF8 turn the pages. PF6 inserts a line at the cursor, and PF9 removes that line. Nothing is stored before
you press PF5.`;

/** Gives the outcome of saving or purging, or `cancelled` if the user left without. */
export function runTable<Row extends object, Head extends object = object>(
  dialog: Dialog,
  table: Table<Row, Head>,
  run: TableRun<Row, Head>,
  cancelled?: Outcome,
): Promise<Outcome> {
  return new OpenTable(dialog, table, run).converse(cancelled);
}

function textsOf(entries: Entries, values: object = {}): Texts {
  return Object.fromEntries(
    entries.map(([name, field]) => [name, field.format((values as Record<string, unknown>)[name])]),
  );
}

function isEmpty(texts: Texts | undefined = {}): boolean {
  return Object.values(texts).every((text = '') => text.trim() === '');
}

class OpenTable<Row extends object, Head extends object> {
  readonly #headFields: Entries;
  readonly #columns: Entries;
  readonly #scroll: Scroll;
  readonly #head: Texts;
  readonly #rows: Texts[];

  constructor(
    readonly dialog: Dialog,
    readonly table: Table<Row, Head>,
    readonly run: TableRun<Row, Head>,
  ) {
    this.#headFields = Object.entries(table.head ?? {});
    this.#columns = Object.entries(table.columns);
    this.#scroll = new Scroll(tableHeight(this.#headFields, largestBody(dialog.api)));
    this.#head = textsOf(this.#headFields, run.head);
    this.#rows = run.rows.map((row) => textsOf(this.#columns, row));
  }

  async converse(cancelled: Outcome): Promise<Outcome> {
    const screen = this.#screen();
    const original = this.#fingerprint();
    let content: Content = { outcome: this.run.outcome };
    for (let lastKey = ''; ;) {
      const answer = await this.dialog.show(screen, { ...content, ...this.#page() });
      const { key, cursor } = answer;
      const isRepeated = key === lastKey;
      lastKey = key;
      this.#take(answer);
      if (key === 'PF3' && (isRepeated || this.#fingerprint() === original)) {
        return cancelled;
      }
      const outcome = await attempt(() => this.#act(answer, isRepeated));
      if (outcome === LEAVE || (['PF5', 'PF10'].includes(key) && !(outcome instanceof Problem))) {
        return outcome === LEAVE ? undefined : outcome;
      }
      content = { outcome, cursor: key in SCROLL_KEYS ? undefined : cursor };
    }
  }

  #screen(): Screen {
    const { table } = this;
    const grows = table.mostRows !== undefined;
    return {
      ...table,
      help: grows ? `${table.help.trimEnd()}\n${ROW_KEYS_HELP}` : table.help,
      keys: {
        PF5: 'Save',
        ...SCROLL_KEYS,
        ...(grows && { PF6: 'Insrt', PF9: 'Remov' }),
        ...(this.run.purge && { PF10: 'Purge' }),
      },
      fields: (body) => tableFields(this.#headFields, this.#columns, table.legend ?? '', body),
    };
  }

  get #used(): number {
    const { mostRows } = this.table;
    return mostRows === undefined ? this.#rows.length : this.#rows.findLastIndex((row) => !isEmpty(row)) + 1;
  }

  #fingerprint(): string {
    const used = this.#rows.slice(0, this.#used).map((row) => this.#columns.map(([name]) => row[name] ?? ''));
    return JSON.stringify([this.#head, used]);
  }

  #page(): Pick<Content, 'values' | 'styles'> {
    const used = this.#used;
    const room = Math.max(this.table.mostRows ?? 0, used);
    // A page that is full is followed by an empty one.
    this.#scroll.resize(Math.min(room, Math.max(used, this.#scroll.top) + 1));
    const { top, height } = this.#scroll;
    const last = Math.min(top + height, used);
    const position = last > top ? `${top + 1}-${last} of ${used}${last < used ? ' MORE' : ''}` : '';
    const values: Texts = { ...this.#head, context: this.run.context, position: positionText(position) };
    const styles: Record<string, FieldStyle | undefined> = {};
    for (const [name] of this.#headFields.filter((entry) => this.#isFixed(entry))) {
      styles[name] = SHOWN_ONLY;
    }
    for (let index = 0; index < height; index++) {
      for (const [name] of this.#columns) {
        values[cell(name, index)] = this.#rows.at(top + index)?.[name];
        styles[cell(name, index)] = top + index < room ? undefined : SHOWN_ONLY;
      }
    }
    return { values, styles };
  }

  #isFixed([name, field]: Entries[number]): boolean {
    return field.readOnly === true || (this.run.readOnly?.includes(name as keyof Head) ?? false);
  }

  #take({ values, typed }: Answer): void {
    for (const name of typed) {
      const place = splitCell(name);
      if (place !== undefined) {
        this.#rowAt(this.#scroll.top + place.row)[place.column] = values[name];
      } else if (name in this.#head) {
        this.#head[name] = values[name];
      }
    }
  }

  #rowAt(index: number): Texts {
    while (this.#rows.length <= index) {
      this.#rows.push({});
    }
    return this.#rows[index];
  }

  #act({ key, values, cursor }: Answer, isRepeated: boolean): ReturnType<Action<[]>> {
    const { notices } = this.dialog;
    const { purge, save, valid = 'The values are in order. Press PF5 to save them.' } = this.run;
    if (key === 'PF3') {
      return problem(notices.unsavedChanges);
    }
    if (values[COMMAND].trim() !== '') {
      return problem(notices.unknownCommand, { field: COMMAND });
    }
    if (key === 'PF10' && purge !== undefined) {
      return isRepeated ? purge.run() : problem(purge.warning);
    }
    if (key === 'PF6' || key === 'PF9') {
      return this.#splice(key === 'PF6', splitCell(cursor?.field)?.row);
    }
    if (key in SCROLL_KEYS) {
      const refusal = this.#scroll.turn(key);
      return refusal !== undefined && key === 'PF8' ? (this.table.lastPage ?? refusal) : refusal;
    }
    return this.#withValues(key === 'PF5' ? save : () => valid);
  }

  #splice(inserts: boolean, line: number | undefined): Outcome {
    if (line === undefined) {
      return problem('Put the cursor on a line first.');
    }
    if (inserts && this.#used >= (this.table.mostRows ?? 0)) {
      return problem('There is no room for another line.');
    }
    this.#rows.splice(this.#scroll.top + line, inserts ? 0 : 1, ...(inserts ? [{}] : []));
    return undefined;
  }

  async #withValues(action: TableRun<Row, Head>['save']): Promise<Outcome | typeof LEAVE> {
    const { invalidValue } = this.dialog.notices;
    const { mostRows, keepsEmptyRows = mostRows === undefined } = this.table;
    const open = this.#headFields.filter((entry) => !this.#isFixed(entry));
    const head = parseFields(open, this.#head, invalidValue);
    if (head instanceof Problem) {
      return head;
    }
    const indexes = [...this.#rows.slice(0, this.#used).keys()].filter(
      (index) => keepsEmptyRows || !isEmpty(this.#rows[index]),
    );
    const rows: Row[] = [];
    for (const index of indexes) {
      const row = parseFields(this.#columns, this.#rows[index], invalidValue);
      if (row instanceof Problem) {
        return this.#shownAt(row, row.options.field ?? '', index);
      }
      rows.push(row as Row);
    }
    const outcome = await attempt(() => action(rows, { ...this.run.head, ...head } as Head));
    const place = outcome instanceof Problem ? splitCell(outcome.options.field) : undefined;
    return place ? this.#shownAt(outcome as Problem, place.column, indexes.at(place.row) ?? 0) : outcome;
  }

  /** Turns to the page of a problem's row. */
  #shownAt({ notice, options }: Problem, column: string, index: number): Problem {
    const { top, height } = this.#scroll;
    if (index < top || index >= top + height) {
      this.#scroll.top = index - (index % height);
    }
    return problem(notice, { ...options, field: cell(column, index - this.#scroll.top) });
  }
}
