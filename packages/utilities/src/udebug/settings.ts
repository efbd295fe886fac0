import { USUAL_SYNTAX, type ExpressionSyntax } from '../addresses/expression.js';

/** An empty one is not in use. */
export interface Characters extends ExpressionSyntax {
  readonly operandDelimiter: string;
  readonly commandDelimiter: string;
  readonly defaultOperand: string;
  readonly notResolved: string;
  readonly notAllocated: string;
  readonly noAccess: string;
}

export type LibraryKind = 'profiles' | 'text' | 'load';

export const USUAL_CHARACTERS: Characters = {
  ...USUAL_SYNTAX,
  operandDelimiter: ',',
  commandDelimiter: ';',
  defaultOperand: '*',
  notResolved: '-',
  notAllocated: '.',
  noAccess: '=',
};

export const USUAL_LIBRARIES: Readonly<Record<LibraryKind, string>> = {
  profiles: 'COMDBPRF',
  text: 'COMDBTXT',
  load: 'COMPLIB',
};

export const PF_KEYS: number = 24;

export const USUAL_KEYS: Readonly<Record<number, string>> = {
  1: 'HELP',
  2: 'STEP',
  3: 'RETURN',
  4: 'RETURN',
  5: 'CONFIRM',
  6: 'DUMP',
  7: 'BACKPAGE',
  8: 'FORWPAGE',
  9: 'MESSAGES',
  10: 'BP',
  11: 'GO',
  12: 'RECALL',
};

/** Before a PF key's command: it is put on the command line, and not carried out. */
export const DISPLAY_OPTION: RegExp = /^\/D +/i;

/** What SET and the session screen change. */
export class Settings {
  characters: Characters = USUAL_CHARACTERS;
  /** DD names. */
  readonly libraries: Record<LibraryKind, string> = { ...USUAL_LIBRARIES };
  confirm: boolean = false;
  bump: boolean = false;
  testProgram: string = '';
  hardcopy: { readonly id?: number; readonly name: string } = { name: '' };
}
