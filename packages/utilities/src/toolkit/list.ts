import type { FieldStyle } from '@complete370/complete-nucleus';
import { obey, type Command } from './commands.js';
import type { Answer, Dialog } from './dialog.js';
import { largestBody, mapOf, type Content } from './frame.js';
import { listHeight, listScreen, rowText, type LineCommand, type List } from './list-screen.js';
import { attempt, LEAVE, Problem, problem, type Notice, type Outcome } from './outcome.js';
import { COMMAND, type Screen } from './screen.js';
import { Scroll } from './scroll.js';

export interface ListRun<Item> {
  /** Called before each showing, so Enter brings the list up to date. */
  readonly load: () => readonly Item[] | Promise<readonly Item[]>;
  /** The key, or the start of one, to open at. */
  readonly start?: string;
  /** The left of the second line. */
  readonly context?: string;
  readonly outcome?: Outcome;
  /** For a key that no item has. */
  readonly notFound?: Notice;
}

const NO_INPUT: FieldStyle = { access: 'skip', highlight: 'none' };

/** Shows a scrolling list until the user ends it. */
export function runList<Item, Context>(
  dialog: Dialog,
  list: List<Item, Context>,
  context: Context,
  run: ListRun<Item>,
): Promise<void> {
  return new OpenList(dialog, list, context, run).converse();
}

class OpenList<Item, Context> {
  readonly #scroll: Scroll;
  readonly #commands: readonly Command<Context>[];
  readonly #screen: Screen;
  /** Line commands that have not run yet, and the notes of those that have; both by the item's key. */
  readonly #codes: Map<string, string> = new Map();
  readonly #notes: Map<string, string> = new Map();
  #items: readonly Item[] = [];
  #line: string = '';
  /** The item on which the cursor is to stand. */
  #cursorKey: string | undefined;

  constructor(
    readonly dialog: Dialog,
    readonly list: List<Item, Context>,
    readonly context: Context,
    readonly run: ListRun<Item>,
  ) {
    this.#scroll = new Scroll(listHeight(largestBody(dialog.api)));
    const locate: Command<Context> = {
      name: 'Locate',
      operands: 'name',
      summary: 'Goes to the first line whose name starts like that.',
      run: (_, key) => this.#locate(key),
    };
    this.#commands = [...(list.commands ?? []), ...this.#scroll.commands(), locate];
    this.#screen = listScreen(list, this.#commands);
  }

  async converse(): Promise<void> {
    await this.#load();
    let outcome: Outcome | typeof LEAVE =
      (this.run.start ? this.#locate(this.run.start) : undefined) ?? this.run.outcome;
    while (outcome !== LEAVE) {
      const answer: Answer = await this.dialog.show(this.#screen, this.#content(outcome));
      outcome = answer.key === 'PF3' ? LEAVE : await this.#act(answer);
      if (outcome !== LEAVE && !(this.list.keepsLines && this.#notes.size > 0)) {
        await this.#load();
      }
    }
  }

  async #load(): Promise<void> {
    this.#items = await this.run.load();
    this.#scroll.resize(this.#items.length);
  }

  #content(outcome: Outcome): Content {
    const { columns, keyOf, styleOf, empty = 'There is nothing to list.' } = this.list;
    const shown = this.#scroll.visible(this.#items);
    const room =
      mapOf(this.dialog.api, this.#screen).fields.find(({ name }) => name === 'position')?.length ?? 0;
    const { position } = this.#scroll;
    const values: Record<string, string | undefined> = {
      context: this.run.context,
      position: (position.length > room ? position.replace(/.*\d ?/, '') : position).padStart(room),
      line0: empty,
      [COMMAND]: this.#line,
    };
    const styles: Record<string, FieldStyle | undefined> = {};
    shown.forEach((item, index) => {
      values[`code${index}`] = this.#codes.get(keyOf(item));
      values[`line${index}`] = rowText(columns, ({ text }) => String(text(item)));
      values[`note${index}`] = this.#notes.get(keyOf(item));
      styles[`line${index}`] = styleOf?.(item);
    });
    for (let index = shown.length; index < this.#scroll.height; index++) {
      styles[`code${index}`] = NO_INPUT;
    }
    const cursorLine = shown.findIndex((item) => keyOf(item) === this.#cursorKey);
    const cursor = cursorLine < 0 ? COMMAND : `code${cursorLine}`;
    // A problem may name a field of the screen that a line command showed.
    const placed =
      outcome instanceof Problem ? problem(outcome.notice, { ...outcome.options, field: cursor }) : outcome;
    return { values, styles, cursor, outcome: placed };
  }

  async #act({ key, values, cursor }: Answer): Promise<Outcome | typeof LEAVE> {
    const { keyOf, keys, lineCommands = [] } = this.list;
    const shown = this.#scroll.visible(this.#items);
    const pointed = shown[Number(/^(?:code|line|note)(\d+)$/.exec(cursor?.field ?? '')?.[1])] as
      Item | undefined;
    const usual = lineCommands.find(({ isDefault }) => isDefault);
    this.#notes.clear();
    this.#codes.clear();
    this.#cursorKey = undefined;
    this.#line = values[COMMAND].trim();
    shown.forEach((item, index) => {
      const code = values[`code${index}`]?.trim().toUpperCase();
      if (code) {
        this.#codes.set(keyOf(item), code);
      }
    });
    if (key === 'ENTER' && usual && pointed !== undefined && this.#codes.size === 0 && this.#line === '') {
      this.#codes.set(keyOf(pointed), usual.code);
    }
    const outcome = await this.#runLineCommands(shown);
    if (outcome instanceof Problem || outcome === LEAVE) {
      return outcome;
    }
    const action = keys?.[key];
    if (action !== undefined) {
      return attempt(() => action.run(this.context, pointed));
    }
    return (key === 'ENTER' ? await this.#obeyLine() : this.#scroll.turn(key)) ?? outcome;
  }

  /** None runs while one of them is unknown. */
  async #runLineCommands(shown: readonly Item[]): Promise<Outcome | typeof LEAVE> {
    const { keyOf, lineCommands = [] } = this.list;
    const chosen: [Item, LineCommand<Item, Context>][] = [];
    for (const item of shown.filter((each) => this.#codes.has(keyOf(each)))) {
      const command = lineCommands.find(({ code }) => code === this.#codes.get(keyOf(item)));
      if (command === undefined) {
        this.#cursorKey = keyOf(item);
        return problem(this.dialog.notices.unknownFunction);
      }
      chosen.push([item, command]);
    }
    let outcome: Outcome | typeof LEAVE;
    for (const [item, { run, note }] of chosen) {
      outcome = await attempt(() => run(this.context, item));
      if (outcome instanceof Problem || outcome === LEAVE) {
        this.#cursorKey = keyOf(item);
        break;
      }
      this.#codes.delete(keyOf(item));
      if (outcome !== undefined && note !== undefined) {
        this.#notes.set(keyOf(item), note);
      }
    }
    return outcome;
  }

  async #obeyLine(): Promise<Outcome | typeof LEAVE> {
    if (this.#line === '') {
      return undefined;
    }
    const outcome = this.list.repositionPrompt
      ? this.#locate(this.#line)
      : await obey(this.dialog, this.#commands, this.context, this.#line);
    this.#line = outcome instanceof Problem ? this.#line : '';
    return outcome;
  }

  #locate(start: string): Outcome {
    const wanted = start.toUpperCase().replace(/\*$/, '');
    const index = this.#items.findIndex((item) => this.list.keyOf(item).toUpperCase().startsWith(wanted));
    if (index < 0) {
      return problem(this.run.notFound ?? `No name starts with ${wanted}.`);
    }
    this.#scroll.moveTo(index);
    return undefined;
  }
}
