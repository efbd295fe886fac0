import { branch, branchIf, type Code, type Label, type Local, type Value } from '../wasm/code.js';
import type { Locals } from '../wasm/module.js';
import { i32 } from '../wasm/operators.js';
import type { Condition } from './condition.js';
import { STATE } from './state.js';

/** A way out of translated code. */
export interface Exit {
  /** Where to go on; undefined if the code has left that in the state. */
  readonly address: number | undefined;
  /** Instructions that have run but are not yet taken off the budget. */
  readonly cost: number;
  /** The instruction at the address has not been started, and needs the interpreter. */
  readonly refused: boolean;
}

/** What is certain at some point in the code. */
export interface Knowledge {
  readonly registers: (number | undefined)[];
  condition: Condition | undefined;
}

export function noKnowledge(): Knowledge {
  return { registers: new Array<number | undefined>(16).fill(undefined), condition: undefined };
}

export function commonKnowledge(first: Knowledge, second: Knowledge): Knowledge {
  return {
    registers: first.registers.map((value, register) =>
      value === second.registers[register] ? value : undefined,
    ),
    condition: first.condition === second.condition ? first.condition : undefined,
  };
}

/**
 * The local variables and exits of one translation. A register is read from its local, but written to the
 * state as well, so that the many exits have nothing to save.
 */
export class Frame {
  readonly exits: Exit[] = [];
  readonly exitLabel: Label = Symbol();
  readonly cc: Local;
  /** What the condition code was made from. They keep their values until it is set again. */
  readonly conditionOperands: readonly Local[];
  private readonly registers: Map<number, Local> = new Map();
  private readonly temporaries: Map<number, Local[]> = new Map();

  constructor(
    private readonly locals: Locals,
    /** The arena offset of the CPU's address 0. */
    readonly base: Local,
    readonly budget: Local,
  ) {
    this.cc = locals.add();
    this.conditionOperands = [locals.add(), locals.add()];
  }

  register(number: number): Local {
    const local = this.registers.get(number) ?? this.locals.add();
    this.registers.set(number, local);
    return local;
  }

  /** Every instruction uses the same few temporaries. */
  temporary(type: number, index: number): Local {
    const ofType = this.temporaries.get(type) ?? [];
    this.temporaries.set(type, ofType);
    return (ofType[index] ??= this.locals.add(type));
  }

  /** Returns the exit's number. */
  addExit(exit: Exit): number {
    return this.exits.push(exit) - 1;
  }

  leave(exit: number): Code {
    return branch(this.exitLabel, exit);
  }

  leaveIf(condition: Value, exit: number): Code {
    return branchIf(condition, this.exitLabel, exit);
  }

  /** To be called last, when it is known which registers are used. */
  prologue(): Code {
    const loads = Array.from(this.registers, ([number, local]) =>
      local.set(i32.load(0, STATE.gpr + 4 * number)),
    );
    return [loads, this.cc.set(i32.load(0, STATE.cc))];
  }

  epilogue(): Code {
    return [i32.store(0, this.cc, STATE.cc), i32.store(0, this.budget, STATE.budget)];
  }
}
