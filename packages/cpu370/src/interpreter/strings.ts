import { CHECK, raise } from '../program-check.js';
import { chargeStep, inSteps } from './long-operands.js';
import type { Handlers, Machine, Operands } from './machine.js';

/** Register 0 holds the character that ends a string, and nothing else. */
function endingCharacter({ gpr }: Machine): number {
  return (gpr[0] & ~0xff) === 0 ? gpr[0] : raise(CHECK.specification);
}

/**
 * Calls `visit` for each byte position until it says that the instruction is done. The registers in
 * `moving` are brought up to date between steps.
 */
function scan(cpu: Machine, moving: readonly number[], visit: (index: number) => boolean): void {
  inSteps(cpu, (most) => {
    for (let index = 0; index < most; index++) {
      if (visit(index)) {
        chargeStep(cpu, index);
        return true;
      }
    }
    new Set(moving).forEach((register) => advance(cpu, register, most));
    chargeStep(cpu, most);
    return false;
  });
}

function addressAfter({ gpr, storage }: Machine, register: number, bytes: number): number {
  return (gpr[register] + bytes) & storage.addressMask;
}

function advance(cpu: Machine, register: number, bytes: number): void {
  cpu.gpr[register] = addressAfter(cpu, register, bytes);
}

function moveString(cpu: Machine, { r1, r2 }: Operands): void {
  const ending = endingCharacter(cpu);
  scan(cpu, [r1, r2], (index) => {
    const byte = cpu.storage.loadByte(cpu.gpr[r2] + index);
    cpu.storage.store(addressAfter(cpu, r1, index), 1, byte);
    if (byte === ending) {
      advance(cpu, r1, index);
      cpu.psw.cc = 1;
    }
    return byte === ending;
  });
}

/** A string that ends first is the lower. */
function compareStrings(cpu: Machine, { r1, r2 }: Operands): void {
  const ending = endingCharacter(cpu);
  scan(cpu, [r1, r2], (index) => {
    const first = cpu.storage.loadByte(cpu.gpr[r1] + index);
    const second = cpu.storage.loadByte(cpu.gpr[r2] + index);
    if (first !== second) {
      advance(cpu, r1, index);
      advance(cpu, r2, index);
      cpu.psw.cc = first === ending || (second !== ending && first < second) ? 1 : 2;
    } else if (first === ending) {
      cpu.psw.cc = 0;
    }
    return first !== second || first === ending;
  });
}

function searchString(cpu: Machine, { r1, r2 }: Operands): void {
  const wanted = endingCharacter(cpu);
  scan(cpu, [r2], (index) => {
    const address = addressAfter(cpu, r2, index);
    if (address === cpu.addressIn(r1)) {
      cpu.psw.cc = 2;
      return true;
    }
    if (cpu.storage.loadByte(address) !== wanted) {
      return false;
    }
    cpu.gpr[r1] = address;
    cpu.psw.cc = 1;
    return true;
  });
}

export const STRINGS = { MVST: moveString, CLST: compareStrings, SRST: searchString } satisfies Handlers;
