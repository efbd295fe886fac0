import type { FieldStyle, MapField } from '@complete370/complete-nucleus';
import { commandRows, labelsOf, obey, type Command, type KeyActions } from './commands.js';
import type { Answer, Dialog } from './dialog.js';
import { output, STYLES } from './fields.js';
import { largestBody, type Content } from './frame.js';
import { withTable } from './help.js';
import { attempt, LEAVE, Problem, problem, type Outcome } from './outcome.js';
import { COMMAND, type Screen, type ScreenText } from './screen.js';
import { Scroll, SCROLL_KEYS } from './scroll.js';

export type TextLine = string | { readonly text: string; readonly style?: FieldStyle };

export interface Viewer extends ScreenText {
  /** A function is called before each showing, so Enter brings the text up to date. */
  readonly lines: readonly TextLine[] | (() => readonly TextLine[] | Promise<readonly TextLine[]>);
  /** Lines that stay at the top while the rest scrolls. */
  readonly headings?: readonly string[];
  /** The line to open at, from 0. `Infinity` opens on the last page. */
  readonly start?: number;
  /** The left of the second line. */
  readonly context?: string;
  readonly outcome?: Outcome;
  /** They get the window, to move it. */
  readonly commands?: readonly Command<Scroll>[];
  /** `line` is the one that the cursor is on, from 0. These come before the viewer's own PF5, PF10 and PF11. */
  readonly keys?: KeyActions<[scroll: Scroll, line: number | undefined]>;
}

const POSITION_WIDTH: number = 30;
const SIDE_STEP: number = 40;

/** Shows a text, which scrolls both ways and can be searched, until the user ends it. */
export function view(dialog: Dialog, viewer: Viewer): Promise<void> {
  return new OpenViewer(dialog, viewer).converse();
}

function textOf(line: TextLine): string {
  return typeof line === 'string' ? line : line.text;
}

class OpenViewer {
  readonly #scroll: Scroll;
  readonly #commands: readonly Command<Scroll>[];
  readonly #keys: NonNullable<Viewer['keys']>;
  #lines: readonly TextLine[] = [];
  #left: number = 0;
  #sought: string = '';
  #found: number = -1;

  constructor(
    readonly dialog: Dialog,
    readonly viewer: Viewer,
  ) {
    const { top, bottom } = largestBody(dialog.api);
    this.#scroll = new Scroll(bottom - top - (viewer.headings?.length ?? 0));
    this.#commands = [
      ...(viewer.commands ?? []),
      ...this.#scroll.commands(),
      {
        name: 'Find',
        operands: 'text',
        summary: 'Goes to the next line with that text.',
        run: (_, text) => this.#find(text),
      },
      { name: 'Locate', operands: 'n', summary: 'Goes to line n.', run: (_, number) => this.#locate(number) },
    ];
    this.#keys = {
      PF5: { label: 'Find', run: () => this.#find('') },
      PF10: { label: 'Left', run: () => this.#shift(-SIDE_STEP) },
      PF11: { label: 'Right', run: () => this.#shift(SIDE_STEP) },
      ...viewer.keys,
    };
  }

  get #width(): number {
    return this.dialog.api.terminal.device.columns - 1;
  }

  async converse(): Promise<void> {
    const { start = 0 } = this.viewer;
    const screen = this.#screen();
    await this.#load();
    this.#scroll.moveTo(start === Infinity ? this.#lines.length - this.#scroll.height : start);
    let outcome: Outcome | typeof LEAVE = this.viewer.outcome;
    for (let line = ''; ; await this.#load()) {
      const answer: Answer = await this.dialog.show(screen, this.#content(outcome, line));
      outcome = answer.key === 'PF3' ? LEAVE : await this.#act(answer);
      if (outcome === LEAVE) {
        return;
      }
      line = outcome instanceof Problem || answer.key !== 'ENTER' ? answer.values[COMMAND] : '';
    }
  }

  async #load(): Promise<void> {
    const { lines } = this.viewer;
    this.#lines = typeof lines === 'function' ? await lines() : lines;
    this.#scroll.resize(this.#lines.length);
  }

  #screen(): Screen {
    const { headings = [], help } = this.viewer;
    const rows = (name: string, count: number, top: number, style: FieldStyle): MapField[] =>
      Array.from({ length: count }, (_, index) =>
        output(`${name}${index}`, top + index, 2, this.#width, style),
      );
    return {
      ...this.viewer,
      help: withTable(help, 'Commands:', commandRows(this.#commands)),
      keys: { ...SCROLL_KEYS, ...labelsOf(this.#keys) },
      fields: ({ top, bottom }) => [
        ...rows('heading', headings.length, top, STYLES.title),
        ...rows('line', this.#scroll.height, top + headings.length, { color: 'green' }),
        output('position', bottom, 80 - POSITION_WIDTH, POSITION_WIDTH, STYLES.label),
      ],
    };
  }

  #content(outcome: Outcome, line: string): Content {
    const { context, headings = [] } = this.viewer;
    const values: Record<string, string | undefined> = {
      context,
      position: this.#scroll.position.padStart(POSITION_WIDTH),
      [COMMAND]: line,
    };
    const styles: Record<string, FieldStyle | undefined> = {};
    headings.forEach((text, index) => (values[`heading${index}`] = text.slice(this.#left)));
    this.#scroll.visible(this.#lines).forEach((each, index) => {
      values[`line${index}`] = textOf(each).slice(this.#left, this.#left + this.#width);
      const own = typeof each === 'string' ? undefined : each.style;
      styles[`line${index}`] = this.#scroll.top + index === this.#found ? STYLES.notice : own;
    });
    return { values, styles, outcome };
  }

  async #act({ key, values, cursor }: Answer): Promise<Outcome | typeof LEAVE> {
    const action = this.#keys[key];
    if (values[COMMAND].trim() !== '' && key === 'ENTER') {
      return obey(this.dialog, this.#commands, this.#scroll, values[COMMAND]);
    }
    if (action === undefined) {
      return key === 'ENTER' ? undefined : this.#scroll.turn(key);
    }
    const line = this.#scroll.top + Number(/^line(\d+)$/.exec(cursor?.field ?? '')?.[1]);
    return attempt(() => action.run(this.#scroll, line < this.#lines.length ? line : undefined));
  }

  #shift(by: number): void {
    const longest = this.#lines.reduce((most, line) => Math.max(most, textOf(line).length), 0);
    this.#left = Math.max(0, Math.min(this.#left + by, longest - this.#width));
  }

  /** Without a text it repeats the last search. After the last match it starts again at the top. */
  #find(text: string): Outcome {
    const from = text === '' && this.#found >= 0 ? this.#found + 1 : this.#scroll.top;
    this.#sought = text.replace(/^(['"])(.*)\1$/, '$2').toUpperCase() || this.#sought;
    if (this.#sought === '') {
      return problem('Type FIND and the text to look for.');
    }
    const matches = (line: TextLine): boolean => textOf(line).toUpperCase().includes(this.#sought);
    const next = this.#lines.findIndex((line, index) => index >= from && matches(line));
    this.#found = next < 0 ? this.#lines.findIndex(matches) : next;
    if (this.#found < 0) {
      return problem(`No line holds ${this.#sought}.`);
    }
    this.#scroll.moveTo(this.#found);
    return next < 0 ? 'The search has started again at the top.' : undefined;
  }

  #locate(number: string): Outcome {
    if (!/^\d+$/.test(number)) {
      return problem('Type LOCATE and a line number.');
    }
    this.#scroll.moveTo(Number(number) - 1);
    return undefined;
  }
}
