import { call, I32, type Code, type Local, type Value } from '../../wasm/code.js';
import type { FunctionDefinition } from '../../wasm/module.js';
import { i32 } from '../../wasm/operators.js';

/** A routine's result when it has changed nothing and leaves the instruction to the interpreter. */
export const REFUSED: number = -1;

export type RoutineName =
  | 'isGuarded'
  | 'move'
  | 'fill'
  | 'mismatch'
  | 'and'
  | 'or'
  | 'xor'
  | 'moveNumerics'
  | 'moveZones'
  | 'translate'
  | 'scan'
  | 'pack'
  | 'unpack'
  | 'moveWithOffset'
  | 'edit'
  | 'loadPacked'
  | 'storePacked'
  | 'storeSigned'
  | 'zeroAndAdd'
  | 'addDecimal'
  | 'subtractDecimal'
  | 'compareDecimal'
  | 'multiplyDecimal'
  | 'divideDecimal'
  | 'shiftDecimal'
  | 'addFloat'
  | 'addUnnormalized'
  | 'testSum'
  | 'multiplyFloat'
  | 'divideFloat';

export type Routine = FunctionDefinition;
export type Routines = Partial<Record<RoutineName, Routine>>;

/** A routine whose parameters are all pointers into the arena, lengths or other 32-bit values. */
export function procedure(parameterCount: number, body: Routine['body']): Routine {
  return { parameters: new Array<number>(parameterCount).fill(I32), body };
}

/** The same, with a 32-bit result. */
export function query(parameterCount: number, body: Routine['body']): Routine {
  return { ...procedure(parameterCount, body), result: I32 };
}

export function callRoutine(name: RoutineName, ...values: Value[]): Code {
  return call(name, values);
}

export function advance(local: Local, step: Value): Code {
  return local.set(i32.add(local, step));
}
