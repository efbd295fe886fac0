import { CHECK, raise } from '../program-check.js';
import type { AddressingMode } from '../storage/program-storage.js';
import { registerCount } from './loads-and-stores.js';
import { SIGN_BIT, type Handlers, type Machine, type Operands, type StackEntry } from './machine.js';

const LINKAGE_STACK_ENTRIES: number = 96;

function modeIn(word: number): AddressingMode {
  return word < 0 ? 31 : 24;
}

/** The return address, with the addressing mode in its leftmost bit. */
function savedAddress({ psw }: Machine): number {
  return psw.amode === 31 ? psw.address | SIGN_BIT : psw.address;
}

/** With 24 bits, BAL and BALR fill the spare byte with the length, condition code and program mask. */
function linkInformation(cpu: Machine): number {
  const { address, amode, cc, mask } = cpu.psw;
  return amode === 31
    ? savedAddress(cpu)
    : (cpu.instructionLength << 29) | (cc << 28) | (mask << 24) | address;
}

/** Register 0 as a target means "do not branch". */
function targetIn(cpu: Machine, register: number): number {
  return register === 0 ? cpu.psw.address : cpu.addressIn(register);
}

function branchOnCondition({ psw }: Machine, mask: number, target: number): void {
  if ((mask & (8 >> psw.cc)) !== 0) {
    psw.address = target;
  }
}

function branchAndLink(cpu: Machine, register: number, link: number, target: number): void {
  cpu.gpr[register] = link;
  cpu.psw.address = target;
}

function branchOnCount({ gpr, psw }: Machine, register: number, target: number): void {
  gpr[register]--;
  if (gpr[register] !== 0) {
    psw.address = target;
  }
}

function branchOnIndex({ gpr, psw }: Machine, { r1, r2, address2 }: Operands, whenHigh: boolean): void {
  const limit = gpr[r2 | 1];
  gpr[r1] += gpr[r2];
  if (gpr[r1] > limit === whenHigh) {
    psw.address = address2;
  }
}

function branchAndSetMode(cpu: Machine, register: number, link: number, targetRegister: number): void {
  const target = cpu.gpr[targetRegister];
  cpu.gpr[register] = link;
  if (targetRegister !== 0) {
    cpu.setAddressingMode(modeIn(target));
    cpu.psw.address = target & cpu.storage.addressMask;
  }
}

function branchAndStack(cpu: Machine, { r1, r2 }: Operands): void {
  if (cpu.linkageStack.length === LINKAGE_STACK_ENTRIES) {
    raise(CHECK.stackFull);
  }
  const returnAddress = r1 === 0 ? savedAddress(cpu) : cpu.gpr[r1];
  cpu.linkageStack.push({
    gpr: cpu.gpr.slice(),
    access: cpu.access.slice(),
    returnAddress,
    amode: modeIn(returnAddress),
    mask: cpu.psw.mask,
  });
  cpu.psw.address = targetIn(cpu, r2);
}

function restoreStacked(cpu: Machine, first: number, last: number): StackEntry {
  const entry = cpu.linkageStack.at(-1) ?? raise(CHECK.stackEmpty);
  for (let index = 0; index < registerCount(first, last); index++) {
    const register = (first + index) & 15;
    cpu.gpr[register] = entry.gpr[register];
    cpu.access[register] = entry.access[register];
  }
  return entry;
}

/** Registers 15, 0 and 1 carry results back. */
function programReturn(cpu: Machine): void {
  const { returnAddress, amode, mask } = restoreStacked(cpu, 2, 14);
  cpu.linkageStack.pop();
  cpu.setAddressingMode(amode);
  cpu.psw.address = returnAddress & cpu.storage.addressMask;
  cpu.psw.mask = mask;
}

export const BRANCHES = {
  BCR: (cpu, { r1, r2 }) => branchOnCondition(cpu, r1, targetIn(cpu, r2)),
  BC: (cpu, { r1, address2 }) => branchOnCondition(cpu, r1, address2),
  BRC: (cpu, { r1, address2 }) => branchOnCondition(cpu, r1, address2),
  BRCL: (cpu, { r1, address2 }) => branchOnCondition(cpu, r1, address2),

  BALR: (cpu, { r1, r2 }) => branchAndLink(cpu, r1, linkInformation(cpu), targetIn(cpu, r2)),
  BAL: (cpu, { r1, address2 }) => branchAndLink(cpu, r1, linkInformation(cpu), address2),
  BASR: (cpu, { r1, r2 }) => branchAndLink(cpu, r1, savedAddress(cpu), targetIn(cpu, r2)),
  BAS: (cpu, { r1, address2 }) => branchAndLink(cpu, r1, savedAddress(cpu), address2),
  BRAS: (cpu, { r1, address2 }) => branchAndLink(cpu, r1, savedAddress(cpu), address2),
  BRASL: (cpu, { r1, address2 }) => branchAndLink(cpu, r1, savedAddress(cpu), address2),

  BCTR: (cpu, { r1, r2 }) => branchOnCount(cpu, r1, targetIn(cpu, r2)),
  BCT: (cpu, { r1, address2 }) => branchOnCount(cpu, r1, address2),
  BRCT: (cpu, { r1, address2 }) => branchOnCount(cpu, r1, address2),
  BXH: (cpu, operands) => branchOnIndex(cpu, operands, true),
  BRXH: (cpu, operands) => branchOnIndex(cpu, operands, true),
  BXLE: (cpu, operands) => branchOnIndex(cpu, operands, false),
  BRXLE: (cpu, operands) => branchOnIndex(cpu, operands, false),

  BASSM: (cpu, { r1, r2 }) => branchAndSetMode(cpu, r1, savedAddress(cpu), r2),
  BSM: (cpu, { r1, r2 }) => {
    const marked = (cpu.gpr[r1] & ~SIGN_BIT) | (savedAddress(cpu) & SIGN_BIT);
    branchAndSetMode(cpu, r1, r1 === 0 ? cpu.gpr[0] : marked, r2);
  },

  BAKR: branchAndStack,
  PR: programReturn,
  EREG: (cpu, { r1, r2 }) => restoreStacked(cpu, r1, r2),
} satisfies Handlers;
