import { CHECK, raise } from '../program-check.js';
import { LINE, type AddressSpace } from './address-space.js';

export type AddressingMode = 24 | 31;

export function addressMaskOf(amode: AddressingMode): number {
  return amode === 24 ? LINE - 1 : 0x7fff_ffff;
}

/** Told before the program stores into bytes that may have been translated. */
export interface StoreWatcher {
  beforeStore(address: number, length: number): void;
}

/**
 * Storage as instructions see it: addresses wrap round at the top of the addressing mode, and a bad one
 * is a program check. An instruction checks whole operands first, so that a refused one changes nothing.
 */
export class ProgramStorage {
  addressMask: number = addressMaskOf(31);
  /** Below this address, bytes exist and do not wrap. */
  plainLimit: number = 0;
  watcher: StoreWatcher | undefined = undefined;

  constructor(readonly space: AddressSpace) {}

  setAddressingMode(amode: AddressingMode): void {
    this.addressMask = addressMaskOf(amode);
    this.plainLimit = amode === 24 ? Math.min(this.space.size, LINE) : this.space.size;
  }

  /** How many of these bytes lie side by side in the arena. Raises a check if the first does not exist. */
  fetchableRun(address: number, length: number): number {
    const run = Math.min(length, this.space.bytesFrom(address), this.addressMask - address + 1);
    return run > 0 ? run : raise(CHECK.addressing);
  }

  /** The same for bytes that are about to be changed. */
  storableRun(address: number, length: number): number {
    const run = this.space.writableBytes(address, this.fetchableRun(address, length));
    if (run === 0) {
      raise(CHECK.protection);
    }
    this.watcher?.beforeStore(address, run);
    return run;
  }

  checkFetch(address: number, length: number): void {
    if (address > this.plainLimit - length) {
      for (let done = 0; done < length;) {
        done += this.fetchableRun((address + done) & this.addressMask, length - done);
      }
    }
  }

  checkStore(address: number, length: number): void {
    for (let done = 0; done < length;) {
      done += this.storableRun((address + done) & this.addressMask, length - done);
    }
  }

  /** A byte of an operand that has been checked. */
  get(address: number): number {
    return this.space.arena.bytes[this.space.offsetOf(address & this.addressMask)];
  }

  set(address: number, byte: number): void {
    this.space.arena.bytes[this.space.offsetOf(address & this.addressMask)] = byte;
  }

  loadByte(address: number): number {
    this.checkFetch(address & this.addressMask, 1);
    return this.get(address);
  }

  loadHalfword(address: number): number {
    this.checkFetch(address, 2);
    return ((this.get(address) << 24) >> 16) | this.get(address + 1);
  }

  loadWord(address: number): number {
    this.checkFetch(address, 4);
    return this.getWord(address);
  }

  getWord(address: number): number {
    if (address <= this.plainLimit - 4) {
      return this.space.arena.view.getInt32(this.space.base + address);
    }
    const high = (this.get(address) << 8) | this.get(address + 1);
    return (high << 16) | (this.get(address + 2) << 8) | this.get(address + 3);
  }

  setWord(address: number, value: number): void {
    if (address <= this.plainLimit - 4) {
      this.space.arena.view.setInt32(this.space.base + address, value);
    } else {
      this.setBytes(address, 4, value);
    }
  }

  /** Stores the rightmost one to four bytes of `value`. */
  store(address: number, length: number, value: number): void {
    this.checkStore(address, length);
    this.setBytes(address, length, value);
  }

  private setBytes(address: number, length: number, value: number): void {
    for (let index = 0; index < length; index++) {
      this.set(address + index, value >> (8 * (length - 1 - index)));
    }
  }
}
