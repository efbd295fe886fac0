import { MAP } from '@complete370/messages/groups/map';
import { TAW } from '@complete370/messages/groups/taw';
import {
  DataStreamError,
  encodeWrite,
  parseWrite,
  type AttentionKey,
  type Device,
  type ScreenSize,
  type Write,
} from '@complete370/tn3270';
import type { Applymods } from '../config/applymods.js';
import type { Task } from '../dispatch/task.js';
import { fail } from '../programs/abend.js';
import { InputBuffer, toUpperCase, type InputForm, type ReadResult } from '../terminals/input-buffer.js';
import { eraseCommandFor } from '../terminals/terminal.js';
import { breakLines, displayLines, isDisplayable, isLineEnd } from '../terminals/text-lines.js';
import { MapLayout } from './mapping/map-layout.js';
import { mapWrite } from './mapping/map-write.js';
import type { MapOutput, ScreenMap, ScreenPosition } from './mapping/screen-map.js';

export interface WriteOptions {
  /** Where lines break. The width of the screen by default. */
  readonly lineLength?: number;
  readonly betweenWords?: boolean;
}

export interface ReadOptions {
  /** The most bytes to take; the next read goes on from there. */
  readonly length?: number;
  /** The next read starts from the beginning again. */
  readonly reset?: boolean;
}

export interface MapInput {
  readonly key: AttentionKey;
  /** Clear and the PA keys do not tell it. */
  readonly cursor?: ScreenPosition & { readonly field?: string };
  /** The fields that were entered, without trailing blanks. */
  readonly values: Readonly<Record<string, string | undefined>>;
}

const MORE_TO_COME: string = '***';

/** The program's terminal. Output is shown when the program waits or ends. */
export class TerminalApi {
  readonly #task: Task;
  readonly #applymods: Pick<Applymods, 'isOn'>;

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

  get device(): Device {
    return this.#task.terminal.connection.device;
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

  /** WRT and WRTT: lines of text, below those written since the last input. A full screen waits for a key. */
  async write(
    text: string | Uint8Array,
    { lineLength, betweenWords = false }: WriteOptions = {},
  ): Promise<void> {
    const { display, terminal } = this.#running();
    const { rows, columns } = terminal.size;
    const bytes = typeof text === 'string' ? displayLines(text, terminal.codePage) : text;
    if (!bytes.every((byte) => isDisplayable(byte) || isLineEnd(byte))) {
      fail(TAW.TAW0003);
    }
    const lines = breakLines(bytes, Math.min(Math.max(lineLength ?? columns, 1), columns), betweenWords);
    if (lines.length > rows) {
      fail(TAW.TAW0002, `It takes ${lines.length} lines, and the screen has ${rows}.`);
    }
    if (display.freeLines < rows && lines.length >= display.freeLines) {
      display.addLines(display.freeLines > 0 ? [terminal.codePage.encode(MORE_TO_COME)] : []);
      await this.#task.waitForInput();
    }
    display.addLines(lines);
    this.#noteUnmappedWrite();
  }

  /** WRTS and WRTSE: a write control character, then 3270 orders and text. */
  writeStream(stream: Uint8Array, { erase = false }: { readonly erase?: boolean } = {}): void {
    const { display, terminal } = this.#running();
    const command = erase ? eraseCommandFor(terminal.size) : 'write';
    display.addWrite(checkedWrite(command, stream, terminal.size));
    this.#noteUnmappedWrite();
  }

  /** WRTM. */
  writeMap(map: ScreenMap, output: MapOutput = {}): void {
    const { display, terminal, launch } = this.#running();
    const layout = MapLayout.of(map, launch.name);
    const { rows, columns } = this.device;
    if (
      eraseCommandFor(layout.size) !== 'eraseWrite' &&
      (layout.size.rows > rows || layout.size.columns !== columns)
    ) {
      fail(MAP.MAP0017({ map: launch.name }), `The terminal has ${rows} rows and ${columns} columns.`);
    }
    const { constants = 'always' } = output;
    const withConstants = constants === 'always' || (constants === 'whenNew' && display.currentMap !== map);
    display.addWrite(mapWrite(layout, output, withConstants, terminal.codePage));
    display.currentMap = map;
  }

  /** The suffix C: commits the unit of work, shows the output, and waits for the user's answer. */
  async wait(): Promise<AttentionKey> {
    const input = await this.#task.waitForInput();
    this.#task.input = new InputBuffer(input);
    return input.key;
  }

  /** READ, as a string: what was typed last; at first, the line that started the program. */
  read(): string {
    return this.#task.terminal.codePage.decode(this.readBytes('text', { reset: true }).bytes);
  }

  /** READ and READS. */
  readBytes(form: InputForm, { length = Infinity, reset = false }: ReadOptions = {}): ReadResult {
    const { input, terminal } = this.#running();
    const { bytes, remaining } = input.read(form, length, reset);
    const translates = form === 'text' && terminal.upperCase;
    return { bytes: translates ? toUpperCase(bytes, terminal.codePage) : bytes, remaining };
  }

  /** READM. Hidden fields keep their case, since they hold passwords. */
  readMap(map: ScreenMap): MapInput {
    const { input, terminal, launch } = this.#running();
    const { key, cursor, fields } = input.input;
    const layout = MapLayout.of(map, launch.name);
    const values: Record<string, string> = Object.create(null) as Record<string, string>;
    for (const { address, data } of fields) {
      const placed = address === undefined ? undefined : layout.fieldStartingAt(address);
      if (placed?.field.name !== undefined) {
        const translates = terminal.upperCase && placed.field.display !== 'hidden';
        const bytes = placed.field.open ? data : data.subarray(0, placed.length);
        const text = terminal.codePage.decode(translates ? toUpperCase(bytes, terminal.codePage) : bytes);
        values[placed.field.name] = text.replace(/ +$/, '');
      }
    }
    if (cursor === undefined) {
      return { key, values };
    }
    return {
      key,
      values,
      cursor: { ...layout.positionOf(cursor), field: layout.fieldAround(cursor)?.field.name },
    };
  }

  #running(): Task {
    this.#task.throwIfEnded();
    return this.#task;
  }

  #noteUnmappedWrite(): void {
    if (this.#applymods.isOn('alwaysRewriteMapConstants')) {
      this.#task.display.currentMap = undefined;
    }
  }
}

/** A terminal may lock up or disconnect on a bad data stream, so none gets through. */
function checkedWrite(command: Write['command'], stream: Uint8Array, size: ScreenSize): Write {
  const [commandCode] = encodeWrite({ command, control: {}, orders: [] }, { extended: false });
  try {
    return parseWrite(Uint8Array.of(commandCode, ...stream), { rows: size.rows, columns: size.columns });
  } catch (error) {
    if (error instanceof DataStreamError) {
      fail(TAW.TAW0003, error.message);
    }
    throw error;
  }
}
