import type { Arena } from '../../storage/arena.js';
import { call, type Code, type Value } from '../../wasm/code.js';
import { compileModule, instantiate, type FunctionDefinition } from '../../wasm/module.js';
import { STATE } from '../state.js';
import { characterRoutines } from './characters.js';
import { decimalRoutines } from './decimal.js';
import { MAX_DIGITS, packedNumberRoutines } from './packed-number.js';
import { packingRoutines } from './packing.js';
import type { RoutineName } from './routine.js';

/** The WebAssembly functions that all translations share. They are compiled, and optimized, only once. */
export const ROUTINES: readonly FunctionDefinition[] = Object.entries({
  ...characterRoutines(callRoutine),
  ...packingRoutines(callRoutine),
  ...packedNumberRoutines(callRoutine),
  ...decimalRoutines(callRoutine),
}).map(([name, routine]) => ({ name, ...routine }));

/** A translation imports all the routines in order, so a call looks the same there as in here. */
export function callRoutine(name: RoutineName, ...values: Value[]): Code {
  const index = ROUTINES.findIndex((routine) => routine.name === name);
  return call(index, values);
}

let compiled: WebAssembly.Module | undefined;
const instances: WeakMap<Arena, WebAssembly.Exports> = new WeakMap();

export function routinesFor(arena: Arena): WebAssembly.Exports {
  let routines = instances.get(arena);
  if (routines === undefined) {
    routines = instantiate((compiled ??= compileModule([], ROUTINES)), arena.memory);
    instances.set(arena, routines);
    for (let power = 0; power <= MAX_DIGITS; power++) {
      arena.view.setBigUint64(STATE.powersOfTen + 8 * power, 10n ** BigInt(power), true);
    }
  }
  return routines;
}
