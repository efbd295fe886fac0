import type { Patch } from '@complete370/complete-nucleus';
import { UPA } from '@complete370/messages/groups/upa';
import { AddressSpace } from '../storage-view/address-space.js';
import { describeChange } from '../storage-view/change.js';
import { DATA_RULE, parseData } from '../storage-view/hex.js';
import { storageLines } from '../storage-view/storage-lines.js';
import { StorageWindow } from '../storage-view/storage-window.js';
import { confirm, Problem, problem, type Dialog, type Outcome } from '../toolkit/index.js';
import { CONFIRM_TEXT, MODULE_TEXT, type ZapValues } from './screens.js';

interface Place {
  readonly space: AddressSpace;
  readonly address: number;
}

const MOST_LISTED_BYTES: number = 256;

/** The functions of UZAP. Each may throw a `Refusal`. */
export class Zap {
  constructor(readonly dialog: Dialog) {}

  /** The data is looked at only if some is given. */
  async check(values: ZapValues): Promise<Problem | undefined> {
    const result = await (values.verify === '' && values.replace === ''
      ? this.#place(values)
      : this.#patch(values));
    return result instanceof Problem ? result : undefined;
  }

  async show(values: ZapValues): Promise<Outcome> {
    const place = await this.#place(values);
    if (place instanceof Problem) {
      return place;
    }
    const { space, address: start } = place;
    await new StorageWindow(this.dialog, {
      ...MODULE_TEXT,
      context: values.module,
      start,
      base: 0,
      load: () => space,
    }).open();
    return undefined;
  }

  /** As lines of text, for any terminal. */
  async list(values: ZapValues, length: number): Promise<Outcome> {
    const place = await this.#place(values);
    if (place instanceof Problem) {
      return place;
    }
    if (!(length >= 1 && length <= MOST_LISTED_BYTES)) {
      return problem(UPA.UPA0001({ fields: 'L' }), { detail: `It must be from 1 to ${MOST_LISTED_BYTES}.` });
    }
    const { space, address } = place;
    const bytes = space.image.storage[0].bytes.subarray(address, address + length);
    const part = new AddressSpace({ storage: [{ address, bytes }], modules: [] }, space.codePage);
    const lines = storageLines(part, { format: 'HEX', anchor: address, base: 0 });
    await this.dialog.api.terminal.write(lines.map(({ text }) => text).join('\n'));
    return undefined;
  }

  async apply(values: ZapValues): Promise<Outcome> {
    const patch = await this.#patch(values);
    if (patch instanceof Problem) {
      return patch;
    }
    const question = `Change ${values.module} in the load library?\n\n${describeChange(patch.space, patch)}`;
    if (!(await this.#confirm(question))) {
      return problem(`${values.module} is unchanged.`);
    }
    await this.dialog.api.zaps.apply(values.module, patch);
    return `${patch.space.describe(patch.address)} is changed.`;
  }

  async #confirm(question: string): Promise<boolean> {
    const { terminal } = this.dialog.api;
    if (terminal.kind !== 'teletype') {
      return confirm(this.dialog, { ...CONFIRM_TEXT, question, label: 'Zap' });
    }
    await terminal.write(question);
    return (await terminal.prompt('Type YES to go ahead: ')).trim().toUpperCase() === 'YES';
  }

  async #place(values: ZapValues): Promise<Place | Problem> {
    const { zaps, storage } = this.dialog.api;
    const module = await zaps.read(values.module);
    const image = { storage: [{ address: 0, bytes: module.text }], modules: [{ address: 0, module }] };
    const space = new AddressSpace(image, storage.codePage);
    const address = space.resolve(values.address || '0', { top: 0, base: 0 });
    return address instanceof Problem ? address.at('address') : { space, address };
  }

  async #patch(values: ZapValues): Promise<(Place & Patch) | Problem> {
    const place = await this.#place(values);
    if (place instanceof Problem) {
      return place;
    }
    const missing = (['address', 'verify', 'replace'] as const).filter((name) => values[name] === '');
    if (missing.length > 0) {
      return problem(UPA.UPA0002({ fields: missing.join(', ') }), { field: missing[0] });
    }
    const [verify, replace] = [values.verify, values.replace].map((text) =>
      parseData(text, place.space.codePage),
    );
    if (verify === undefined || replace === undefined) {
      const field = verify === undefined ? 'verify' : 'replace';
      return problem(UPA.UPA0001({ fields: field }), { field, detail: `It ${DATA_RULE}.` });
    }
    const patch = { ...place, verify, replace };
    await this.dialog.api.zaps.check(values.module, patch);
    return patch;
  }
}
