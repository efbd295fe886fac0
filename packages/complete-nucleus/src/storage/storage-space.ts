import type { CommonArea } from '../common-storage/common-storage.js';
import type { Task } from '../dispatch/task.js';
import { holds } from '../debug/thread-storage.js';
import { copyThread, type DumpContent } from '../dumps/thread-dump.js';
import type { Extent } from '../programs/extent-set.js';
import { alterText, textAt } from '../programs/relocated-text.js';
import type { ResidentProgram } from '../programs/resident-programs.js';
import type { Thread } from '../programs/thread.js';

/** Storage that can be looked at as a whole. */
export interface StorageSpace extends Extent {
  /** It is never used for another. */
  readonly id: number;
  readonly kind: 'thread' | 'resident' | 'common';
  /** Of the program or the common area. */
  readonly name: string;
  /** Where the program of a thread runs. */
  readonly owner?: { readonly terminalId: number; readonly level?: number; readonly userId?: string };
}

/** A copy of storage, with the modules in it. */
export interface StorageImage extends Pick<DumpContent, 'storage' | 'modules'> {
  readonly registers?: readonly number[];
}

export interface LiveSpace extends Omit<StorageSpace, 'id'> {
  /** What it is the storage of. */
  readonly subject: object;
  image(): StorageImage;
  /** Undefined unless all of it may be altered. */
  readAlterable(extent: Extent): Uint8Array | undefined;
  write(address: number, bytes: Uint8Array): void;
}

export function threadSpace({ launch, terminal, level }: Task, thread: Thread): LiveSpace {
  const inUse = thread.region.extents(false);
  return {
    kind: 'thread',
    subject: thread,
    name: launch.name,
    owner: { terminalId: terminal.id, level: level?.number, userId: terminal.logon?.user.id },
    address: thread.regionStart,
    length: inUse.reduce((sum, { length }) => sum + length, 0),
    image: () => ({ ...copyThread(thread, false), registers: [...thread.cpu.gpr] }),
    readAlterable: ({ address, length }) =>
      inUse.some((extent) => holds(extent, address, length)) ? thread.cpu.read(address, length) : undefined,
    write: (address, bytes) => thread.cpu.write(address, bytes),
  };
}

/** Each thread has its own copy of a resident module, so a change goes to all of them. */
export function residentSpace(
  { name, module, address }: ResidentProgram,
  threads: readonly Thread[],
): LiveSpace {
  const extent = { address, length: module.text.length };
  return {
    ...extent,
    kind: 'resident',
    subject: module,
    name,
    image: () => ({
      storage: [{ address, bytes: textAt(module, address).slice() }],
      modules: [{ address, module }],
    }),
    readAlterable: ({ address: start, length }) =>
      holds(extent, start, length)
        ? textAt(module, address).slice(start - address, start - address + length)
        : undefined,
    write(start, bytes) {
      alterText(module, address, start - address, bytes);
      threads
        .filter(({ modules }) => modules.some((each) => each.module === module && each.address === address))
        .forEach(({ cpu }) => cpu.write(start, bytes));
    },
  };
}

export function commonSpace(area: CommonArea): LiveSpace {
  return {
    kind: 'common',
    subject: area,
    name: area.name,
    address: area.address,
    length: area.length,
    image: () => ({ storage: [{ address: area.address, bytes: area.read() }], modules: [] }),
    readAlterable: ({ address, length }) =>
      holds(area, address, length) ? area.read(address - area.address, length) : undefined,
    write: (address, bytes) => area.write(bytes, address - area.address),
  };
}
