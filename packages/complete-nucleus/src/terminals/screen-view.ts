import {
  DataStreamError,
  encodeWrite,
  ScreenBuffer,
  type Input,
  type InputField,
  type ScreenSize,
  type TerminalConnection,
} from '@complete370/tn3270';
import { ByteJournal } from './byte-journal.js';
import type { Display } from './display.js';
import type { EncodedWrite } from './encoded-write.js';
import type { LevelView, Typing } from './level-view.js';
import { ScreenDisplay } from './screen-display.js';
import { eraseCommandFor, type Terminal } from './terminal.js';

const LONGEST_JOURNAL: number = 64;

/**
 * A level's screen on a 3270. Most screens are never suspended, so a round trip only notes its records, and they
 * are played into a buffer when the screen is asked for.
 */
export class ScreenView implements LevelView {
  isShown: boolean = true;
  isInviting: boolean = false;
  readonly #terminal: Terminal;
  /** Since the last erasure, or since the buffer was brought up to date. */
  readonly #journal: ByteJournal<Input> = new ByteJournal();
  /** The last write, if it was a full update: of what, and where it is in the journal. */
  #updated: object | undefined;
  #updateIndex: number = 0;
  #buffer: ScreenBuffer | undefined;
  /** Structured fields and read commands, which only the terminal itself can carry out. */
  readonly #heldRecords: Uint8Array[] = [];
  #hiddenSize: ScreenSize | undefined;
  #isUnused: boolean = true;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get size(): ScreenSize {
    return this.#hiddenSize ?? this.#terminal.size;
  }

  get connection(): TerminalConnection {
    return this.#terminal.connection;
  }

  createDisplay(): Display {
    return new ScreenDisplay(this);
  }

  send(output: EncodedWrite | Uint8Array): void {
    if (output instanceof Uint8Array) {
      return this.isShown ? this.#terminal.send(output) : void this.#heldRecords.push(output);
    }
    // The first write must not land on the screen of another level.
    if (this.#isUnused && output.command === 'write') {
      output.command = eraseCommandFor(this.size);
    }
    const record = output.record();
    if (output.fullUpdateOf !== undefined && output.fullUpdateOf === this.#updated) {
      this.#journal.cutTo(this.#updateIndex);
    }
    this.#updated = output.fullUpdateOf;
    this.#updateIndex = this.#journal.length;
    this.#note(record, output.command !== 'write');
    this.#isUnused = false;
    this.isInviting ||= output.restoresKeyboard;
    if (this.isShown) {
      this.#terminal.send(record);
    }
  }

  noteInput(input: Input): void {
    this.isInviting = false;
    this.#note(input, input.key === 'CLEAR');
  }

  keepInput(input: Input, command?: InputField): void {
    const fields = input.fields.filter((field) => field !== command);
    this.#note({ key: 'ENTER', cursor: command?.address ?? input.cursor, fields }, false);
  }

  keepBuffer(record: Uint8Array): void {
    tolerating(() => this.#screen().applyReadBuffer(record));
  }

  typingIn(field: InputField): Typing | undefined {
    const { codePage, connection } = this.#terminal;
    const { address = 0, data } = field;
    const textOf = (screen: ScreenBuffer): string =>
      screen
        .lines(codePage)
        .join('')
        .slice(address, address + data.length)
        .trimEnd();
    const trial = new ScreenBuffer(connection.device);
    trial.apply(this.#screen().repaint());
    const before = textOf(trial);
    trial.applyInput({ key: 'ENTER', fields: [field] });
    const text = textOf(trial);
    return text === before || text === '' ? undefined : { text, before };
  }

  lines(): string[] {
    return this.#screen().lines(this.#terminal.codePage);
  }

  hide(): void {
    this.#hiddenSize = this.size;
    this.isShown = false;
  }

  show(): void {
    this.isShown = true;
    this.#hiddenSize = undefined;
    if (!this.#isUnused) {
      this.inviteAgain(false);
    }
    this.#heldRecords.splice(0).forEach((record) => this.#terminal.send(record));
  }

  inviteAgain(alarm: boolean): void {
    const write = this.#screen().repaint({ restoreKeyboard: this.isInviting, alarm });
    this.#terminal.send(encodeWrite(write, this.connection.device));
  }

  #note(entry: Uint8Array | Input, erases: boolean): void {
    if (erases) {
      this.#journal.clear();
      this.#buffer = this.#updated = undefined;
    }
    this.#journal.add(entry);
    if (this.#journal.length > LONGEST_JOURNAL) {
      this.#screen();
    }
  }

  #screen(): ScreenBuffer {
    const buffer = (this.#buffer ??= new ScreenBuffer(this.#terminal.connection.device));
    this.#updated = undefined;
    for (const entry of this.#journal.take()) {
      tolerating(() => (entry instanceof Uint8Array ? buffer.apply(entry) : buffer.applyInput(entry)));
    }
    return buffer;
  }
}

/** A record that does not fit the screen changes nothing, as on the terminal itself. */
function tolerating(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!(error instanceof DataStreamError)) {
      throw error;
    }
  }
}
