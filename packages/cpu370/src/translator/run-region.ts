import type { Machine } from '../interpreter/machine.js';
import type { Entry } from './cache.js';
import type { RegionFunction } from './region.js';
import { STATE } from './state.js';

/** The engine can swap in its optimized code only between calls, so no call may last long. */
const MAX_BUDGET_OF_CALL: number = 50_000;

/** Runs translated code. Returns whether it stopped at an instruction that it refuses. */
export function runRegion(cpu: Machine, { region, number }: Entry, run: RegionFunction): boolean {
  const { gpr, psw } = cpu;
  const { space } = cpu.storage;
  const { words } = space.arena;
  for (let register = 0; register < 16; register++) {
    words[(STATE.gpr >> 2) + register] = gpr[register];
  }
  words[STATE.cc >> 2] = psw.cc;
  words[STATE.programMask >> 2] = psw.mask;
  words[STATE.extensionOrigin >> 2] = space.extensionOrigin;
  words[STATE.extensionBytes >> 2] = space.extensionBytes;
  words[STATE.extensionBase >> 2] = space.extensionBase;

  const floatRegisters = region.usesFloatingPoint
    ? new BigUint64Array(words.buffer, STATE.fpr, 16)
    : undefined;
  floatRegisters?.set(cpu.fpr);

  const budget = Math.min(cpu.budget, MAX_BUDGET_OF_CALL);
  const exit = region.exits[run(number, space.base, budget)];

  for (let register = 0; register < 16; register++) {
    gpr[register] = words[(STATE.gpr >> 2) + register];
  }
  if (floatRegisters !== undefined) {
    cpu.fpr.set(floatRegisters);
  }
  psw.cc = words[STATE.cc >> 2];
  psw.address = exit.address ?? words[STATE.target >> 2];
  cpu.budget -= budget - words[STATE.budget >> 2] + exit.cost;
  return exit.refused;
}
