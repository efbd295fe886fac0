import type { AttentionKey, FieldAttributes, ScreenSize } from '../data-stream/types.js';
import { ATTENTION_KEYS } from '../generated/terminals.js';
import { fieldAttributesOf, styleOf } from '../screen/cell.js';
import type { Extent, Grid } from '../screen/grid.js';
import type { EditingKey, Keyboard, OperatorError } from '../screen/keyboard.js';
import type { Signal } from '../server/types.js';
import { findField } from './find-field.js';
import { HostSession, type TerminalOptions } from './host-session.js';

/** Both count from 1, as on a terminal's status line. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

const OPERATOR_ERRORS: Readonly<Record<OperatorError, string>> = {
  protected: 'the position is protected',
  numeric: 'the field is numeric',
  overflow: 'the field is full',
  character: 'the code page does not have it',
};

/** Resolves when the host has written its first screen. */
export async function connectTerminal(options: TerminalOptions): Promise<Terminal> {
  const session = new HostSession(options);
  try {
    await session.until('the first screen', () => session.emulator.waitingFor === undefined);
  } catch (error) {
    await session.close();
    throw error;
  }
  return new Terminal(session);
}

/** A 3270 for programs to type on. What does not involve the host happens at once, and can be chained. */
export class Terminal {
  readonly #session: HostSession;
  readonly #grid: Grid;

  /** Use `connectTerminal`. */
  constructor(session: HostSession) {
    this.#session = session;
    this.#grid = session.emulator.grid;
  }

  /** The size that the screen has now. */
  get size(): ScreenSize {
    return { rows: this.#grid.rows, columns: this.#grid.columns };
  }

  get cursor(): Position {
    const { cursor, columns } = this.#grid;
    return { row: Math.floor(cursor / columns) + 1, column: (cursor % columns) + 1 };
  }

  /** The LU name that a TN3270E host gave. */
  get name(): string | undefined {
    return this.#session.link.name;
  }

  get connected(): boolean {
    return this.#session.ending === undefined;
  }

  get locked(): boolean {
    return this.#session.emulator.waitingFor !== undefined;
  }

  /** How often the host has sounded the alarm. */
  get alarms(): number {
    return this.#session.alarms;
  }

  /** The rows, without trailing blanks. Hidden fields are blank. */
  text(): string {
    return this.#session.text();
  }

  /** One row, counted from 1, without trailing blanks. */
  line(row: number): string {
    this.#address(row, 1);
    return this.#session.lines()[row - 1].trimEnd();
  }

  /** The trimmed text of the field after a label. Dots, a colon or an arrow may stand between them. */
  field(label: string): string {
    const text = this.#session.lines().join('');
    const characters = this.#grid.addresses(this.#find(label, 'any')).map((address) => text[address]);
    return characters.join('').trim();
  }

  /** Those of the field at a position, overlaid with the character's own. */
  attributesAt(row: number, column: number): FieldAttributes {
    const address = this.#address(row, column);
    return { ...fieldAttributesOf(this.#grid.attribute(address)), ...styleOf(this.#grid.cells[address]) };
  }

  moveTo(row: number, column: number): this {
    this.#keyboard();
    this.#grid.cursor = this.#address(row, column);
    return this;
  }

  /** Types at the cursor, over what is there. */
  type(text: string): this {
    const keyboard = this.#keyboard();
    for (const character of text.normalize()) {
      this.#check(`type '${character}'`, keyboard.type(character));
    }
    return this;
  }

  edit(key: EditingKey): this {
    this.#check(`use the ${key} key`, this.#keyboard().press(key));
    return this;
  }

  tab(): this {
    return this.edit('tab');
  }

  /** Replaces the content of the input field after a label. */
  fill(label: string, value: string): this {
    const { address, length } = this.#find(label, 'input');
    if (value.normalize().length > length) {
      throw this.#session.error(`The field after '${label}' takes only ${length} characters`);
    }
    this.#keyboard();
    this.#grid.cursor = address;
    return this.edit('eraseEof').type(value);
  }

  /** Resolves when the host unlocks the keyboard. If the host closes instead, as at logoff, it rejects. */
  async press(key: AttentionKey): Promise<void> {
    if (!Object.hasOwn(ATTENTION_KEYS, key)) {
      throw new RangeError(`Unknown key '${key}'; there are ${Object.keys(ATTENTION_KEYS).join(', ')}`);
    }
    this.#keyboard();
    this.#session.emulator.press(key);
    await this.#session.until(`the answer to ${key}`, () => !this.locked);
  }

  /** Types at the cursor and presses Enter. */
  async enter(text: string = ''): Promise<void> {
    await this.type(text).press('ENTER');
  }

  /** Works while the keyboard is locked, and waits for nothing. */
  signal(key: Signal): void {
    this.#session.link.signal(key);
  }

  /** Resolves when the screen shows the text. */
  async waitFor(text: string | RegExp, timeoutMs?: number): Promise<void> {
    const shown = (): boolean =>
      typeof text === 'string'
        ? this.#session.lines().join('\n').includes(text)
        : this.text().search(text) >= 0;
    await this.#session.until(typeof text === 'string' ? `'${text}'` : String(text), shown, timeoutMs);
  }

  async waitForUnlock(timeoutMs?: number): Promise<void> {
    await this.#session.until('the keyboard to unlock', () => !this.locked, timeoutMs);
  }

  async waitForClose(timeoutMs?: number): Promise<void> {
    await this.#session.until('the host to close the connection', () => !this.connected, timeoutMs);
  }

  close(): Promise<void> {
    return this.#session.close();
  }

  #keyboard(): Keyboard {
    const { ending, emulator } = this.#session;
    if (ending !== undefined || this.locked) {
      throw this.#session.error(ending ?? 'The keyboard is locked until the host answers');
    }
    return emulator.keyboard;
  }

  #check(action: string, error: OperatorError | undefined): void {
    if (error !== undefined) {
      const { row, column } = this.cursor;
      throw this.#session.error(
        `Cannot ${action} at row ${row}, column ${column}: ${OPERATOR_ERRORS[error]}`,
      );
    }
  }

  #address(row: number, column: number): number {
    const { rows, columns } = this.#grid;
    const within = (value: number, limit: number): boolean =>
      Number.isInteger(value) && value >= 1 && value <= limit;
    if (!within(row, rows) || !within(column, columns)) {
      throw new RangeError(`Row ${row}, column ${column} is not on a screen of ${rows} by ${columns}`);
    }
    return (row - 1) * columns + column - 1;
  }

  #find(label: string, wanted: 'input' | 'any'): Extent {
    const field = findField(this.#grid, this.#session.lines().join(''), label, wanted);
    if (field === undefined) {
      throw this.#session.error(`No ${wanted === 'input' ? 'input field' : 'field'} follows '${label}'`);
    }
    return field;
  }
}
