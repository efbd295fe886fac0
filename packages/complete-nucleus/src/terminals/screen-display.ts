import { ByteJournal } from './byte-journal.js';
import type { Display } from './display.js';
import { EncodedWrite } from './encoded-write.js';
import { lineScreen } from './line-screen.js';
import type { Terminal } from './terminal.js';

/** A program that writes this often without waiting gets its output sent all the same. */
const MOST_PENDING_WRITES: number = 64;

const NOTHING: readonly never[] = [];

type Screen = Pick<Terminal, 'size' | 'connection' | 'send'>;

/** Output to a 3270. */
export class ScreenDisplay implements Display {
  currentMap: object | undefined;
  commandAddress: number | undefined;
  readonly #terminal: Screen;
  #pending: readonly (EncodedWrite | Uint8Array)[] = NOTHING;
  /** The lines since the last input, as long as nothing else has been written over them. */
  #lines: readonly Uint8Array[] = NOTHING;
  /** The same, once they are sent. */
  readonly #sentLines: ByteJournal = new ByteJournal();
  #linesPending: boolean = false;
  #alarm: boolean = false;
  #hidesInput: boolean = false;
  #expectsReply: boolean = false;
  #isUnread: boolean = false;
  #showsLines: boolean = false;

  constructor(terminal: Screen) {
    this.#terminal = terminal;
  }

  get isUnread(): boolean {
    return this.#isUnread;
  }

  get showsLines(): boolean {
    return this.#showsLines;
  }

  get replacesScreen(): boolean {
    const first = this.#pending.at(0);
    return this.#linesPending || (first instanceof EncodedWrite && first.command !== 'write');
  }

  get expectsReply(): boolean {
    return this.#expectsReply;
  }

  get freeLines(): number {
    return this.#terminal.size.rows - this.#lines.length - this.#sentLines.length;
  }

  /** Lines for which there is no room push the oldest off the top. */
  addLines(lines: readonly Uint8Array[], alarm: boolean = false): void {
    const { rows } = this.#terminal.size;
    const earlier = this.#sentLines.length > 0 ? this.#sentLines.take() : this.#lines;
    const all = earlier.length === 0 ? lines : earlier.concat(lines);
    this.#lines = all.length > rows ? all.slice(-rows) : all;
    this.#pending = NOTHING;
    this.commandAddress = undefined;
    this.#alarm ||= alarm;
    this.#hidesInput = this.#expectsReply = false;
    this.#linesPending = this.#isUnread = this.#showsLines = true;
  }

  addPrompt(text: Uint8Array, hidden: boolean = false): void {
    this.addLines([text]);
    this.#hidesInput = hidden;
  }

  /** Structured fields, or a read command. */
  addRecord(record: Uint8Array, expectsReply: boolean): void {
    this.#renderLines();
    this.#add(record);
    this.#expectsReply = expectsReply;
  }

  addWrite(write: EncodedWrite): void {
    this.#renderLines();
    if (write.command !== 'write' && this.#pending.length > 0) {
      this.#pending = this.#pending.filter((earlier) => earlier instanceof Uint8Array);
    }
    this.#add(write);
    this.commandAddress = undefined;
    this.#forgetLines();
    this.#isUnread = true;
    this.#showsLines = this.#expectsReply = false;
  }

  /** Only the last write may unlock the keyboard, since clients act as soon as one does. */
  flush(unlock: boolean = false): void {
    this.#renderLines();
    if (unlock && !(this.#pending.at(-1) instanceof EncodedWrite)) {
      this.#append(new EncodedWrite('write', {}));
    }
    const writes = this.#pending;
    this.#pending = NOTHING;
    this.#expectsReply = false;
    for (const write of writes) {
      if (write instanceof EncodedWrite) {
        write.restoresKeyboard = write === writes.at(-1) && (unlock || write.restoresKeyboard);
      }
      this.#terminal.send(write);
    }
  }

  discard(): void {
    this.#pending = NOTHING;
    this.#forgetLines();
    this.#linesPending = this.#expectsReply = false;
  }

  noteInput(cleared: boolean): void {
    this.#forgetLines();
    this.#isUnread = false;
    if (cleared) {
      this.currentMap = undefined;
    }
  }

  #add(output: EncodedWrite | Uint8Array): void {
    if (this.#pending.length >= MOST_PENDING_WRITES) {
      this.flush();
    }
    this.#append(output);
  }

  #append(output: EncodedWrite | Uint8Array): void {
    this.#pending = this.#pending.length === 0 ? [output] : [...this.#pending, output];
  }

  #renderLines(): void {
    if (this.#linesPending) {
      this.#append(lineScreen(this.#lines, this.#terminal, this.#alarm, this.#hidesInput));
      this.#linesPending = this.#alarm = false;
      this.#lines.forEach((line) => this.#sentLines.add(line));
      this.#lines = NOTHING;
    }
  }

  #forgetLines(): void {
    this.#lines = NOTHING;
    this.#sentLines.clear();
  }
}
