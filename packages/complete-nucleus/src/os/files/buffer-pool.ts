import type { Dcb } from '../../generated/control-blocks.js';
import { Abend } from '../../programs/abend.js';
import { roundUp } from '../../programs/bytes.js';
import { DOUBLEWORD } from '../../programs/region.js';
import type { Thread } from '../../programs/thread.js';

// The header is IBM's, because the FREEPOOL macro of MVS works out from it how much to free.
const HEADER_BYTES: number = 8;
const COUNT_OFFSET: number = 4;
const LENGTH_OFFSET: number = 6;
const NO_POOL: number = 1;

/** The address of a buffer for one record. It lasts until FREEPOOL, or the next OPEN of the DCB. */
export function obtainBuffer(thread: Thread, dcb: Dcb, recordLength: number): number {
  const length = roundUp(recordLength, DOUBLEWORD);
  const pool = thread.region.obtain(HEADER_BYTES + length, HEADER_BYTES + length, 'below');
  if (pool === undefined) {
    throw Abend.system('878', `DD ${dcb.ddName}: the region has no room for a buffer.`);
  }
  thread.cpu.writeHalfword(pool.address + COUNT_OFFSET, 1);
  thread.cpu.writeHalfword(pool.address + LENGTH_OFFSET, length);
  // The pool names its DCB, so that a copy of that DCB does not free it.
  thread.cpu.writeWord(pool.address, dcb.address);
  dcb.bufferPool = pool.address;
  return (dcb.recordAddress = pool.address + HEADER_BYTES);
}

export function freeBuffer(thread: Thread, dcb: Dcb): void {
  const { cpu, region } = thread;
  const pool = dcb.bufferPool;
  if (thread.allows(pool, HEADER_BYTES, 'write') && cpu.readWord(pool) === dcb.address) {
    region.free(pool, HEADER_BYTES + (cpu.readHalfword(pool + LENGTH_OFFSET) & 0xffff));
  }
  dcb.bufferPool = pool | NO_POOL;
}
