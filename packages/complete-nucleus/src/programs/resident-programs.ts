import type { LoadModule } from '@complete370/asm370';
import { roundUp } from './bytes.js';
import { ExtentSet, type Extent } from './extent-set.js';
import { LOW_STORAGE_BYTES } from './low-storage.js';

export interface ResidentProgram extends Extent {
  readonly name: string;
  readonly module: LoadModule;
}

/** The write-protected addresses between low storage and the region. */
export interface ResidentArea {
  readonly bytes: number;
  addressOf(module: LoadModule): number | undefined;
}

const PAGE: number = 0x1000;
const ALIGNMENT: number = 8;
const MOST_BYTES: number = 8 * 1024 * 1024;
/** Lets a program that is already running use the modules that its own loads make resident. */
const SPARE_BYTES: number = 256 * 1024;

/** Gives each resident module one address for all programs, so that all share its translated code. */
export class ResidentPrograms implements ResidentArea, Iterable<ResidentProgram> {
  readonly #byName: Map<string, ResidentProgram> = new Map();
  readonly #byModule: Map<LoadModule, ResidentProgram> = new Map();
  readonly #free: ExtentSet = new ExtentSet();
  readonly #growsOnLoad: () => boolean;
  #end: number = LOW_STORAGE_BYTES;

  constructor(growsOnLoad: () => boolean) {
    this.#growsOnLoad = growsOnLoad;
    this.#free.add({ address: LOW_STORAGE_BYTES, length: MOST_BYTES });
  }

  /** For a thread that starts now. */
  get bytes(): number {
    return roundUp(this.#end - LOW_STORAGE_BYTES, PAGE) + (this.#growsOnLoad() ? SPARE_BYTES : 0);
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  addressOf(module: LoadModule): number | undefined {
    return this.#byModule.get(module)?.address;
  }

  /** Takes the place of an older version. False if the area is full. */
  add(name: string, module: LoadModule): boolean {
    if (this.#byName.get(name)?.module === module) {
      return true;
    }
    this.delete(name);
    const length = roundUp(Math.max(module.text.length, 1), ALIGNMENT);
    const room = this.#free.extents.find((extent) => extent.length >= length);
    if (room === undefined) {
      return false;
    }
    const resident = { name, module, address: room.address, length };
    this.#free.remove(resident);
    this.#byName.set(name, resident);
    this.#byModule.set(module, resident);
    this.#end = Math.max(this.#end, resident.address + length);
    return true;
  }

  /** Programs that have loaded the module keep it. */
  delete(name: string): void {
    const resident = this.#byName.get(name);
    if (resident !== undefined) {
      this.#byName.delete(name);
      this.#byModule.delete(resident.module);
      this.#free.add(resident);
      this.#end = [...this].reduce(
        (end, each) => Math.max(end, each.address + each.length),
        LOW_STORAGE_BYTES,
      );
    }
  }

  [Symbol.iterator](): Iterator<ResidentProgram> {
    return this.#byName.values();
  }
}
