import { fitted } from '../../programs/area.js';
import { BLANK } from '../../programs/bytes.js';
import type { Thread } from '../../programs/thread.js';
import { systemStorage } from '../operands.js';
import type { OsContext } from '../service.js';
import { withDescriptor } from './records.js';

const MESSAGE_BYTES: number = 128;
/** Where programs look for the text, after two descriptors and a gap. */
const TEXT_OFFSET: number = 50;
const DESCRIPTOR_BYTES: number = 8;

/** What SYNADAF tells a SYNAD routine. */
export class LastError {
  text: string = '';
  readonly #thread: Thread;
  #address: number | undefined;

  constructor({ thread }: OsContext) {
    this.#thread = thread;
  }

  /** The address of a block of one variable record. A text that is too long loses the start of its path. */
  message(): number {
    const { cpu, codePage } = this.#thread;
    const text = ' '.repeat(TEXT_OFFSET - DESCRIPTOR_BYTES) + this.text.slice(TEXT_OFFSET - MESSAGE_BYTES);
    const record = fitted(codePage.encode(text, '?'), MESSAGE_BYTES - DESCRIPTOR_BYTES, BLANK);
    this.#address ??= systemStorage(this.#thread, MESSAGE_BYTES, 'the message of SYNADAF');
    cpu.write(this.#address, withDescriptor(withDescriptor(record)));
    return this.#address;
  }
}
