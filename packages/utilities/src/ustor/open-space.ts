import type { StorageImage, StorageSpace } from '@complete370/complete-nucleus';
import { UDU } from '@complete370/messages/groups/udu';
import { UPA } from '@complete370/messages/groups/upa';
import { AddressSpace } from '../storage-view/address-space.js';
import { describeChange } from '../storage-view/change.js';
import { DATA_RULE, parseData } from '../storage-view/hex.js';
import { listModules, listSymbols, type Inspection } from '../storage-view/lists.js';
import { registerPanel } from '../storage-view/registers.js';
import { StorageWindow } from '../storage-view/storage-window.js';
import {
  confirm,
  Problem,
  problem,
  view,
  type Command,
  type Dialog,
  type Outcome,
} from '../toolkit/index.js';
import { ALTER_TEXT, REGISTERS_TEXT, STORAGE_TEXT } from './screens.js';

/** Asks the exit USTRE1. */
export type Guard = (operation: 'SHOW' | 'ALTER', space: StorageSpace) => Problem | undefined;

const NOTHING: StorageImage = { storage: [], modules: [] };

const FAILURES = {
  gone: 'That storage is gone.',
  protected: 'Not altered: the storage is write-protected here, or no longer in use.',
  differs: 'Not altered: the bytes have changed meanwhile.',
} as const;

/** The screens of one thread, resident program or common area. */
export class OpenSpace implements Inspection {
  constructor(
    readonly dialog: Dialog,
    readonly chosen: StorageSpace,
    readonly guard: Guard,
  ) {}

  /** As it is now. */
  get space(): AddressSpace {
    const { storage } = this.dialog.api;
    return new AddressSpace(storage.read(this.chosen.id) ?? NOTHING, storage.codePage);
  }

  get context(): string {
    const { name, kind, owner } = this.chosen;
    return `${name}, ${owner ? `TID ${owner.terminalId}` : kind}`;
  }

  /** By default it opens at the first module. */
  async show(expression: string = ''): Promise<Outcome> {
    const refusal = this.guard('SHOW', this.chosen);
    const { space } = this;
    if (refusal !== undefined || space.image === NOTHING) {
      return refusal ?? problem(FAILURES.gone);
    }
    const base = this.#baseIn(space);
    const start = expression === '' ? base : space.resolve(expression, { top: base, base });
    return start instanceof Problem ? start : this.showStorage(start);
  }

  async showStorage(start: number): Promise<Outcome> {
    const { dialog, context } = this;
    const base = this.#baseIn(this.space);
    await new StorageWindow(dialog, {
      ...STORAGE_TEXT,
      context,
      start,
      base,
      load: () => this.space,
      commands: this.#commands(),
    }).open();
    return undefined;
  }

  #baseIn({ image }: AddressSpace): number {
    return image.modules.at(0)?.address ?? this.chosen.address;
  }

  #commands(): Command<StorageWindow>[] {
    return [
      {
        name: 'AM',
        aliases: ['ALter'],
        operands: 'address data',
        summary: 'Alters storage.',
        run: (window, operand) => this.#alter(window, operand),
      },
      { name: 'REGisters', summary: "A thread's registers.", run: () => this.#showRegisters() },
      {
        name: 'SYmbols',
        operands: '[name]',
        summary: 'The labels with their values.',
        run: (_, name) => listSymbols(this, name),
      },
      { name: 'MOdules', summary: 'The modules that are loaded.', run: () => listModules(this) },
    ];
  }

  #showRegisters(): Outcome | Promise<void> {
    const lines = (): string[] => registerPanel(this.space.image.registers ?? []);
    return this.chosen.kind === 'thread'
      ? view(this.dialog, { ...REGISTERS_TEXT, context: this.context, lines })
      : problem('Only a thread has registers.');
  }

  async #alter(window: StorageWindow, operand: string): Promise<Outcome> {
    const [, place = '', data = ''] = /^([^ ,]*)[ ,]*(.*)$/.exec(operand) ?? [];
    const address = this.guard('ALTER', this.chosen) ?? window.resolve(place);
    if (address instanceof Problem) {
      return address;
    }
    const { space } = this;
    const replace = parseData(data, space.codePage);
    if (replace === undefined) {
      return problem((data === '' ? UPA.UPA0002 : UPA.UPA0001)({ fields: 'data' }), {
        detail: `It ${DATA_RULE}.`,
      });
    }
    const verify = space.read(address, replace.length);
    if (verify === undefined) {
      return problem(UDU.UDU0012(), { detail: 'The data goes beyond its end.' });
    }
    const patch = { address, verify, replace };
    const question = `Alter the storage of ${this.context}?\n\n${describeChange(space, patch)}`;
    if (!(await confirm(this.dialog, { ...ALTER_TEXT, question, label: 'Alter' }))) {
      return 'Nothing was altered.';
    }
    const result = this.dialog.api.storage.alter(this.chosen.id, patch);
    window.moveTo(address);
    return result === 'done' ? 'The storage is altered.' : problem(FAILURES[result]);
  }
}
