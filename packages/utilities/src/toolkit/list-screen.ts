import type { FieldStyle, MapField } from '@complete370/complete-nucleus';
import { commandRows, labelsOf, type Command, type CommandName, type KeyActions } from './commands.js';
import { input, label, output, rule, STYLES } from './fields.js';
import { LINE_WIDTH, SCREEN_WIDTH } from './frame.js';
import { withTable } from './help.js';
import type { Action } from './outcome.js';
import type { Body, Screen, ScreenText } from './screen.js';
import { SCROLL_KEYS } from './scroll.js';

export interface Column<Item> {
  readonly heading: string;
  readonly width: number;
  readonly align?: 'right';
  readonly text: (item: Item) => string | number;
}

export interface LineCommand<Item, Context> {
  /** One or two characters. */
  readonly code: string;
  /** Such as `Delete`, for the line below the list. */
  readonly text: string;
  /** Left on the item's line when the command gives a notice. Up to nine characters. */
  readonly note?: string;
  /** Enter runs it for the line that the cursor is on. */
  readonly isDefault?: boolean;
  readonly run: Action<[context: Context, item: Item]>;
}

export interface List<Item, Context> extends ScreenText {
  /** With a blank between them, they have 76 positions; 66 if a line command leaves a note. */
  readonly columns: readonly Column<Item>[];
  /** Tells an item from the others when the list is loaded anew. */
  readonly keyOf: (item: Item) => string;
  readonly styleOf?: (item: Item) => FieldStyle | undefined;
  /** They run from the top down, and stop at the first problem. */
  readonly lineCommands?: readonly LineCommand<Item, Context>[];
  /** For the command line, besides TOP, BOTTOM and LOCATE. */
  readonly commands?: readonly Command<Context>[];
  /** `item` is the one that the cursor is on. */
  readonly keys?: KeyActions<[context: Context, item: Item | undefined]>;
  /** Shown when there are no items. */
  readonly empty?: string;
  /** With this label in place of the usual prompt, the command line takes a key to go to. */
  readonly repositionPrompt?: string;
  /** After line commands the lines stay as they were, with their notes, until the next key. */
  readonly keepsLines?: boolean;
}

/** The headings and their rule above, and the line commands below. */
const OTHER_ROWS: number = 3;
const TEXT_COLUMN: number = 5;
const NOTE_WIDTH: number = 9;
const POSITION_WIDTH: number = 26;

export function listHeight({ top, bottom }: Body): number {
  return bottom - top + 1 - OTHER_ROWS;
}

export function rowText<Item>(
  columns: readonly Column<Item>[],
  textOf: (column: Column<Item>) => string,
): string {
  const cells = columns.map((column) => {
    const text = textOf(column).slice(0, column.width);
    return column.align === 'right' ? text.padStart(column.width) : text.padEnd(column.width);
  });
  return cells.join(' ');
}

/** The fields of a line are `code0`, `line0` and `note0`. */
export function listScreen<Item, Context>(
  list: List<Item, Context>,
  commands: readonly CommandName[],
): Screen {
  const { columns, lineCommands = [], repositionPrompt } = list;
  const column = lineCommands.length > 0 ? TEXT_COLUMN : 2;
  const hasNotes = lineCommands.some(({ note }) => note !== undefined);
  const noteColumn = SCREEN_WIDTH - NOTE_WIDTH + 1;
  const width = (hasNotes ? noteColumn - 1 : SCREEN_WIDTH + 1) - column;
  const codeWidth = Math.max(...lineCommands.map(({ code }) => code.length));
  const legend = lineCommands.map(({ code, text }) => `${code} ${text}`).join('  ');
  const legendWidth = Math.min(legend.length + 4, LINE_WIDTH - 8);
  const positionWidth = Math.min(POSITION_WIDTH, LINE_WIDTH - legendWidth - 2);
  const line = (row: number, index: number): MapField[] => [
    ...(lineCommands.length > 0 ? [input(`code${index}`, row, 2, codeWidth)] : []),
    output(`line${index}`, row, column, width),
    ...(hasNotes ? [output(`note${index}`, row, noteColumn, NOTE_WIDTH, STYLES.notice)] : []),
  ];
  return {
    ...list,
    help: repositionPrompt ? list.help : withTable(list.help, 'Commands:', commandRows(commands)),
    prompt: repositionPrompt,
    keys: { ...SCROLL_KEYS, ...labelsOf(list.keys) },
    fields: (body) => [
      ...(legend ? [label(body.top, 2, 'FC', STYLES.title)] : []),
      label(body.top, column, rowText(columns, ({ heading }) => heading).slice(0, width), STYLES.title),
      ...(hasNotes ? [label(body.top, noteColumn, 'Note', STYLES.title)] : []),
      rule(body.top + 1, 2, LINE_WIDTH - 1),
      ...Array.from({ length: listHeight(body) }, (_, index) => line(body.top + 2 + index, index)).flat(),
      ...(legend ? [label(body.bottom, 2, `FC: ${legend}`.slice(0, legendWidth))] : []),
      output('position', body.bottom, SCREEN_WIDTH - positionWidth, positionWidth, STYLES.label),
    ],
  };
}
