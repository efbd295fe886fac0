import { Abend } from '../programs/abend.js';
import { hex, roundUp } from '../programs/bytes.js';
import { ExtentSet, type Extent } from '../programs/extent-set.js';
import { DOUBLEWORD, type Location, type Region } from '../programs/region.js';
import { LOW_24_BITS, storeWord, WORD, wordAt } from './operands.js';
import type { OsContext } from './service.js';

interface StorageRequest {
  readonly least: number;
  readonly most: number;
  readonly subpool: number;
  readonly location?: Location;
  readonly isOnPage?: boolean;
}

const PAGE: number = 4096;
const REFUSED: number = 4;
/** The last byte of R15 for SVC 120. */
const Mode = { Free: 0x01, Unconditional: 0x02, Page: 0x04, Variable: 0x08, Anywhere: 0x20 } as const;
/** Byte 8 of the list for SVC 4 and 5. */
const ListMode = { Form: 0xc0, Element: 0x00, Variable: 0xc0, Conditional: 0x20, Page: 0x10 } as const;
const LIST: string = 'A parameter of GETMAIN or FREEMAIN';

/** Remembers the subpool of each piece of storage, so that a subpool can be freed whole. */
class Subpools {
  readonly #region: Region;
  readonly #pools: Map<number, ExtentSet> = new Map();

  constructor({ thread }: OsContext) {
    this.#region = thread.region;
  }

  obtain({ least, most, subpool, location = 'below', isOnPage }: StorageRequest): Extent | undefined {
    const slack = isOnPage ? PAGE - DOUBLEWORD : 0;
    const whole =
      least < 0 || most < least ? undefined : this.#region.obtain(least + slack, most + slack, location);
    if (whole === undefined) {
      return undefined;
    }
    const address = isOnPage ? roundUp(whole.address, PAGE) : whole.address;
    const extent = { address, length: whole.length - slack };
    if (isOnPage) {
      this.free({ address: whole.address, length: address - whole.address });
      this.free({ address: address + extent.length, length: slack - (address - whole.address) });
    }
    // Subpool 0 cannot be freed whole.
    if (subpool !== 0) {
      const pool = this.#pools.get(subpool) ?? new ExtentSet();
      this.#pools.set(subpool, pool);
      pool.add(extent);
    }
    return extent;
  }

  free({ address, length }: Extent): boolean {
    if (length <= 0 || address % DOUBLEWORD !== 0 || !this.#region.free(address, length)) {
      return false;
    }
    this.#pools.forEach((pool) => pool.remove({ address, length: roundUp(length, DOUBLEWORD) }));
    return true;
  }

  freeSubpool(subpool: number): void {
    this.#pools.get(subpool)?.extents.forEach(({ address, length }) => this.#region.free(address, length));
    this.#pools.delete(subpool);
  }
}

/** SVC 10: R0 has subpool and length. R1 is negative to obtain, and else the address to free. */
export function serveStorageBelow(context: OsContext): void {
  const { gpr } = context.thread.cpu;
  const length = gpr[0] & LOW_24_BITS;
  const subpool = gpr[0] >>> 24;
  if (gpr[1] < 0) {
    gpr[1] = obtain(context, { least: length, most: length, subpool }, '80A')?.address ?? 0;
    gpr[15] = 0;
  } else {
    gpr[15] = free(context, { address: context.thread.addressIn(gpr[1]), length }, subpool, 'A0A');
  }
}

/** SVC 120: R0 has the length, R1 the address or the least length, and R15 subpool and mode. */
export function serveStorage(context: OsContext): void {
  const { gpr } = context.thread.cpu;
  const mode = gpr[15];
  const subpool = (mode >> 8) & 0xff;
  const isUnconditional = (mode & Mode.Unconditional) !== 0;
  if (mode & Mode.Free) {
    const extent = { address: gpr[1] & 0x7fffffff, length: gpr[0] };
    gpr[15] = free(context, extent, subpool, isUnconditional ? 'A78' : undefined);
    return;
  }
  const request: StorageRequest = {
    least: mode & Mode.Variable ? gpr[1] : gpr[0],
    most: gpr[0],
    subpool,
    location: mode & Mode.Anywhere ? 'any' : 'below',
    isOnPage: (mode & Mode.Page) !== 0,
  };
  const extent = obtain(context, request, isUnconditional ? '878' : undefined);
  gpr.set(extent ? [extent.length, extent.address] : []);
  gpr[15] = extent ? 0 : REFUSED;
}

/** SVC 4: the forms E, V and L, whose results go to storage. */
export function serveGetmainList(context: OsContext): void {
  const { thread } = context;
  const { lengths, results, mode, subpool } = readList(context);
  const isVariable = (mode & ListMode.Form) === ListMode.Variable;
  const bounds = isVariable
    ? [[wordAt(thread, lengths, LIST), wordAt(thread, lengths + WORD, LIST)]]
    : lengthsIn(context, lengths, mode).map((length) => [length, length]);
  const extents: Extent[] = [];
  for (const [least, most] of bounds) {
    const request = { least, most, subpool, isOnPage: (mode & ListMode.Page) !== 0 };
    const extent = obtain(context, request, mode & ListMode.Conditional ? undefined : '804');
    if (extent === undefined) {
      extents.forEach((earlier) => context.state(Subpools).free(earlier));
      thread.cpu.gpr[15] = REFUSED;
      return;
    }
    extents.push(extent);
  }
  const words = extents.flatMap(({ address, length }) => (isVariable ? [address, length] : [address]));
  words.forEach((word, index) => storeWord(thread, results + WORD * index, word, LIST));
  thread.cpu.gpr[15] = 0;
}

/** SVC 5. */
export function serveFreemainList(context: OsContext): void {
  const { thread } = context;
  const { lengths, results, mode, subpool } = readList(context);
  const isVariable = (mode & ListMode.Form) === ListMode.Variable;
  const sizes = isVariable ? [wordAt(thread, results + WORD, LIST)] : lengthsIn(context, lengths, mode);
  const codes = sizes.map((length, index) => {
    const address = wordAt(thread, results + WORD * index, LIST) & 0x7fffffff;
    return free(context, { address, length }, subpool, mode & ListMode.Conditional ? undefined : 'A05');
  });
  thread.cpu.gpr[15] = Math.max(...codes);
}

function readList({ thread }: OsContext): Record<'lengths' | 'results' | 'mode' | 'subpool', number> {
  const list = thread.cpu.gpr[1];
  const options = wordAt(thread, list + 2 * WORD - 2, LIST);
  const [lengths, results] = [list, list + WORD].map((address) => wordAt(thread, address, LIST));
  return { lengths, results, mode: (options >> 8) & 0xff, subpool: options & 0xff };
}

/** Form E has the length itself, and form L the address of a list of them. */
function lengthsIn({ thread }: OsContext, word: number, mode: number): number[] {
  if ((mode & ListMode.Form) === ListMode.Element) {
    return [word];
  }
  const words: number[] = [];
  do {
    words.push(wordAt(thread, word + WORD * words.length, LIST));
  } while (words[words.length - 1] > 0);
  return words.map((length) => length & LOW_24_BITS);
}

/** Without an abend code, the request is conditional. */
function obtain(context: OsContext, request: StorageRequest, abendCode?: string): Extent | undefined {
  const extent = context.state(Subpools).obtain(request);
  if (extent === undefined && abendCode !== undefined) {
    const place = request.location === 'any' ? '' : ' below the 16 MB line';
    throw Abend.system(abendCode, `The region has no ${request.least >>> 0} bytes free${place}.`);
  }
  return extent;
}

function free(context: OsContext, extent: Extent, subpool: number, abendCode?: string): number {
  const subpools = context.state(Subpools);
  if (extent.length === 0) {
    subpools.freeSubpool(subpool);
    return 0;
  }
  if (subpools.free(extent)) {
    return 0;
  }
  if (abendCode === undefined) {
    return REFUSED;
  }
  const place = hex(extent.address, 8);
  throw Abend.system(
    abendCode,
    `The ${extent.length} bytes at ${place} were not obtained, or are free already.`,
  );
}
