import type { CodePage } from '@complete370/ebcdic';
import { NO_ATTENTION } from '../data-stream/codes.js';
import { DataStreamError, hex } from '../data-stream/error.js';
import { encodeInput } from '../data-stream/input.js';
import { encodeQueryReply, isQuery } from '../data-stream/query.js';
import type { AttentionKey, ReadCommand, ScreenSize, StructuredField } from '../data-stream/types.js';
import { ATTENTION_KEYS } from '../generated/terminals.js';
import { Grid } from './grid.js';
import { Keyboard } from './keyboard.js';
import { modifiedFields, readBuffer } from './read-screen.js';
import { applyOutbound, parseFor } from './screen-buffer.js';

export interface EmulatorOptions {
  readonly size: ScreenSize;
  readonly page: CodePage;
  readonly extended: boolean;
  readonly numericLock: boolean;
  readonly send: (record: Uint8Array) => void;
  readonly alarm?: () => void;
}

const NO_DATA: Uint8Array = new Uint8Array(0);

/** A 3270 display, apart from its wire and its glass. The headless client and the browser both use it. */
export class Emulator {
  readonly grid: Grid;
  readonly keyboard: Keyboard;
  readonly page: CodePage;
  /**
   * The keyboard is locked until the first write, and from an attention key until the host restores it.
   * `restore` means that the host has answered without doing so.
   */
  waitingFor: 'firstWrite' | 'answer' | 'restore' | undefined = 'firstWrite';
  readonly #options: EmulatorOptions;
  #pendingKey: AttentionKey | undefined;

  constructor(options: EmulatorOptions) {
    this.#options = options;
    this.page = options.page;
    this.grid = new Grid(options.size);
    this.keyboard = new Keyboard(this.grid, options.page, options.numericLock);
  }

  /** A bad record throws `DataStreamError` and changes nothing. */
  receive(record: Uint8Array): void {
    const outbound = parseFor(this.grid, record, this.#options.extended);
    applyOutbound(this.grid, outbound);
    if ('orders' in outbound) {
      if (outbound.control.restoreKeyboard || this.waitingFor === 'firstWrite') {
        this.#unlock();
      } else if (this.waitingFor === 'answer') {
        this.waitingFor = 'restore';
      }
      if (outbound.control.alarm) {
        this.#options.alarm?.();
      }
    } else if (outbound.command === 'eraseAllUnprotected') {
      this.#unlock();
    } else if (outbound.command === 'writeStructuredField') {
      outbound.fields.forEach((field) => this.#obey(field));
    } else {
      this.#options.send(this.#read(outbound.command));
    }
  }

  press(key: AttentionKey): void {
    if (key === 'CLEAR') {
      this.grid.erase(false);
    }
    this.#pendingKey = key;
    this.waitingFor = 'answer';
    this.keyboard.insertMode = false;
    this.#options.send(this.#read('readModified'));
  }

  /** The Reset key. It cannot cut short the wait for an answer. */
  reset(): void {
    this.keyboard.insertMode = false;
    if (this.waitingFor === 'restore') {
      this.#unlock();
    }
  }

  #unlock(): void {
    this.waitingFor = undefined;
    this.#pendingKey = undefined;
  }

  #obey(field: StructuredField): void {
    if (!isQuery(field)) {
      throw new DataStreamError(0, `this terminal does not take the structured field ${hex(field.id)}`);
    }
    this.#options.send(encodeQueryReply(this.#options.size, this.page.id));
  }

  #read(command: ReadCommand): Uint8Array {
    const key = this.#pendingKey;
    const code = key === undefined ? NO_ATTENTION : ATTENTION_KEYS[key].code;
    if (command === 'readBuffer') {
      return readBuffer(this.grid, code);
    }
    const sends = key === undefined || command === 'readModifiedAll' ? 'fields' : ATTENTION_KEYS[key].sends;
    if (sends === 'nothing') {
      return Uint8Array.of(code);
    }
    const modified = modifiedFields(this.grid);
    const fields =
      sends === 'fields' ? modified : modified.map(({ address }) => ({ address, data: NO_DATA }));
    // Without a key, the record differs from that of Enter only in its first byte.
    return encodeInput({ key: 'ENTER', cursor: this.grid.cursor, fields }).fill(code, 0, 1);
  }
}
