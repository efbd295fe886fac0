import type { CodePage } from '@complete370/ebcdic';
import { MAP } from '@complete370/messages/groups/map';
import { TAW } from '@complete370/messages/groups/taw';
import {
  encodeCommand,
  type AttentionKey,
  type Device,
  type Input,
  type ScreenSize,
} from '@complete370/tn3270';
import type { Applymods } from '../config/applymods.js';
import type { KeyAssignments } from '../dispatch/keyboard.js';
import type { Interruption, Task } from '../dispatch/task.js';
import { fail } from '../programs/abend.js';
import { copyOf } from '../programs/bytes.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { checkedLines, checkedStructuredFields, checkedWrite } from '../terminals/checked-output.js';
import {
  InputBuffer,
  toUpperCase,
  type InputForm,
  type ReadOptions,
  type ReadResult,
} from '../terminals/input-buffer.js';
import { ScreenDisplay } from '../terminals/screen-display.js';
import { eraseCommandFor, type HardcopyDevice, type TerminalKind } from '../terminals/terminal.js';
import { displayBytes, displayLines } from '../terminals/text-lines.js';
import { MapLayout } from './mapping/map-layout.js';
import { mapRead, type MapInput } from './mapping/map-read.js';
import { mapWrite } from './mapping/map-write.js';
import type { MapOutput, ScreenMap } from './mapping/screen-map.js';

export type { MapInput };

export interface WriteOptions {
  /** Where lines break. The width of the screen by default. */
  readonly lineLength?: number;
  readonly betweenWords?: boolean;
}

const MORE_TO_COME: string = '***';
const NO_INPUT: Input = { key: 'ENTER', fields: [] };
const REPLY_MS: number = 10_000;

/** The program's terminal. Output is shown when the program waits or ends. */
export class TerminalApi {
  readonly #task: Task;
  readonly #applymods: Pick<Applymods, 'isOn'>;
  readonly #noInput: InputBuffer = new InputBuffer(NO_INPUT);
  #use: ((answer: AttentionKey | Interruption) => unknown) | undefined;

  constructor(task: Task, applymods: Pick<Applymods, 'isOn'>) {
    this.#task = task;
    this.#applymods = applymods;
  }

  get id(): number {
    return this.#task.terminal.id;
  }

  get name(): string {
    return this.#task.terminal.name;
  }

  /** Only a `screen` takes maps and 3270 data streams, and `attached` gives no input. */
  get kind(): TerminalKind {
    return this.#task.terminal.kind;
  }

  get device(): Device {
    return this.#task.terminal.connection.device;
  }

  /** The host's, in which files and load modules hold their text. */
  get codePage(): CodePage {
    return this.#task.terminal.codePage;
  }

  /** Of the screen that `write` fills. */
  get size(): ScreenSize {
    return this.#task.terminal.size;
  }

  /** Whether input is put into upper case. It lasts beyond the program. */
  get upperCase(): boolean {
    return this.#task.terminal.upperCase;
  }

  set upperCase(upperCase: boolean) {
    this.#task.terminal.upperCase = upperCase;
  }

  /** Whether output without a map uses the terminal's alternate size. It lasts beyond the program. */
  get alternateSize(): boolean {
    return this.#task.terminal.alternateSize;
  }

  set alternateSize(alternateSize: boolean) {
    this.#task.terminal.alternateSize = alternateSize;
  }

  /** The printer for this terminal's hardcopies. It lasts until the logoff. */
  get hardcopy(): HardcopyDevice | undefined {
    return this.#task.terminal.hardcopy;
  }

  set hardcopy(device: HardcopyDevice | undefined) {
    this.#task.terminal.hardcopy = device;
  }

  /** WRT and WRTT: lines of text, below those written since the last input. A full screen waits for a key. */
  async write(text: string | Uint8Array, options: WriteOptions = {}): Promise<void> {
    await this.writeAtOnce(text, options);
  }

  /**
   * The same, with a promise only if it waits.
   * @internal
   */
  writeAtOnce(
    text: string | Uint8Array,
    { lineLength, betweenWords = false }: WriteOptions,
  ): MaybePromise<void> {
    const { display, terminal } = this.#writing();
    const { rows, columns } = terminal.size;
    const bytes = typeof text === 'string' ? displayLines(text, terminal.codePage) : copyOf(text);
    const lines = checkedLines(bytes, Math.min(Math.max(lineLength ?? columns, 1), columns), betweenWords);
    if (terminal.kind === 'screen' && lines.length > rows) {
      fail(TAW.TAW0002, `It takes ${lines.length} lines, and the screen has ${rows}.`);
    }
    if (display.freeLines < rows && lines.length >= display.freeLines) {
      display.addLines(display.freeLines > 0 ? [terminal.codePage.encode(MORE_TO_COME)] : []);
      return this.#task.waitForInput().then(() => display.addLines(lines));
    }
    return display.addLines(lines);
  }

  /** Asks a question of one line, on a screen or a TTY, and gives the answer. A hidden one keeps its case. */
  async prompt(text: string, { hidden = false }: { readonly hidden?: boolean } = {}): Promise<string> {
    const { display, terminal } = this.#conversing();
    display.addPrompt(displayBytes(text, terminal.codePage).subarray(0, terminal.size.columns), hidden);
    await this.wait();
    return hidden ? terminal.codePage.decode(this.#task.input.read('text', {}).bytes) : this.read();
  }

  /** WRTS and WRTSE: a write control character, then 3270 orders and text. For a TTY, text with no line end. */
  writeStream(stream: Uint8Array, { erase = false }: { readonly erase?: boolean } = {}): void {
    const { display, terminal } = this.#conversing();
    if (display instanceof ScreenDisplay) {
      display.addWrite(checkedWrite(stream, erase, terminal));
      return;
    }
    display.addPrompt(copyOf(stream));
    if (this.#applymods.isOn('lineEndAfterSpecialWrite')) {
      display.addLines([new Uint8Array()]);
    }
  }

  /** WRTSF. False if the terminal takes none. After a Read Partition, `wait` gets the terminal's reply. */
  writeStructuredFields(fields: Uint8Array): boolean {
    const { display } = this.#conversing();
    if (!(display instanceof ScreenDisplay) || !this.device.extended) {
      return false;
    }
    const { record, expectsReply } = checkedStructuredFields(fields);
    display.addRecord(record, expectsReply);
    return true;
  }

  /** WRTM. */
  writeMap(map: ScreenMap, output: MapOutput = {}): void {
    const { display, terminal, launch } = this.#writing();
    if (!(display instanceof ScreenDisplay)) {
      fail(MAP.MAP0006);
    }
    const layout = MapLayout.of(map, launch.name);
    const { rows, columns } = this.device;
    if (
      eraseCommandFor(layout.size) !== 'eraseWrite' &&
      (layout.size.rows > rows || layout.size.columns !== columns)
    ) {
      fail(MAP.MAP0017({ map: launch.name }), `The terminal has ${rows} rows and ${columns} columns.`);
    }
    const { constants = 'always' } = output;
    const isNew = display.currentMap !== map || this.#applymods.isOn('alwaysRewriteMapConstants');
    const withConstants = constants === 'always' || (constants === 'whenNew' && isNew);
    display.addWrite(mapWrite(layout, output, withConstants, terminal));
    display.currentMap = map;
    if (map.commandField !== undefined) {
      display.commandAddress = layout.fields.find(({ field }) => field.name === map.commandField)?.address;
    }
  }

  /** The suffix C: commits the unit of work, shows the output, and waits for the user's answer. */
  async wait(): Promise<AttentionKey> {
    const answer = await this.waitOrCancel();
    return answer === 'cancelled' || answer === 'disconnected' ? this.#task.end({ kind: 'normal' }) : answer;
  }

  /** Like `wait`, but tells of an internal cancel or a dropped line. The program may then clean up, and must end. */
  async waitOrCancel(): Promise<AttentionKey | Interruption> {
    return this.waitAndThen((answer) => answer);
  }

  /**
   * The same with a further step, which then needs no promise of its own.
   * @internal
   */
  waitAndThen<Result>(use: (answer: AttentionKey | Interruption) => Result): Promise<Result> {
    const task = this.#conversing();
    if (task.display.expectsReply) {
      return this.#reply().then((record) => {
        task.input = new InputBuffer(NO_INPUT, record);
        return use('ENTER');
      });
    }
    // Thousands of programs may wait, and none needs its last input any more.
    task.input = this.#noInput;
    this.#use = use;
    return task.waitForAnswer(this.#takeAnswer) as Promise<Result>;
  }

  /** READB: commits, shows the output, and gives the screen's whole buffer. Other terminals have none. */
  async readBuffer(): Promise<Uint8Array | undefined> {
    const { display } = this.#writing();
    if (!(display instanceof ScreenDisplay)) {
      return undefined;
    }
    display.addRecord(encodeCommand('readBuffer'), true);
    return this.#reply();
  }

  /** SETEID: these keys reach the program even while it has pages for PF1 to PF5 to turn. */
  claimKeys(keys: Iterable<AttentionKey>): void {
    this.#task.keyboard.wantedKeys = new Set(keys);
  }

  /** What PF keys stand for in this program, as `*P.` lists it. The program itself acts on them. */
  get assignedKeys(): KeyAssignments {
    return this.#task.keyboard.assignedKeys;
  }

  set assignedKeys(keys: KeyAssignments) {
    this.#task.keyboard.assignedKeys = keys;
  }

  /** TESTAT: whether the user has pressed ATTN, Enter or the break key since the last wait or test. */
  testAttention(): boolean {
    const { keyboard } = this.#running();
    const { hasAttention } = keyboard;
    keyboard.isWatched = true;
    keyboard.hasAttention = false;
    return hasAttention;
  }

  /** READ, as a string: what was typed last; at first, the line that started the program. */
  read(): string {
    return this.#task.terminal.codePage.decode(this.readBytes('text', { reset: true }).bytes);
  }

  /** READ and READS. */
  readBytes(form: InputForm, options: ReadOptions = {}): ReadResult {
    const { input, terminal } = this.#running();
    const { bytes, remaining } = input.read(form, options);
    const translates = form === 'text' && terminal.upperCase;
    return { bytes: translates ? toUpperCase(bytes, terminal.codePage) : bytes, remaining };
  }

  /** READM. Hidden fields keep their case, since they hold passwords. */
  readMap(map: ScreenMap): MapInput {
    const { input, terminal, launch } = this.#running();
    if (terminal.kind !== 'screen') {
      fail(MAP.MAP0006);
    }
    return mapRead(MapLayout.of(map, launch.name), input.input, terminal);
  }

  readonly #takeAnswer = (answer: Input | Interruption): unknown => {
    const isInput = typeof answer !== 'string';
    this.#task.input = InputBuffer.of(isInput ? answer : { key: 'CLEAR', fields: [] }, this.#task.terminal);
    return this.#use?.(isInput ? answer.key : answer);
  };

  async #reply(): Promise<Uint8Array> {
    const task = this.#task;
    await task.commit();
    task.throwIfEnded();
    task.display.flush();
    let timer: NodeJS.Timeout | undefined;
    const reply = new Promise<Uint8Array | undefined>((resolve) => {
      task.onReply = resolve;
      timer = setTimeout(() => resolve(undefined), REPLY_MS);
    });
    try {
      return (await task.wait(reply)) ?? fail(TAW.TAW0004, 'The terminal did not reply to a read command.');
    } finally {
      clearTimeout(timer);
      task.onReply = undefined;
    }
  }

  #running(): Task {
    this.#task.throwIfEnded();
    return this.#task;
  }

  #writing(): Task {
    this.#task.throwIfInterrupted();
    return this.#task;
  }

  #conversing(): Task {
    return this.kind === 'attached' ? fail(TAW.TAW0006) : this.#writing();
  }
}
