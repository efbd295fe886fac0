import type { Machine } from '../interpreter/machine.js';
import type { Exit } from './frame.js';
import type { Link } from './links.js';
import { isInMode } from './mode.js';
import { STATE } from './state.js';

/** The engine can swap in its optimized code only between calls, so no call may last long. */
const MAX_BUDGET_OF_CALL: number = 50_000;

function copyIn({ gpr, psw, storage: { space } }: Machine, words: Int32Array): void {
  for (let register = 0; register < 16; register++) {
    words[(STATE.gpr >> 2) + register] = gpr[register];
  }
  words[STATE.cc >> 2] = psw.cc;
  words[STATE.programMask >> 2] = psw.mask;
  words[STATE.extensionOrigin >> 2] = space.extensionOrigin;
  words[STATE.extensionBytes >> 2] = space.extensionBytes;
  words[STATE.extensionBase >> 2] = space.extensionBase;
}

function copyOut({ gpr, psw }: Machine, words: Int32Array): void {
  for (let register = 0; register < 16; register++) {
    gpr[register] = words[(STATE.gpr >> 2) + register];
  }
  psw.cc = words[STATE.cc >> 2];
}

function call(cpu: Machine, { region, number, run }: Link, words: Int32Array): Exit {
  const budget = Math.min(cpu.budget, MAX_BUDGET_OF_CALL);
  const exit = region.exits[run(number, cpu.storage.space.base, budget)];
  cpu.psw.address = exit.address ?? words[STATE.target >> 2];
  cpu.budget -= budget - words[STATE.budget >> 2] + exit.cost;
  return exit;
}

function callWithFloatRegisters(cpu: Machine, link: Link, words: Int32Array): Exit {
  const registers = new BigUint64Array(words.buffer, STATE.fpr, 16);
  registers.set(cpu.fpr);
  const exit = call(cpu, link, words);
  cpu.fpr.set(registers);
  return exit;
}

export interface Outcome {
  /** The translation that ran last. */
  readonly link: Link;
  /** Whether it stopped at an instruction that it leaves to the interpreter. */
  readonly refused: boolean;
}

/** Runs translated code, and goes on in any of the `others` that it leads to. */
export function runRegions(cpu: Machine, first: Link, others: ReadonlyMap<number, Link>): Outcome {
  const { words } = cpu.storage.space.arena;
  let link = first;
  copyIn(cpu, words);
  for (;;) {
    const { refused } = link.region.usesFloatingPoint
      ? callWithFloatRegisters(cpu, link, words)
      : call(cpu, link, words);
    const next = refused || cpu.budget <= 0 ? undefined : others.get(cpu.psw.address);
    if (next === undefined || !isInMode(cpu, next.region.mode)) {
      copyOut(cpu, words);
      return { link, refused };
    }
    link = next;
  }
}
