import type { CodePage } from '@complete370/ebcdic';
import { NUMERIC, PROTECTED } from '../data-stream/attributes.js';
import { BLANK, NULL } from '../data-stream/codes.js';
import { BYTE, isFieldStart } from './cell.js';
import type { Grid } from './grid.js';

/** Why a keystroke was refused. */
export type OperatorError = 'protected' | 'numeric' | 'overflow' | 'character';

export type EditingKey =
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'tab'
  | 'backtab'
  | 'home'
  | 'end'
  | 'newline'
  | 'insert'
  | 'delete'
  | 'backspace'
  | 'eraseEof'
  | 'eraseInput';

const SKIP: number = PROTECTED | NUMERIC;
const NUMERIC_CHARACTERS: RegExp = /[\d.,+\- ]/;
const CONTROL: RegExp = /\p{Cc}/u;

/** The keys that change the screen without the host. Each gives the reason if it refuses. */
export class Keyboard {
  insertMode: boolean = false;
  readonly #grid: Grid;
  readonly #page: CodePage;
  readonly #numericLock: boolean;

  /** With `numericLock`, a numeric field takes only digits, signs and separators. */
  constructor(grid: Grid, page: CodePage, numericLock: boolean) {
    this.#grid = grid;
    this.#page = page;
    this.#numericLock = numericLock;
  }

  type(character: string): OperatorError | undefined {
    const grid = this.#grid;
    const byte = this.#page.byteOf(character);
    if (!grid.acceptsInput(grid.cursor)) {
      return 'protected';
    }
    if (byte === undefined || CONTROL.test(character)) {
      return 'character';
    }
    const numeric = this.#numericLock && (grid.attribute(grid.cursor) & NUMERIC) !== 0;
    if (numeric && !NUMERIC_CHARACTERS.test(character)) {
      return 'numeric';
    }
    if (this.insertMode && !this.#makeRoom()) {
      return 'overflow';
    }
    grid.cells[grid.cursor] = byte;
    grid.markModified(grid.cursor);
    this.#fillGap();
    this.#advance();
    return undefined;
  }

  press(key: EditingKey): OperatorError | undefined {
    switch (key) {
      case 'insert':
        this.insertMode = !this.insertMode;
        return undefined;
      case 'delete':
        return this.#delete();
      case 'backspace':
        return this.#backspace();
      case 'eraseEof':
        return this.#eraseToEnd();
      case 'eraseInput':
        this.#grid.eraseInput();
        return undefined;
      default:
        this.#grid.cursor = this.#grid.wrap(this.#destination(key));
        return undefined;
    }
  }

  #destination(key: Exclude<EditingKey, 'insert' | 'delete' | 'backspace' | `erase${string}`>): number {
    const grid = this.#grid;
    const { cursor, columns } = grid;
    switch (key) {
      case 'left':
        return cursor - 1;
      case 'right':
        return cursor + 1;
      case 'up':
        return cursor - columns;
      case 'down':
        return cursor + columns;
      case 'tab':
        return grid.findInput(cursor, 1);
      case 'backtab':
        return grid.findInput(cursor, -1);
      case 'home':
        return grid.firstInput();
      case 'end':
        return this.#endOfText();
      case 'newline': {
        const start = grid.wrap(cursor - (cursor % columns) + columns);
        return grid.acceptsInput(start) ? start : grid.findInput(start, 1);
      }
    }
  }

  /** The positions that an insertion or deletion moves: to the end of the field, or without one of the row. */
  #positionsFrom(address: number): number[] {
    const grid = this.#grid;
    const restOfRow = { address, length: grid.columns - (address % grid.columns) };
    return grid.addresses(grid.fieldStart(address) === undefined ? restOfRow : grid.restOfField(address));
  }

  #isEmpty(address: number): boolean {
    return [NULL, BLANK].includes(this.#grid.cells[address] & BYTE);
  }

  #endOfText(): number {
    const grid = this.#grid;
    if (!grid.acceptsInput(grid.cursor)) {
      return grid.cursor;
    }
    const attribute = grid.fieldStart(grid.cursor);
    const start = attribute === undefined ? grid.cursor - (grid.cursor % grid.columns) : grid.next(attribute);
    const positions = this.#positionsFrom(start);
    const last = positions.findLastIndex((address) => !this.#isEmpty(address));
    return positions[Math.min(last + 1, positions.length - 1)];
  }

  /** Takes up the first null. Failing that, a blank at the end, since programs often pad their fields. */
  #makeRoom(): boolean {
    const { cells, cursor } = this.#grid;
    const positions = this.#positionsFrom(cursor);
    const firstNull = positions.findIndex((address) => (cells[address] & BYTE) === NULL);
    const free = firstNull < 0 ? positions.length - 1 : firstNull;
    if (!this.#isEmpty(positions[free])) {
      return false;
    }
    for (let index = free; index > 0; index--) {
      cells[positions[index]] = cells[positions[index - 1]];
    }
    return true;
  }

  /** Nulls are not sent, so those before a typed character become blanks and the host sees what the user sees. */
  #fillGap(): void {
    const grid = this.#grid;
    if (grid.fieldStart(grid.cursor) === undefined) {
      return;
    }
    const rowStart = grid.cursor - (grid.cursor % grid.columns);
    for (
      let address = grid.cursor - 1;
      address >= rowStart && !isFieldStart(grid.cells[address]);
      address--
    ) {
      if ((grid.cells[address] & BYTE) === NULL) {
        grid.cells[address] |= BLANK;
      }
    }
  }

  #advance(): void {
    const grid = this.#grid;
    grid.cursor = grid.next(grid.cursor);
    while (isFieldStart(grid.cells[grid.cursor])) {
      const skip = (grid.cells[grid.cursor] & SKIP) === SKIP;
      grid.cursor = skip ? grid.findInput(grid.cursor, 1) : grid.next(grid.cursor);
    }
  }

  #delete(): OperatorError | undefined {
    const grid = this.#grid;
    if (!grid.acceptsInput(grid.cursor)) {
      return 'protected';
    }
    const positions = this.#positionsFrom(grid.cursor);
    positions.forEach((address, index) => {
      grid.cells[address] = index + 1 < positions.length ? grid.cells[positions[index + 1]] : NULL;
    });
    grid.markModified(grid.cursor);
    return undefined;
  }

  /** At the start of a field it does nothing. */
  #backspace(): OperatorError | undefined {
    const grid = this.#grid;
    const previous = grid.wrap(grid.cursor - 1);
    if (!grid.acceptsInput(previous)) {
      return grid.acceptsInput(grid.cursor) ? undefined : 'protected';
    }
    grid.cursor = previous;
    return this.#delete();
  }

  #eraseToEnd(): OperatorError | undefined {
    const grid = this.#grid;
    if (!grid.acceptsInput(grid.cursor)) {
      return 'protected';
    }
    for (const address of grid.addresses(grid.restOfField(grid.cursor))) {
      grid.cells[address] = NULL;
    }
    grid.markModified(grid.cursor);
    return undefined;
  }
}
