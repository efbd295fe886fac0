import type { Color, FieldAttributes, ScreenSize } from '../data-stream/types.js';
import { DEFAULT_SIZE } from '../data-stream/codes.js';
import { appearance, type TextRun } from '../screen/appearance.js';
import type { Emulator } from '../screen/emulator.js';
import { byId, create } from './dom.js';

/** The height of a row, in font sizes. Rows stretch within these bounds to fill the window. */
const TIGHTEST_ROW: number = 1.16;
const LOOSEST_ROW: number = 1.4;
const TRIAL_FONT_SIZE: number = 100;
/** The terminal's border, and a pixel for rounding. */
const MARGIN: number = 3;

/** A field without a colour of its own shows what kind it is. */
function inkOf({ color, display, protected: isProtected }: FieldAttributes): Color {
  if (color !== undefined) {
    return color;
  }
  if (isProtected) {
    return display === 'bright' ? 'white' : 'blue';
  }
  return display === 'bright' ? 'red' : 'green';
}

function spanOf({ text, attributes }: TextRun, formatted: boolean): HTMLElement {
  const span = create('span', text);
  span.style.width = `${text.length}ch`;
  span.style.setProperty('--ink', `var(--${inkOf(attributes)})`);
  if (attributes.background !== undefined) {
    span.style.setProperty('--paper', `var(--${attributes.background})`);
  }
  span.className = attributes.highlight ?? '';
  span.classList.toggle('bright', attributes.display === 'bright' || attributes.highlight === 'intensify');
  span.classList.toggle('input', formatted && attributes.protected === false);
  return span;
}

/** Shows the screen as rows of real text, as large as the window allows. */
export class ScreenView {
  readonly #stage: HTMLElement = byId('stage');
  readonly #terminal: HTMLElement = byId('terminal');
  readonly #screen: HTMLElement = byId('screen');
  readonly #cursor: HTMLElement = byId('cursor');
  #size: ScreenSize = DEFAULT_SIZE;
  /** What each row shows. A row that has not changed is left alone, and so keeps its selection. */
  #shown: string[] = [];

  constructor() {
    this.#resize(DEFAULT_SIZE);
    new ResizeObserver(() => this.#fit()).observe(this.#stage);
  }

  show({ grid, page, keyboard }: Emulator): void {
    if (grid.rows !== this.#size.rows || grid.columns !== this.#size.columns) {
      this.#resize({ rows: grid.rows, columns: grid.columns });
    }
    const formatted = grid.fieldStart(0) !== undefined;
    appearance(grid, page).forEach((runs, row) => {
      const description = JSON.stringify([formatted, runs]);
      if (description !== this.#shown[row]) {
        this.#shown[row] = description;
        this.#screen.children[row].replaceChildren(...runs.map((run) => spanOf(run, formatted)));
      }
    });
    this.#terminal.style.setProperty('--cursor-row', String(Math.floor(grid.cursor / grid.columns)));
    this.#terminal.style.setProperty('--cursor-column', String(grid.cursor % grid.columns));
    this.#cursor.classList.toggle('insert', keyboard.insertMode);
  }

  addressAt({ clientX, clientY }: MouseEvent): number {
    const { left, top, width, height } = this.#screen.getBoundingClientRect();
    const { rows, columns } = this.#size;
    const cell = (fraction: number, count: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(fraction * count)));
    return cell((clientY - top) / height, rows) * columns + cell((clientX - left) / width, columns);
  }

  #resize(size: ScreenSize): void {
    this.#size = size;
    this.#shown = [];
    this.#screen.style.width = `${size.columns}ch`;
    this.#screen.replaceChildren(...Array.from({ length: size.rows }, () => create('div')));
    this.#fit();
  }

  /** Measures the terminal at a trial size, since only the browser knows its font. Rows get whole pixels. */
  #fit(): void {
    const { style } = this.#terminal;
    style.fontSize = `${TRIAL_FONT_SIZE}px`;
    style.setProperty('--row', '0px');
    const trial = this.#terminal.getBoundingClientRect();
    const frame = trial.height / TRIAL_FONT_SIZE;
    const rowsWithStatus = this.#size.rows + 1;
    const height = this.#stage.clientHeight - MARGIN;
    const fontSize = Math.min(
      ((this.#stage.clientWidth - MARGIN) / trial.width) * TRIAL_FONT_SIZE,
      height / (rowsWithStatus * TIGHTEST_ROW + frame),
    );
    const row = Math.min(fontSize * LOOSEST_ROW, (height - frame * fontSize) / rowsWithStatus);
    style.fontSize = `${fontSize}px`;
    style.setProperty('--row', `${Math.floor(row)}px`);
  }
}
