import { PAGE_BYTES, pageFinderFor, type PageFinder } from './page-finder.js';
import { StoreGuard } from './store-guard.js';

const WASM_PAGE_BYTES: number = 0x10000;

/** Keeps every offset a positive 32-bit integer, with the store guard included. */
export const MAX_ARENA_CAPACITY: number = 0x6000_0000;

interface Extent {
  offset: number;
  size: number;
}

export function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

/**
 * One WebAssembly memory, handed out in whole pages. It never grows, so views of it stay valid, and the
 * host backs a page only once it is written.
 *
 * The first eighth is the store guard. The guard needs no bits for itself, which leaves its start
 * free for the registers of translated code. A spare page at the end lets that code read past an operand.
 */
export class Arena {
  readonly memory: WebAssembly.Memory;
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly view: DataView;
  readonly guard: StoreGuard;
  /** In ascending order, and never adjacent. */
  private readonly free: Extent[];
  private findPage: PageFinder | undefined = undefined;

  constructor(private readonly capacity: number) {
    const start = roundUp((capacity + PAGE_BYTES) / 7, WASM_PAGE_BYTES);
    const pages = Math.ceil((start + capacity + PAGE_BYTES) / WASM_PAGE_BYTES);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.buffer = this.memory.buffer;
    this.bytes = new Uint8Array(this.buffer);
    this.words = new Int32Array(this.buffer);
    this.view = new DataView(this.buffer);
    this.guard = new StoreGuard(this.bytes);
    this.free = [{ offset: start, size: capacity }];
  }

  get isUnused(): boolean {
    return this.free[0]?.size === this.capacity;
  }

  /** Takes the lowest room that fits, since its pages are the likeliest to be resident already. */
  allocate(size: number): number | undefined {
    const index = this.free.findIndex((extent) => extent.size >= size);
    if (index < 0) {
      return undefined;
    }
    const extent = this.free[index];
    const { offset } = extent;
    extent.offset += size;
    extent.size -= size;
    if (extent.size === 0) {
      this.free.splice(index, 1);
    }
    return offset;
  }

  clear(offset: number, size: number): void {
    this.forEachUsedPage(offset, size, (page) => this.bytes.fill(0, page, page + PAGE_BYTES));
  }

  /** The room must hold nothing but zeros. */
  release(offset: number, size: number): void {
    const found = this.free.findIndex((extent) => extent.offset > offset);
    const index = found < 0 ? this.free.length : found;
    this.free.splice(index, 0, { offset, size });
    this.joinWithNext(index);
    this.joinWithNext(index - 1);
  }

  /** Copies to zeroed room in another arena. */
  copyTo(target: Arena, targetOffset: number, offset: number, size: number): void {
    this.forEachUsedPage(offset, size, (page) => {
      target.bytes.set(this.bytes.subarray(page, page + PAGE_BYTES), targetOffset + page - offset);
    });
  }

  /** Reading a page that was never written costs no memory, whereas writing to it would. */
  forEachUsedPage(offset: number, size: number, visit: (page: number) => void): void {
    const find = (this.findPage ??= pageFinderFor(this.memory));
    const end = offset + size;
    for (let page = find(offset, end); page < end; page = find(page + PAGE_BYTES, end)) {
      visit(page);
    }
  }

  private joinWithNext(index: number): void {
    const extent: Extent | undefined = this.free[index];
    const next: Extent | undefined = this.free[index + 1];
    if (extent && next && extent.offset + extent.size === next.offset) {
      extent.size += next.size;
      this.free.splice(index + 1, 1);
    }
  }
}
