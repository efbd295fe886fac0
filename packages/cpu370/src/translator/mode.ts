import type { Machine } from '../interpreter/machine.js';
import { PROGRAM_MASK } from '../program-check.js';

/** What a translation takes for granted, besides its code. */
export interface Mode {
  readonly addressMask: number;
  /** Operands below this address need no further check. */
  readonly plainLimit: number;
  readonly reachesExtension: boolean;
  readonly overflowIsCheck: boolean;
}

function reachesExtension({ psw, storage }: Machine): boolean {
  return psw.amode === 31 && storage.space.extensionBytes > 0;
}

function overflowIsCheck({ psw }: Machine): boolean {
  return (psw.mask & PROGRAM_MASK.fixedOverflow) !== 0;
}

export function modeOf(cpu: Machine): Mode {
  const { addressMask, plainLimit } = cpu.storage;
  return {
    addressMask,
    plainLimit,
    reachesExtension: reachesExtension(cpu),
    overflowIsCheck: overflowIsCheck(cpu),
  };
}

export function isInMode(cpu: Machine, mode: Mode): boolean {
  return (
    mode.addressMask === cpu.storage.addressMask &&
    mode.plainLimit === cpu.storage.plainLimit &&
    mode.reachesExtension === reachesExtension(cpu) &&
    mode.overflowIsCheck === overflowIsCheck(cpu)
  );
}

export function isSameMode(first: Mode, second: Mode): boolean {
  return (Object.keys(first) as (keyof Mode)[]).every((key) => first[key] === second[key]);
}
