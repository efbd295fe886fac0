import { BYTES_PER_INSTRUCTION } from './characters.js';
import { compare, requireEven, type Handlers, type Machine, type Operands } from './machine.js';

export const LENGTH_24_BITS: number = 0xff_ffff;
const LENGTH_32_BITS: number = -1;
const BYTES_PER_STEP: number = 4096;

/** An operand whose address is in an even register and whose length is in the next. */
class LongOperand {
  constructor(
    private readonly cpu: Machine,
    private readonly even: number,
    private readonly lengthMask: number,
  ) {
    requireEven(even);
    this.address = cpu.addressIn(even);
    this.length = (cpu.gpr[even + 1] & lengthMask) >>> 0;
  }

  address: number;
  length: number;

  /** The registers keep up, so that the instruction can go on after an interruption or a check. */
  advance(bytes: number): void {
    const { gpr, storage } = this.cpu;
    const step = Math.min(bytes, this.length);
    this.address = (this.address + step) & storage.addressMask;
    this.length -= step;
    gpr[this.even] = this.address;
    gpr[this.even + 1] = (gpr[this.even + 1] & ~this.lengthMask) | this.length;
  }

  byteOr(pad: number, index: number): number {
    return this.length === 0 ? pad : this.cpu.storage.get(this.address + index);
  }

  /** Shortens `bytes` to what can be fetched in one piece. Padding has no end. */
  limit(bytes: number): number {
    return this.length === 0
      ? bytes
      : this.cpu.storage.fetchableRun(this.address, Math.min(bytes, this.length));
  }
}

/**
 * Repeats `step`, which handles at most the given number of bytes and says whether it is done. If the
 * budget runs out first, the PSW goes back to the instruction, as when real hardware is interrupted.
 */
export function inSteps(cpu: Machine, step: (bytes: number) => boolean): void {
  while (!step(BYTES_PER_STEP)) {
    if (cpu.budget <= 0) {
      cpu.psw.address = (cpu.psw.address - cpu.instructionLength) & cpu.storage.addressMask;
      return;
    }
  }
}

export function chargeStep(cpu: Machine, bytes: number): void {
  cpu.budget -= Math.ceil(bytes / BYTES_PER_INSTRUCTION);
}

function move(cpu: Machine, target: LongOperand, source: LongOperand, pad: number): void {
  const { storage } = cpu;
  const { space } = storage;
  const cc = compare(target.length, source.length);
  inSteps(cpu, (most) => {
    const count = target.length && storage.storableRun(target.address, source.limit(target.limit(most)));
    const to = space.offsetOf(target.address);
    if (source.length === 0) {
      space.arena.bytes.fill(pad, to, to + count);
    } else {
      const from = space.offsetOf(source.address);
      space.arena.bytes.copyWithin(to, from, from + count);
    }
    target.advance(count);
    source.advance(count);
    chargeStep(cpu, count);
    if (target.length === 0) {
      cpu.psw.cc = cc;
    }
    return target.length === 0;
  });
}

/** MVCL refuses, with condition code 3, to move bytes that it has itself just overwritten. */
function moveLong(cpu: Machine, { r1, r2 }: Operands): void {
  const target = new LongOperand(cpu, r1, LENGTH_24_BITS);
  const source = new LongOperand(cpu, r2, LENGTH_24_BITS);
  const distance = (target.address - source.address) & cpu.storage.addressMask;
  if (distance > 0 && distance < Math.min(target.length, source.length)) {
    target.advance(0);
    source.advance(0);
    cpu.psw.cc = 3;
  } else {
    move(cpu, target, source, cpu.gpr[r2 + 1] >>> 24);
  }
}

function compareLong(cpu: Machine, first: LongOperand, second: LongOperand, pad: number): void {
  inSteps(cpu, (most) => {
    const count = first.limit(second.limit(Math.min(most, Math.max(first.length, second.length))));
    let equal = 0;
    while (equal < count && first.byteOr(pad, equal) === second.byteOr(pad, equal)) {
      equal++;
    }
    const cc = equal < count ? compare(first.byteOr(pad, equal), second.byteOr(pad, equal)) : 0;
    first.advance(equal);
    second.advance(equal);
    chargeStep(cpu, equal);
    const done = cc !== 0 || first.length + second.length === 0;
    if (done) {
      cpu.psw.cc = cc;
    }
    return done;
  });
}

function checksum(cpu: Machine, { r1, r2 }: Operands): void {
  const data = new LongOperand(cpu, r2, LENGTH_32_BITS);
  inSteps(cpu, (most) => {
    const count = Math.min(most, data.length);
    let sum = cpu.gpr[r1] >>> 0;
    for (let index = 0; index < count; index++) {
      sum += cpu.storage.loadByte(data.address + index) * 2 ** (24 - 8 * (index & 3));
      // A carry out of the word is added back in.
      sum -= sum > 0xffff_ffff ? 0xffff_ffff : 0;
    }
    cpu.gpr[r1] = sum;
    data.advance(count);
    chargeStep(cpu, count);
    cpu.psw.cc = 0;
    return data.length === 0;
  });
}

function translateExtended(cpu: Machine, { r1, r2 }: Operands): void {
  const { storage } = cpu;
  const text = new LongOperand(cpu, r1, LENGTH_32_BITS);
  const table = cpu.addressIn(r2);
  const stop = cpu.gpr[0] & 0xff;
  inSteps(cpu, (most) => {
    const count = text.length && storage.storableRun(text.address, text.limit(most));
    let done = 0;
    for (; done < count && storage.get(text.address) !== stop; done++) {
      storage.set(text.address, storage.loadByte(table + storage.get(text.address)));
      text.advance(1);
    }
    chargeStep(cpu, done);
    cpu.psw.cc = done < count ? 1 : 0;
    return done < count || text.length === 0;
  });
}

function extended(cpu: Machine, even: number): LongOperand {
  return new LongOperand(cpu, even, LENGTH_32_BITS);
}

export const LONG_OPERANDS = {
  MVCL: moveLong,
  MVCLE: (cpu, { r1, r2, address2 }) => move(cpu, extended(cpu, r1), extended(cpu, r2), address2 & 0xff),
  CLCL: (cpu, { r1, r2 }) => {
    const first = new LongOperand(cpu, r1, LENGTH_24_BITS);
    compareLong(cpu, first, new LongOperand(cpu, r2, LENGTH_24_BITS), cpu.gpr[r2 + 1] >>> 24);
  },
  CLCLE: (cpu, { r1, r2, address2 }) =>
    compareLong(cpu, extended(cpu, r1), extended(cpu, r2), address2 & 0xff),
  CKSM: checksum,
  TRE: translateExtended,
} satisfies Handlers;
