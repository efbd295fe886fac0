import { CHECK, raise } from '../program-check.js';
import { LINE } from '../storage/address-space.js';
import { SIGN_BIT, type Handlers, type Machine } from './machine.js';

/** The left half of an application's PSW: interruptions enabled, key 8, problem state. */
const PROBLEM_STATE_PSW: number = 0x078d_0000;

const MICROSECONDS_FROM_1900_TO_1970: bigint = 2_208_988_800_000_000n;
const CLOCK_UNITS_PER_MICROSECOND: bigint = 4096n;

let lastClock: bigint = 0n;

/** The time-of-day clock, in UTC. Programs use its values as keys, so none is given out twice. */
function readClock(): bigint {
  const microseconds = BigInt(Math.floor((performance.timeOrigin + performance.now()) * 1000));
  // The fine timer falls behind while the host sleeps.
  const wallClock = BigInt(Date.now()) * 1000n;
  const latest = microseconds > wallClock ? microseconds : wallClock;
  const now = (latest + MICROSECONDS_FROM_1900_TO_1970) * CLOCK_UNITS_PER_MICROSECOND;
  lastClock = now > lastClock ? now : lastClock + 1n;
  return lastClock;
}

function storeClock({ psw, storage }: Machine, address: number, length: number, value: bigint): void {
  storage.checkStore(address, length);
  for (let index = 0; index < length; index++) {
    storage.set(address + index, Number(BigInt.asUintN(8, value >> BigInt(8 * (length - 1 - index)))));
  }
  psw.cc = 0;
}

export const STATUS = {
  SVC: (cpu, { immediate }) => (cpu.svc = immediate),
  SPM: ({ gpr, psw }, { r1 }) => {
    psw.cc = (gpr[r1] >> 28) & 3;
    psw.mask = (gpr[r1] >> 24) & 15;
  },
  IPM: ({ gpr, psw }, { r1 }) => (gpr[r1] = (psw.cc << 28) | (psw.mask << 24) | (gpr[r1] & 0xff_ffff)),
  EPSW: ({ gpr, psw }, { r1, r2 }) => {
    gpr[r1] = PROBLEM_STATE_PSW | (psw.cc << 12) | (psw.mask << 8);
    if (r2 !== 0) {
      gpr[r2] = psw.amode === 31 ? SIGN_BIT : 0;
    }
  },
  TAM: ({ psw }) => (psw.cc = psw.amode === 31 ? 1 : 0),
  SAM24: (cpu) => (cpu.psw.address < LINE ? cpu.setAddressingMode(24) : raise(CHECK.specification)),
  SAM31: (cpu) => cpu.setAddressingMode(31),
  // Monitoring is never enabled, so only the class number is checked.
  MC: (_, { immediate }) => {
    if (immediate > 15) {
      raise(CHECK.specification);
    }
  },
  STCK: (cpu, { address2 }) => storeClock(cpu, address2, 8, readClock()),
  STCKE: (cpu, { address2 }) => storeClock(cpu, address2, 16, readClock() << 56n),
} satisfies Handlers;
