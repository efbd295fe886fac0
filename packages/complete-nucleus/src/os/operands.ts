import { Abend } from '../programs/abend.js';
import type { Area } from '../programs/area.js';
import { hex } from '../programs/bytes.js';
import { withoutPadding } from '../programs/control-block.js';
import type { Access, Thread } from '../programs/thread.js';

export const WORD: number = 4;
export const HIGH_BIT: number = 1 << 31;
export const LOW_24_BITS: number = 0xffffff;
export const NAME_BYTES: number = 8;

/** Storage that a program passes to a service. `what` names it in the abend for a bad address. */
export function operand(thread: Thread, word: number, length: number, access: Access, what: string): Area {
  const address = thread.addressIn(word);
  const area = thread.area(address, length, access);
  if (area === undefined) {
    const verb = access === 'read' ? 'read' : 'change';
    throw Abend.system('0C4', `${what} at ${hex(address, 8)} is not storage that the program may ${verb}.`);
  }
  return area;
}

/** The signed fullword at an address that the program has passed. */
export function wordAt(thread: Thread, address: number, what: string): number {
  return thread.cpu.readWord(operand(thread, address, WORD, 'read', what).address);
}

export function storeWord(thread: Thread, address: number, value: number, what: string): void {
  thread.cpu.writeWord(operand(thread, address, WORD, 'write', what).address, value);
}

export function nameAt(thread: Thread, address: number, what: string): string {
  return withoutPadding(thread.codePage.decode(operand(thread, address, NAME_BYTES, 'read', what).read()));
}

/** For control blocks and buffers that the system builds in the program's region, below the line. */
export function systemStorage({ region }: Thread, length: number, what: string): number {
  const extent = region.reserve(length, 'below');
  if (extent === undefined) {
    throw Abend.system('878', `The region has no room for ${what}.`);
  }
  return extent.address;
}
