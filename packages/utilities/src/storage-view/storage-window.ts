import { UPA } from '@complete370/messages/groups/upa';
import {
  Problem,
  problem,
  view,
  type Command,
  type Dialog,
  type Outcome,
  type ScreenText,
  type Scroll,
} from '../toolkit/index.js';
import type { AddressSpace } from './address-space.js';
import { DATA_RULE, hex, parseData } from './hex.js';
import { FORMATS, HEADINGS, storageLines, type Layout, type StorageLine } from './storage-lines.js';

export interface StorageDisplay extends ScreenText {
  /** Called before each showing. */
  readonly load: () => AddressSpace;
  readonly start: number;
  /** Where offsets count from at first. */
  readonly base: number;
  /** The left of the second line. */
  readonly context: string;
  readonly outcome?: Outcome;
  readonly commands?: readonly Command<StorageWindow>[];
}

export const ADDRESS_HELP: string = `An address is made of these, joined by + and -:
  1A4          A hexadecimal number; Z420 is a decimal one
  TOTAL        A label of a module, or its name; BANK.TOTAL names both
  #1A4         An offset, as in the second column
  R13          The address in a register, where there are registers
  (R13+4)      The address in the word at that address
  *            The address at the top of the screen`;

/** Storage as hexadecimal digits, as text or as instructions, on the toolkit's viewer. */
export class StorageWindow {
  readonly #dialog: Dialog;
  readonly #display: StorageDisplay;
  #space: AddressSpace;
  #layout: Layout;
  #lines: StorageLine[] = [];
  #scroll: Scroll | undefined;
  #sought: Uint8Array | undefined;

  constructor(dialog: Dialog, display: StorageDisplay) {
    this.#dialog = dialog;
    this.#display = display;
    this.#space = display.load();
    this.#layout = { format: 'HEX', anchor: display.start, base: display.base };
  }

  get space(): AddressSpace {
    return this.#space;
  }

  /** The address at the top of the screen. */
  get top(): number {
    return this.#lines.at(this.#scroll?.top ?? 0)?.address ?? 0;
  }

  resolve(text: string): number | Problem {
    return text === ''
      ? problem(UPA.UPA0002({ fields: 'address' }))
      : this.#space.resolve(text, { top: this.top, base: this.#layout.base });
  }

  moveTo(address: number): void {
    this.#change({ anchor: address });
  }

  /** Shows it until the user ends it. */
  async open(): Promise<void> {
    const { help, commands = [] } = this.#display;
    const heading = (): string => HEADINGS[this.#layout.format];
    const inWindow =
      (run: Command<StorageWindow>['run']) =>
      (scroll: Scroll, operand: string = '') => {
        this.#scroll = scroll;
        return run(this, operand);
      };
    await view(this.#dialog, {
      ...this.#display,
      help: `${help.trimEnd()}\n\n${ADDRESS_HELP}`,
      get headings() {
        return [heading()];
      },
      start: this.#layOut(),
      lines: () => {
        this.#space = this.#display.load();
        this.#layOut();
        return this.#lines.length > 0 ? this.#lines : ['The storage is gone.'];
      },
      commands: [...commands, ...this.#commands()].map((each) => ({ ...each, run: inWindow(each.run) })),
      keys: { PF6: { label: 'Formt', run: (scroll) => inWindow(() => this.#format(''))(scroll) } },
    });
  }

  #commands(): Command<StorageWindow>[] {
    return [
      {
        name: 'Display',
        aliases: ['DM'],
        operands: 'address',
        summary: 'Goes to that address.',
        run: (_, text) => this.#at(text, (anchor) => ({ anchor })),
      },
      {
        name: 'FOrmat',
        operands: 'name',
        summary: 'HEX, TEXT or CODE. PF6 takes the next.',
        run: (_, name) => this.#format(name.toUpperCase()),
      },
      {
        name: 'RELocate',
        operands: 'address',
        summary: 'Counts offsets from there.',
        run: (_, text) => this.#at(text, (base) => ({ base })),
      },
      {
        name: 'SCan',
        operands: 'data',
        summary: "Goes to the next place with 47F0 or C'text'; alone, to the next again.",
        run: (_, data) => this.#scan(data),
      },
    ];
  }

  #at(text: string, change: (address: number) => Partial<Layout>): Outcome {
    const address = this.resolve(text);
    return address instanceof Problem ? address : void this.#change(change(address));
  }

  #format(name: string): Outcome {
    const next = FORMATS[(FORMATS.indexOf(this.#layout.format) + 1) % FORMATS.length];
    const format = name === '' ? next : FORMATS.find((each) => each.startsWith(name));
    return format === undefined
      ? problem(UPA.UPA0001({ fields: 'format' }), { detail: 'It is HEX, TEXT or CODE.' })
      : void this.#change({ format });
  }

  #scan(data: string): Outcome {
    const sought = data === '' ? this.#sought : parseData(data, this.#space.codePage);
    if (sought === undefined) {
      return problem(UPA.UPA0001({ fields: 'data' }), { detail: `It ${DATA_RULE}.` });
    }
    this.#sought = sought;
    const from = this.top + (data === '' ? 1 : 0);
    for (const { address, bytes } of this.#space.image.storage) {
      const offset = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(
        sought,
        Math.max(from - address, 0),
      );
      if (offset >= 0) {
        this.moveTo(address + offset);
        return `Found at ${hex(address + offset)}.`;
      }
    }
    return problem(`Not found from ${hex(from)} on.`);
  }

  /** The top address stays, unless the change has another anchor. */
  #change(change: Partial<Layout>): void {
    this.#layout = { ...this.#layout, anchor: this.top, ...change };
    const index = this.#layOut();
    this.#scroll?.resize(this.#lines.length);
    this.#scroll?.moveTo(index);
  }

  /** Gives the index of the anchor's line. */
  #layOut(): number {
    this.#lines = storageLines(this.#space, this.#layout);
    return this.#lines.findIndex(({ address }) => address >= this.#layout.anchor);
  }
}
