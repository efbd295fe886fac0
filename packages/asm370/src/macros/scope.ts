import type { Place } from '../assembly/statement.js';
import { LIMITS } from '../limits.js';
import { fail } from '../source/statement-error.js';
import type { Body, Declaration } from './body.js';
import type { MacroDefinition } from './definition.js';
import { SetSymbol, type Argument, type Variable } from './variables.js';

/** What a macro call hands to its expansion. */
export interface Invocation {
  readonly definition: MacroDefinition;
  readonly call: NonNullable<Place['call']>;
  readonly caller: Scope;
  /** The name field, and the positional operands: &SYSLIST. */
  readonly label: Argument;
  readonly operands: Argument;
  /** &SYSNDX. */
  readonly serial: number;
  /** &SYSECT, &SYSSTYP and &SYSLOC: as they were at the call. */
  readonly section: { readonly name: string; readonly kind: string; readonly counter: string };
}

/** Open code, or one expansion of a macro: its variables, and the statement that it has reached. */
export class Scope {
  readonly variables: Map<string, Variable> = new Map();
  readonly depth: number;
  next: number = 0;
  branchesLeft: number = LIMITS.branches;
  branchLimit: number = LIMITS.branches;
  /** The highest MNOTE severity of this expansion, and of the last macro that it called. */
  noteSeverity: number = 0;
  innerNoteSeverity: number = 0;

  constructor(
    public body: Body,
    private readonly globals: Map<string, SetSymbol>,
    readonly invocation?: Invocation,
  ) {
    this.depth = invocation === undefined ? 0 : invocation.caller.depth + 1;
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.invocation?.definition.keywordDefaults.get(name);
  }

  /** A variable that is read before the statement that declares or sets it has run has its initial value. */
  declareLate(name: string): SetSymbol | undefined {
    const declaration = this.body.declarationOf(name);
    return declaration && this.declare(name, declaration);
  }

  declare(name: string, { type, global, isArray }: Declaration): SetSymbol {
    const known = this.find(name) ?? (global ? this.globals.get(name) : undefined);
    if (known !== undefined && !(known instanceof SetSymbol)) {
      fail(`&${name} is a parameter of the macro, and cannot be set`);
    }
    if (known !== undefined && known.type !== type) {
      fail(`&${name} is already a SET${known.type} symbol`);
    }
    const symbol = known ?? new SetSymbol(name, type, isArray);
    this.variables.set(name, symbol);
    if (global && !this.globals.has(name)) {
      this.globals.set(name, symbol);
    }
    return symbol;
  }
}
