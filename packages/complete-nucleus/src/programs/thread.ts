import type { LoadModule } from '@complete370/asm370';
import { Cpu, type Stop, type StoragePool } from '@complete370/cpu370';
import type { CodePage } from '@complete370/ebcdic';
import { Area } from './area.js';
import type { ControlBlock, ControlBlockClass } from './control-block.js';
import type { Extent } from './extent-set.js';
import { COMREG_ADDRESS, EXIT_ADDRESS, LOW_STORAGE_BYTES, SYSTEM_AREA } from './low-storage.js';
import { Region, type RegionSize } from './region.js';
import { textAt } from './relocated-text.js';
import type { ResidentArea } from './resident-programs.js';

export interface ThreadOptions extends RegionSize {
  readonly pool?: StoragePool;
  readonly codePage: CodePage;
  readonly systemArea: Uint8Array;
  readonly residents?: ResidentArea;
  /** PV. */
  readonly isPrivileged?: boolean;
}

export interface LoadedModule extends Extent {
  readonly module: LoadModule;
  /** It lies outside the region, where the program cannot store. */
  readonly isResident?: boolean;
}

/** A debugger's hold on a thread. */
export interface ThreadWatcher {
  /** In place of the processor's `run`. */
  run(budget: number): Promise<Stop>;
  /** Sees what has stopped a run, and the instruction at fault, before anything is unwound. */
  fail(failure: unknown, instruction: number): Promise<void>;
}

export type Access = 'read' | 'write';

export const SAVE_AREA_BYTES: number = 72;

const ADDRESS_MASKS = { 24: 0xffffff, 31: 0x7fffffff } as const;
const AMODE_31_BIT: number = 1 << 31;

/** The processor and the storage of one running load module. Com-plete calls this a thread. */
export class Thread {
  readonly cpu: Cpu;
  readonly region: Region;
  readonly codePage: CodePage;
  readonly modules: LoadedModule[] = [];
  /** Sees what stops a run, before the modules that were called are unloaded. */
  onFailure: ((failure: unknown) => void) | undefined;
  watcher: ThreadWatcher | undefined;
  readonly isPrivileged: boolean;
  readonly regionStart: number;
  readonly #residents: ResidentArea | undefined;
  readonly #systemArea: Uint8Array;

  constructor(options: ThreadOptions) {
    this.isPrivileged = options.isPrivileged ?? false;
    this.#residents = options.residents;
    this.#systemArea = options.systemArea;
    this.regionStart = LOW_STORAGE_BYTES + (options.residents?.bytes ?? 0);
    this.cpu = new Cpu({
      storageBytes: this.regionStart + options.bytesBelow,
      readOnlyBytes: this.regionStart,
      pool: options.pool,
    });
    this.cpu.write(SYSTEM_AREA, options.systemArea);
    this.region = new Region(this.cpu, options, this.regionStart);
    this.codePage = options.codePage;
  }

  /** Undefined if the region has no room for it. */
  load(module: LoadModule): LoadedModule | undefined {
    const resident = this.#residentExtent(module);
    const extent = resident ?? this.region.reserve(module.text.length, 'below');
    if (extent === undefined) {
      return undefined;
    }
    this.cpu.write(extent.address, textAt(module, extent.address));
    const loaded = { ...extent, module, isResident: resident !== undefined };
    this.modules.push(loaded);
    return loaded;
  }

  unload(loaded: LoadedModule): void {
    const index = this.modules.indexOf(loaded);
    if (index >= 0) {
      this.modules.splice(index, 1);
      if (!loaded.isResident) {
        this.region.unreserve(loaded);
      }
    }
  }

  /** Gives the storage up until it is next used, and tells how many bytes are kept meanwhile. */
  rollOut(): number {
    const modules = this.modules.map(({ module, address }) => ({ address, bytes: textAt(module, address) }));
    return this.cpu.rollOut([{ address: SYSTEM_AREA, bytes: this.#systemArea }, ...modules]);
  }

  /** Sets the registers and the PSW for the first instruction. False if there is no room for a save area. */
  enter({ module, address }: LoadedModule): boolean {
    const saveArea = this.region.reserve(SAVE_AREA_BYTES, 'below');
    if (saveArea === undefined) {
      return false;
    }
    const { gpr, psw } = this.cpu;
    psw.amode = module.amode === 24 ? 24 : 31;
    psw.address = address + module.entryOffset;
    gpr[2] = COMREG_ADDRESS;
    gpr[13] = saveArea.address;
    gpr[14] = EXIT_ADDRESS | (psw.amode === 31 ? AMODE_31_BIT : 0);
    gpr[15] = psw.address;
    return true;
  }

  moduleAt(address: number): LoadedModule | undefined {
    return this.modules.find(
      (loaded) => address >= loaded.address && address < loaded.address + loaded.length,
    );
  }

  /** The address in a register or a word, without the bits that the addressing mode ignores. */
  addressIn(word: number): number {
    return word & ADDRESS_MASKS[this.cpu.psw.amode];
  }

  /** Whether the program may pass this storage to the system. Low storage is refused, to catch null addresses. */
  allows(address: number, length: number, access: Access): boolean {
    if (address < LOW_STORAGE_BYTES || length < 0) {
      return false;
    }
    return access === 'write' ? this.cpu.isWritable(address, length) : this.cpu.contains(address, length);
  }

  area(address: number, length: number, access: Access): Area | undefined {
    return this.allows(address, length, access) ? new Area(this.cpu, address, length) : undefined;
  }

  block<Block extends ControlBlock>(
    kind: ControlBlockClass<Block>,
    address: number,
    access: Access,
  ): Block | undefined {
    return this.allows(address, kind.SIZE, access) ? new kind(this.cpu, address, this.codePage) : undefined;
  }

  /** None if the module became resident too late for this thread: beyond its area, or where it has another. */
  #residentExtent(module: LoadModule): Extent | undefined {
    const address = this.#residents?.addressOf(module);
    if (address === undefined) {
      return undefined;
    }
    const end = address + module.text.length;
    const isTaken = this.modules.some(
      (other) => other.module !== module && other.address < end && address < other.address + other.length,
    );
    return isTaken || end > this.regionStart ? undefined : { address, length: module.text.length };
  }
}
