import type { Write } from '@complete370/tn3270';
import { lineScreen } from './line-screen.js';
import type { Terminal } from './terminal.js';

/** A program that writes this often without waiting gets its output sent all the same. */
const MOST_PENDING_WRITES: number = 64;

const UNLOCK_ONLY: Write = { command: 'write', control: {}, orders: [] };

/** One program's output. It is held until the program waits or ends, so none leaves before the commit. */
export class Display {
  /** The map whose constants are taken to be on the screen. */
  currentMap: object | undefined;
  readonly #terminal: Pick<Terminal, 'size' | 'send'>;
  #pending: Write[] = [];
  /** The lines since the last input, as long as nothing else has been written over them. */
  #lines: Uint8Array[] = [];
  #linesPending: boolean = false;
  #alarm: boolean = false;
  #isUnread: boolean = false;
  #showsLines: boolean = false;

  constructor(terminal: Pick<Terminal, 'size' | 'send'>) {
    this.#terminal = terminal;
  }

  /** Whether something was written that the user has not yet answered. */
  get isUnread(): boolean {
    return this.#isUnread;
  }

  get showsLines(): boolean {
    return this.#showsLines;
  }

  get freeLines(): number {
    return this.#terminal.size.rows - this.#lines.length;
  }

  /** Lines for which there is no room push the oldest off the top. */
  addLines(lines: readonly Uint8Array[], alarm: boolean = false): void {
    this.#lines = [...this.#lines, ...lines].slice(-this.#terminal.size.rows);
    this.#pending = [];
    this.#alarm ||= alarm;
    this.#linesPending = this.#isUnread = this.#showsLines = true;
  }

  addWrite(write: Write): void {
    this.#renderLines();
    if (write.command !== 'write') {
      this.#pending = [];
    }
    this.#pending.push(write);
    this.#lines = [];
    this.#isUnread = true;
    this.#showsLines = false;
    if (this.#pending.length >= MOST_PENDING_WRITES) {
      this.flush();
    }
  }

  /** Sends what is pending. Only the last write may unlock the keyboard, since clients act as soon as one does. */
  flush(unlock: boolean = false): void {
    this.#renderLines();
    const writes = this.#pending.length === 0 && unlock ? [UNLOCK_ONLY] : this.#pending;
    this.#pending = [];
    writes.forEach((write, index) => {
      const restoreKeyboard = index === writes.length - 1 && (unlock || write.control.restoreKeyboard);
      this.#terminal.send({ ...write, control: { ...write.control, restoreKeyboard } });
    });
  }

  discard(): void {
    this.#pending = [];
    this.#lines = [];
    this.#linesPending = false;
  }

  /** The user has answered, so the next lines start a new screen. */
  noteInput(cleared: boolean): void {
    this.#lines = [];
    this.#isUnread = false;
    if (cleared) {
      this.currentMap = undefined;
    }
  }

  #renderLines(): void {
    if (this.#linesPending) {
      this.#pending.push(lineScreen(this.#lines, this.#terminal.size, this.#alarm));
      this.#linesPending = this.#alarm = false;
    }
  }
}
