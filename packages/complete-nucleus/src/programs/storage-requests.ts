import { DOUBLEWORD, type Location } from './region.js';
import type { Thread } from './thread.js';

const OK: number = 0;
const NO_STORAGE: number = 4;
const NOT_OBTAINED: number = 8;
const BAD_REQUEST: number = 12;

/** Gives the return code, as `free` does. */
export function obtain(
  { region }: Thread,
  [least, most]: [number, number],
  location: Location | undefined,
  deliver: (address: number, length: number) => void,
): number {
  if (least < 0 || most < Math.max(least, 1) || location === undefined) {
    return BAD_REQUEST;
  }
  const extent = region.obtain(least, most, location);
  if (extent === undefined) {
    return NO_STORAGE;
  }
  deliver(extent.address, extent.length);
  return OK;
}

export function free({ region }: Thread, address: number, length: number): number {
  if (length <= 0 || address % DOUBLEWORD !== 0) {
    return BAD_REQUEST;
  }
  return region.free(address & 0x7fffffff, length) ? OK : NOT_OBTAINED;
}

/** The halfword that follows the SVC of CMOPGETM and CMOPFREM. */
const StorageRequest = { ObtainByAddressingMode: 0, ObtainBelow: 1, ObtainAny: 2, Free: 3 } as const;

/** CMOPGETM and CMOPFREM: the length comes in R15, and the address comes or goes in R1. */
export function serveStorageMacro(thread: Thread): void {
  const { cpu } = thread;
  const { gpr, psw } = cpu;
  const request = cpu.readHalfword(psw.address);
  psw.address += 2;
  if (request === StorageRequest.Free) {
    gpr[15] = free(thread, thread.addressIn(gpr[1]), gpr[15]);
    return;
  }
  const anywhere =
    request === StorageRequest.ObtainAny ||
    (request === StorageRequest.ObtainByAddressingMode && psw.amode === 31);
  gpr[15] = obtain(thread, [gpr[15], gpr[15]], anywhere ? 'any' : 'below', (start) => (gpr[1] = start));
}
