import type { Arena } from '../../storage/arena.js';
import { encodeFunction, type EncodedFunction } from '../../wasm/module.js';
import { STATE } from '../state.js';
import { CHARACTER_ROUTINES } from './characters.js';
import { DECIMAL_ROUTINES } from './decimal.js';
import { FLOAT_ROUTINES } from './float.js';
import { MAX_DIGITS, PACKED_NUMBER_ROUTINES } from './packed-number.js';
import { PACKING_ROUTINES } from './packing.js';
import type { RoutineName, Routines } from './routine.js';

const ROUTINES: Routines = {
  ...CHARACTER_ROUTINES,
  ...PACKING_ROUTINES,
  ...PACKED_NUMBER_ROUTINES,
  ...DECIMAL_ROUTINES,
  ...FLOAT_ROUTINES,
};

const encoded: Map<string, EncodedFunction> = new Map();
const preparedArenas: WeakSet<Arena> = new WeakSet();

/**
 * A routine is written when it is first needed, and copied into every translation that calls it. Importing it
 * would cost more: the engine compiles a wrapper for each kind of import, and the calls are slower.
 */
export function routineNamed(name: string): EncodedFunction {
  const routine = ROUTINES[name as RoutineName];
  if (routine === undefined) {
    throw new Error(`There is no routine ${name}`);
  }
  const code = encoded.get(name) ?? encodeFunction(routine);
  encoded.set(name, code);
  return code;
}

/** Stores the constants that the routines read. */
export function prepareForRoutines(arena: Arena): void {
  if (preparedArenas.has(arena)) {
    return;
  }
  preparedArenas.add(arena);
  for (let power = 0; power <= MAX_DIGITS; power++) {
    arena.view.setBigUint64(STATE.powersOfTen + 8 * power, 10n ** BigInt(power), true);
  }
}
