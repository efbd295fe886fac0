import type { Extent } from '../programs/extent-set.js';
import { LOW_STORAGE_BYTES, SYSTEM_AREA } from '../programs/low-storage.js';
import { textAt } from '../programs/relocated-text.js';
import type { ResidentProgram } from '../programs/resident-programs.js';
import type { Thread } from '../programs/thread.js';

/** What every program sees at the same addresses. */
export interface SharedStorage {
  readonly systemArea: Uint8Array;
  readonly residents: readonly ResidentProgram[];
}

export function holds(extent: Extent, address: number, length: number = 1): boolean {
  return address >= extent.address && address + length <= extent.address + extent.length;
}

/** Whether the bytes belong to a module of the program, or to storage that it has been given. */
export function isInUse(thread: Thread, address: number, length: number): boolean {
  return extentsOf(thread).some((extent) => holds(extent, address, length));
}

/** Storage that is not allocated has no value. */
export function readBytes(
  thread: Thread | undefined,
  { systemArea, residents }: SharedStorage,
  { address: start, length }: Extent,
): (number | undefined)[] {
  const own = thread === undefined ? [] : [{ address: 0, length: LOW_STORAGE_BYTES }, ...extentsOf(thread)];
  return Array.from({ length }, (_, index) => {
    const address = start + index;
    if (own.some((extent) => holds(extent, address))) {
      return thread?.cpu.read(address, 1)[0];
    }
    if (address >= 0 && address < LOW_STORAGE_BYTES) {
      return systemArea[address - SYSTEM_AREA] ?? 0;
    }
    const resident = residents.find((extent) => holds(extent, address));
    return resident && textAt(resident.module, resident.address)[address - resident.address];
  });
}

function extentsOf(thread: Thread): Extent[] {
  return [...thread.region.extents(false), ...thread.modules];
}
