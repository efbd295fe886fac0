import type { BuiltIn } from './built-ins.js';

/** `&NAME`, `&NAME(1,2)`, or `&(...)`, whose name is itself made by substitution. */
export interface VariableReference {
  readonly name: string | Template;
  readonly subscripts: readonly Formula[];
  readonly at: number;
}

/** Text with variable symbols in it. */
export type Template = readonly (string | VariableReference)[];

/** An arithmetic, logical or character expression of conditional assembly. */
export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'variable'; readonly reference: VariableReference }
  | { readonly kind: 'symbol'; readonly name: string; readonly at: number }
  | { readonly kind: 'attribute'; readonly letter: string; readonly operand: Template; readonly at: number }
  | { readonly kind: 'string'; readonly template: Template }
  | {
      readonly kind: 'substring';
      readonly string: Formula;
      readonly start: Formula;
      readonly count?: Formula;
    }
  | { readonly kind: 'repetition'; readonly count: Formula; readonly string: Formula }
  | { readonly kind: 'call'; readonly builtIn: BuiltIn; readonly operands: readonly Formula[] }
  | { readonly kind: 'not'; readonly operand: Formula }
  | Operation<'concatenation' | 'arithmetic' | 'relation' | 'logical'>;

export type Operation<Kind> = Kind extends unknown
  ? { readonly kind: Kind; readonly operator: string; readonly left: Formula; readonly right: Formula }
  : never;

/** Whether a relation with this on one side compares strings, rather than numbers. */
export function isCharacter(formula: Formula): boolean {
  switch (formula.kind) {
    case 'string':
    case 'substring':
    case 'repetition':
    case 'concatenation':
      return true;
    case 'attribute':
      return formula.letter === 'T' || formula.letter === 'O';
    case 'call':
      return formula.builtIn.gives === 'string';
    default:
      return false;
  }
}
