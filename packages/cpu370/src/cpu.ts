import { Machine, NO_SVC, type Psw } from './interpreter/machine.js';
import { ProgramCheck } from './program-check.js';
import { sharedBy, type StoragePool } from './storage-pool.js';
import { AddressSpace } from './storage/address-space.js';
import { ProgramStorage } from './storage/program-storage.js';
import type { Original } from './storage/rolled-image.js';
import { Dispatcher, TRANSLATE_MODES, type TranslateMode } from './translator/dispatcher.js';

export interface CpuOptions {
  /** Storage has the addresses from 0 up to this, and starts zeroed. */
  readonly storageBytes: number;
  /** Which code is translated to WebAssembly. The default is `hot`: what runs often. */
  readonly translate?: TranslateMode;
  readonly pool?: StoragePool;
  /** The program may not store below this address. */
  readonly readOnlyBytes?: number;
}

/** Why `run` or `step` returned. After an SVC or a check, the PSW points past the instruction. */
export type Stop =
  | { readonly kind: 'svc'; readonly number: number }
  | { readonly kind: 'check'; readonly code: number }
  | { readonly kind: 'budget' };

/** A larger budget is spent in parts, so that it stays a small integer. */
const MAX_BUDGET: number = 2 ** 30;

/** A System/370 and ESA/390 processor in the problem state, with its storage. */
export class Cpu {
  /** The general registers. */
  readonly gpr: Int32Array;
  readonly accessRegisters: Int32Array;
  readonly psw: Psw;
  private readonly space: AddressSpace;
  private readonly machine: Machine;
  private readonly dispatcher: Dispatcher;
  private executed: number = 0;

  constructor({ storageBytes, translate = 'hot', pool, readOnlyBytes = 0 }: CpuOptions) {
    if (!TRANSLATE_MODES.includes(translate)) {
      throw new RangeError(`translate must be one of ${TRANSLATE_MODES.join(', ')}, not ${translate}`);
    }
    const { allocator, caches } = sharedBy(pool);
    this.space = new AddressSpace(allocator, storageBytes, readOnlyBytes);
    this.machine = new Machine(new ProgramStorage(this.space));
    this.dispatcher = new Dispatcher(this.machine, caches, translate);
    this.gpr = this.machine.gpr;
    this.accessRegisters = this.machine.access;
    this.psw = this.machine.psw;
  }

  /** The floating-point registers, by number. */
  get fpr(): BigUint64Array {
    return this.machine.fpr;
  }

  /**
   * After an SVC or a check, the length of the instruction that caused it, which therefore is at
   * `psw.address - instructionLength`. It is 0 if the instruction could not be fetched.
   */
  get instructionLength(): number {
    return this.machine.instructionLength;
  }

  /** How much budget all runs and steps have used. An instruction with long operands counts as several. */
  get instructionCount(): number {
    return this.executed;
  }

  /** Runs until an SVC, a program check, or about `budget` instructions. */
  run(budget: number): Stop {
    let stop: Stop = { kind: 'budget' };
    for (let left = budget; left > 0 && stop.kind === 'budget'; left -= MAX_BUDGET) {
      stop = this.execute(Math.ceil(Math.min(left, MAX_BUDGET)), false);
      if (this.dispatcher.isAtBreakpoint) {
        break;
      }
    }
    return stop;
  }

  /** Executes exactly one instruction. EX and its target count as one. */
  step(): Stop {
    return this.execute(MAX_BUDGET, true);
  }

  /**
   * From now on `run` ends, as if its budget were spent, when the PSW is at one of these addresses. `step`
   * passes them. Storage is not changed, and other CPUs are not concerned.
   */
  setBreakpoints(addresses: Iterable<number>): void {
    const breakpoints = new Set(addresses);
    this.dispatcher.links.dropAll();
    this.dispatcher.links.breakpoints = breakpoints.size > 0 ? breakpoints : undefined;
  }

  contains(address: number, length: number): boolean {
    return this.space.contains(address, length);
  }

  /** Whether the program may store into all of these bytes. */
  isWritable(address: number, length: number): boolean {
    return this.contains(address, length) && this.space.writableBytes(address, length) === length;
  }

  /** A copy of the bytes. Like every access by the host, it throws RangeError outside the storage. */
  read(address: number, length: number): Uint8Array {
    const offset = this.locate(address, length);
    const { bytes } = this.space.arena;
    const run = this.space.bytesFrom(address);
    if (length <= run) {
      return bytes.slice(offset, offset + length);
    }
    const joined = new Uint8Array(length);
    joined.set(this.read(address, run));
    joined.set(this.read(address + run, length - run), run);
    return joined;
  }

  /** Like `read`, but mostly without a copy. Do not change the bytes, or use them after a run, store or roll-out. */
  view(address: number, length: number): Uint8Array {
    const offset = this.locate(address, length);
    return length <= this.space.bytesFrom(address)
      ? new Uint8Array(this.space.arena.buffer, offset, length)
      : this.read(address, length);
  }

  /** Stores bytes, also where the program may not. */
  write(address: number, bytes: Uint8Array | readonly number[]): void {
    const offset = this.locate(address, bytes.length);
    const run = this.space.bytesFrom(address);
    if (bytes.length <= run) {
      this.dispatcher.links.beforeHostWrite(address, bytes.length);
      this.space.arena.bytes.set(bytes, offset);
    } else {
      this.write(address, bytes.slice(0, run));
      this.write(address + run, bytes.slice(run));
    }
  }

  /** A signed fullword. */
  readWord(address: number): number {
    return this.readNumber(address, 4);
  }

  /** An unsigned byte. */
  readByte(address: number): number {
    const offset = this.locate(address, 1);
    return this.space.arena.bytes[offset];
  }

  /** A signed halfword. */
  readHalfword(address: number): number {
    return (this.readNumber(address, 2) << 16) >> 16;
  }

  writeWord(address: number, value: number): void {
    this.writeNumber(address, 4, value);
  }

  writeHalfword(address: number, value: number): void {
    this.writeNumber(address, 2, value);
  }

  /** Adds the one further range of storage that a CPU can have, at or above the 16 MB line. */
  extend(origin: number, bytes: number): void {
    this.dispatcher.links.dropAll();
    this.space.rollIn();
    this.space.extend(origin, bytes);
  }

  /** Makes bytes read-only for the program. */
  protect(address: number, length: number): void {
    this.locate(address, length);
    if (length > 0) {
      this.dispatcher.links.dropAll();
      this.space.protectedRanges.push(...this.space.partsOf({ address, length }));
    }
  }

  /**
   * Lends the storage to the pool until the next run or access, and gives the bytes kept meanwhile: those
   * that differ from zeros or from `originals`, such as the loaded program. The originals must not change.
   */
  rollOut(originals: readonly Original[] = []): number {
    this.dispatcher.links.dropAll();
    return this.space.rollOut(originals);
  }

  /** Gives the storage back to the pool. The registers remain, but no address does. */
  release(): void {
    this.dispatcher.links.dropAll();
    this.space.release();
  }

  private execute(budget: number, single: boolean): Stop {
    const { machine, psw } = this;
    this.space.rollIn();
    machine.setAddressingMode(psw.amode);
    psw.address &= machine.storage.addressMask;
    machine.budget = budget;
    machine.svc = NO_SVC;
    try {
      if (single) {
        this.dispatcher.step();
      } else {
        this.dispatcher.run();
      }
      return machine.svc === NO_SVC ? { kind: 'budget' } : { kind: 'svc', number: machine.svc };
    } catch (error) {
      if (error instanceof ProgramCheck) {
        return { kind: 'check', code: error.code };
      }
      throw error;
    } finally {
      this.executed += budget - machine.budget;
    }
  }

  private locate(address: number, length: number): number {
    if (!this.space.contains(address, length)) {
      const place = address.toString(16).toUpperCase();
      throw new RangeError(`${length} bytes at address ${place} (hexadecimal) lie outside the storage`);
    }
    this.space.rollIn();
    return this.space.offsetOf(address);
  }

  private readNumber(address: number, length: number): number {
    const offset = this.locate(address, length);
    if (length === 4 && this.space.bytesFrom(address) >= length) {
      return this.space.arena.view.getInt32(offset);
    }
    let value = 0;
    for (let index = 0; index < length; index++) {
      value = (value << 8) | this.space.arena.bytes[this.space.offsetOf(address + index)];
    }
    return value;
  }

  private writeNumber(address: number, length: number, value: number): void {
    this.locate(address, length);
    this.dispatcher.links.beforeHostWrite(address, length);
    for (let index = 0; index < length; index++) {
      this.space.arena.bytes[this.space.offsetOf(address + index)] = value >> (8 * (length - 1 - index));
    }
  }
}
