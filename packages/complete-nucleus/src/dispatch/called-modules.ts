import { relocate } from '@complete370/asm370';
import { LOD } from '@complete370/messages/groups/lod';
import { isTimeLimit } from '../api/abend-exit.js';
import { checkedModuleName, found, prepareCall } from '../api/bindings/modules.js';
import type { ModulesApi } from '../api/modules-api.js';
import { enterRoutine } from '../os/call-routine.js';
import { ModuleLoader } from '../os/module-loader.js';
import { Abend, fail } from '../programs/abend.js';
import type { Extent } from '../programs/extent-set.js';
import type { Thread } from '../programs/thread.js';
import type { ModuleSource } from '../security/program-guard.js';
import type { ModuleThread } from './module-thread.js';
import type { Task } from './task.js';

/** A caller's area in the region. */
interface Copy extends Extent {
  readonly before: Uint8Array;
}

/** The load modules of a program in TypeScript. Their thread is made when the first is needed. */
export class CalledModules implements ModulesApi {
  readonly #task: Task;
  readonly #library: ModuleSource;
  readonly #createThread: () => ModuleThread;
  #thread: ModuleThread | undefined;
  #isCalling: boolean = false;

  constructor(task: Task, library: ModuleSource, createThread: () => ModuleThread) {
    this.#task = task;
    this.#library = library;
    this.#createThread = createThread;
  }

  async call(name: string, ...areas: readonly Uint8Array[]): Promise<number> {
    if (this.#isCalling) {
      throw new Error(`${name} was called before the last module had returned. An await may be missing.`);
    }
    const running = this.#open();
    const copies = new Map<Uint8Array, Copy>();
    this.#isCalling = true;
    this.#task.clock.resume();
    try {
      const operands = areas.map((area) => {
        const copy = copies.get(area) ?? copyIn(running.thread, area);
        copies.set(area, copy);
        return copy.address;
      });
      return await this.#link(running, name, operands);
    } catch (error) {
      if (error instanceof Abend && isTimeLimit(error)) {
        this.#task.end({ kind: 'abend', abend: error });
      }
      throw error;
    } finally {
      copies.forEach((copy, area) => copyBack(running.thread, copy, area));
      this.#isCalling = false;
      this.#releaseIfDone();
    }
  }

  load(name: string): void {
    found(this.#open().os.state(ModuleLoader).load(checkedModuleName(name)), name);
  }

  delete(name: string): boolean {
    return this.#open().os.state(ModuleLoader).delete(checkedModuleName(name));
  }

  read(name: string): Uint8Array {
    return relocate(found(this.#library.findModule(checkedModuleName(name)) ?? 'notFound', name), 0);
  }

  async #link(running: ModuleThread, name: string, operands: number[]): Promise<number> {
    const { thread, os } = running;
    const { gpr, psw } = thread.cpu;
    gpr.fill(0);
    Object.assign(psw, { amode: 31, cc: 0, mask: 0 });
    const { routine, release } = prepareCall(os, { name, operands });
    enterRoutine(thread, routine);
    try {
      await running.run('called');
      return gpr[15];
    } finally {
      release();
      // A loop of short calls must meet the CPU limit too, and leave the other terminals their turns.
      await os.host.pace();
    }
  }

  #open(): ModuleThread {
    this.#task.throwIfEnded();
    if (this.#thread === undefined) {
      this.#thread = this.#createThread();
      this.#task.afterEnd(() => this.#releaseIfDone());
    }
    return this.#thread;
  }

  /** The later of the two does it: the program's end, or the return of the call that this has cut short. */
  #releaseIfDone(): void {
    if (!this.#isCalling && this.#task.isFinished) {
      this.#thread?.thread.cpu.release();
      this.#thread = undefined;
    }
  }
}

function copyIn({ region, cpu }: Thread, area: Uint8Array): Copy {
  const before = new Uint8Array(area);
  const extent =
    region.reserve(before.length, 'below') ??
    fail(LOD.LOD0002, `The region has no room for an area of ${before.length} bytes.`);
  cpu.write(extent.address, before);
  return { ...extent, before };
}

/** Only the bytes that have changed, since the caller's areas may overlap. */
function copyBack({ region, cpu }: Thread, { address, length, before }: Copy, area: Uint8Array): void {
  cpu.read(address, before.length).forEach((byte, index) => {
    if (byte !== before[index]) {
      area[index] = byte;
    }
  });
  region.unreserve({ address, length });
}
