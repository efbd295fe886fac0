import type { Arena } from '../../storage/arena.js';
import { compileLibrary, instantiate, type FunctionDefinition, type Signature } from '../../wasm/module.js';
import { STATE } from '../state.js';
import { CHARACTER_ROUTINES } from './characters.js';
import { DECIMAL_ROUTINES } from './decimal.js';
import { FLOAT_ROUTINES } from './float.js';
import { MAX_DIGITS, PACKED_NUMBER_ROUTINES } from './packed-number.js';
import { PACKING_ROUTINES } from './packing.js';
import type { Routines } from './routine.js';

/** WebAssembly functions that all translations share. They are compiled when the first needs one. */
class Library {
  readonly functions: readonly FunctionDefinition[];
  private module: WebAssembly.Module | undefined = undefined;
  private readonly instances: WeakMap<Arena, WebAssembly.Exports> = new WeakMap();

  constructor(routines: Routines) {
    this.functions = Object.entries(routines).map(([name, routine]) => ({ name, ...routine }));
  }

  exportsFor(arena: Arena): WebAssembly.Exports {
    let exports = this.instances.get(arena);
    if (exports === undefined) {
      exports = instantiate((this.module ??= compileLibrary(this.functions)), arena.memory);
      this.instances.set(arena, exports);
      storeConstants(arena);
    }
    return exports;
  }
}

const LIBRARIES: readonly Library[] = [
  new Library({ ...CHARACTER_ROUTINES, ...PACKING_ROUTINES }),
  new Library({ ...PACKED_NUMBER_ROUTINES, ...DECIMAL_ROUTINES }),
  new Library(FLOAT_ROUTINES),
];

function storeConstants({ view }: Arena): void {
  for (let power = 0; power <= MAX_DIGITS; power++) {
    view.setBigUint64(STATE.powersOfTen + 8 * power, 10n ** BigInt(power), true);
  }
}

function find(name: string): { library: Library; signature: Signature } {
  for (const library of LIBRARIES) {
    const signature = library.functions.find((routine) => routine.name === name);
    if (signature !== undefined) {
      return { library, signature };
    }
  }
  throw new Error(`There is no routine ${name}`);
}

export function signatureOf(name: string): Signature {
  return find(name).signature;
}

/** Instantiates a translation with the routines that it calls. */
export function instantiateWithRoutines(module: WebAssembly.Module, arena: Arena): WebAssembly.Exports {
  const routines = WebAssembly.Module.imports(module)
    .filter(({ kind }) => kind === 'function')
    .map(({ name }) => [name, find(name).library.exportsFor(arena)[name]] as const);
  return instantiate(module, arena.memory, Object.fromEntries(routines));
}
