import type { Cpu } from '@complete370/cpu370';

const PRIVILEGED_OPERATION: number = 2;

/** What STNSM and STOSM store: address translation and interruptions are on. */
const SYSTEM_MASK: number = 0x07;
const PROGRAM_KEY: number = 0x80;
const EXTENDED_OPCODES: number = 0xb2;

/** False if the operand is not the program's. */
type Simulation = (cpu: Cpu, operand: number) => boolean;

const ignore: Simulation = () => true;

const storeMask: Simulation = (cpu, operand) => {
  const isOwn = cpu.isWritable(operand, 1);
  if (isOwn) {
    cpu.write(operand, [SYSTEM_MASK]);
  }
  return isOwn;
};

const insertKey: Simulation = ({ gpr }) => {
  gpr[2] = (gpr[2] & ~0xff) | PROGRAM_KEY;
  return true;
};

/** SSM, STNSM, STOSM, SPKA, IPK and PTLB. */
const SIMULATIONS: ReadonlyMap<number, Simulation> = new Map([
  [0x80, ignore],
  [0xac, storeMask],
  [0xad, storeMask],
  [0xb20a, ignore],
  [0xb20b, insertKey],
  [0xb20d, ignore],
]);

/**
 * Carries a PV program past the instructions that mask interruptions or change its key. They change
 * nothing here, so the program gains no storage and no time. False if the program check stands.
 */
export function simulatePrivileged(cpu: Cpu, code: number, instruction: number): boolean {
  if (code !== PRIVILEGED_OPERATION || cpu.instructionLength !== 4) {
    return false;
  }
  const word = cpu.readWord(instruction);
  const opcode = word >>> 24 === EXTENDED_OPCODES ? word >>> 16 : word >>> 24;
  const base = (word >>> 12) & 0xf;
  const addressMask = 2 ** cpu.psw.amode - 1;
  const operand = ((base === 0 ? 0 : cpu.gpr[base]) + (word & 0xfff)) & addressMask;
  return SIMULATIONS.get(opcode)?.(cpu, operand) ?? false;
}
