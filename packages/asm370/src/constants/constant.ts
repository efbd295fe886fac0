import { DOUBLEWORD } from '../bytes.js';
import { parseTerm, type Expression, type Names } from '../assembly/expression.js';
import { parseAddress, type WrittenOperand } from '../assembly/address.js';
import type { Here } from '../assembly/evaluate.js';
import type { Statement } from '../assembly/statement.js';
import type { OrdinarySymbol } from '../assembly/symbols.js';
import { undouble, type Scanner } from '../source/scanner.js';
import { fail } from '../source/statement-error.js';
import { CONSTANT_TYPES, holdsAddresses, type ConstantType } from './constant-types.js';

/** One operand of DC or DS, or a literal. */
export interface Constant {
  readonly at: number;
  readonly duplication?: Expression;
  readonly type: ConstantType;
  readonly programType?: Expression;
  readonly length?: Expression;
  /** The length counts bits. */
  readonly inBits: boolean;
  readonly scale?: Expression;
  readonly exponent?: Expression;
  /** The values in quotes. For types V and Q, the names. */
  readonly texts: readonly string[];
  readonly addresses: readonly WrittenOperand[];
}

export interface Literal {
  readonly symbol: OrdinarySymbol;
  readonly constant: Constant;
  /** The first instruction that uses it, which is blamed for its faults. */
  readonly user: Statement;
  readonly instruction: Here;
  /** 2 once an instruction reaches it by a distance in halfwords, and otherwise 1. */
  boundary: number;
}

const TYPE = /C[AEU]|[FAVQJ]D|[EDL][HBD]|LQ|SY|[A-Z]/iy;
const PROGRAM_TYPE = /P(?=\()/iy;
const MODIFIERS = { length: /L\.?/iy, scale: /S/iy, exponent: /E/iy };
const SIGNED_NUMBER = /[+-]?\d+/y;

export function parseConstant(scanner: Scanner, names: Names): Constant {
  const at = scanner.position;
  const duplication = /[\d(]/.test(scanner.peek()) ? parseModifier(scanner, names) : undefined;
  const typeAt = scanner.position;
  const name = scanner.take(TYPE)?.toUpperCase() ?? scanner.expected('a type of constant, such as C or F');
  const type = CONSTANT_TYPES.get(name) ?? fail(`${name} is not a supported type of constant`, typeAt);
  const modifier = (pattern: RegExp): Expression | undefined =>
    scanner.take(pattern) === undefined ? undefined : parseModifier(scanner, names);
  const programType = modifier(PROGRAM_TYPE);
  const inBits = scanner.peek(1) === '.';
  const length = modifier(MODIFIERS.length);
  const scale = modifier(MODIFIERS.scale);
  const exponent = modifier(MODIFIERS.exponent);
  return {
    at,
    duplication,
    type,
    programType,
    length,
    inBits,
    scale,
    exponent,
    ...parseValues(scanner, type, names),
  };
}

function parseModifier(scanner: Scanner, names: Names): Expression {
  const at = scanner.position;
  if (scanner.peek() === '(') {
    return parseTerm(scanner, names);
  }
  const digits = scanner.take(SIGNED_NUMBER) ?? scanner.expected('a number, or an expression in parentheses');
  return { kind: 'number', at, value: Number(digits) };
}

function parseValues(
  scanner: Scanner,
  type: ConstantType,
  names: Names,
): Pick<Constant, 'texts' | 'addresses'> {
  if (!holdsAddresses(type)) {
    return { texts: scanner.peek() === "'" ? splitValues(scanner.quoted(), type) : [], addresses: [] };
  }
  if (!scanner.accept('(')) {
    return { texts: [], addresses: [] };
  }
  const values =
    type.family === 'external'
      ? { texts: scanner.list(() => scanner.expectName()), addresses: [] }
      : { texts: [], addresses: scanner.list(() => parseAddress(scanner, names)) };
  scanner.expect(')');
  return values;
}

/** Numbers may have blanks among their digits. */
function splitValues(text: string, { family }: ConstantType): string[] {
  return family === 'character' ? [undouble(text)] : text.replaceAll(' ', '').split(',');
}

export function hasValues({ texts, addresses }: Constant): boolean {
  return texts.length + addresses.length > 0;
}

/** A length modifier turns alignment off. */
export function alignmentOf({ type, length }: Constant): number {
  return length === undefined ? Math.min(type.length ?? 1, DOUBLEWORD) : 1;
}

export function typeAttributeOf({ type, length }: Constant): string {
  return (length && type.explicitType) ?? type.name[0];
}
