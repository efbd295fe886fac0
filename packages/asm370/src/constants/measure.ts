import { evaluateInRange, evaluateNumber, type Here } from '../assembly/evaluate.js';
import type { Attributes } from '../assembly/symbols.js';
import { fail } from '../source/statement-error.js';
import { typeAttributeOf, type Constant } from './constant.js';
import type { ConstantType } from './constant-types.js';

const SCALES = [-187, 346] as const;
const EXPONENTS = [-85, 75] as const;

/** The length in bits of each value of a constant. */
export function bitLengthsOf(constant: Constant, here: Here): number[] {
  const { type, length, inBits, texts, addresses } = constant;
  const count = Math.max(texts.length + addresses.length, 1);
  if (length === undefined) {
    return Array.from({ length: count }, (_, index) => 8 * impliedLength(type, texts[index]));
  }
  const unit = inBits ? 1 : 8;
  const shortest = type.length === undefined && type.family !== 'decimal' ? 0 : 1;
  const bits = unit * evaluateInRange(length, here, 'The length', shortest, (8 * type.longest) / unit);
  return new Array<number>(count).fill(bits);
}

function impliedLength({ name, length }: ConstantType, text: string | undefined): number {
  if (length !== undefined || text === undefined) {
    return length ?? (name === 'CU' ? 2 : 1);
  }
  switch (name) {
    case 'X':
      return Math.ceil(text.length / 2);
    case 'B':
      return Math.ceil(text.length / 8);
    case 'P':
      return Math.floor(digitsIn(text) / 2) + 1;
    case 'Z':
      return digitsIn(text);
    default:
      return name === 'CU' ? 2 * text.length : [...text].length;
  }
}

function digitsIn(text: string): number {
  return text.replace(/\D/g, '').length;
}

export function duplicationOf({ duplication }: Constant, here: Here): number {
  return duplication === undefined ? 1 : evaluateInRange(duplication, here, 'The duplication factor', 0);
}

/** The bytes that a run of constants takes. Only constants with bit lengths share bytes. */
export function sizeOf(constants: readonly Constant[], here: Here): number {
  const bitsOf = (constant: Constant): number => {
    const count = duplicationOf(constant, here);
    return count === 0 ? 0 : count * bitLengthsOf(constant, here).reduce((sum, bits) => sum + bits);
  };
  return Math.ceil(constants.reduce((sum, constant) => sum + bitsOf(constant), 0) / 8);
}

export function scaleOf({ scale, type, at }: Constant, here: Here): number {
  if (scale !== undefined && type.family !== 'fixed' && type.family !== 'hexadecimal-float') {
    fail(`Type ${type.name} takes no scale`, at);
  }
  const lowest = type.family === 'fixed' ? SCALES[0] : 0;
  return scale === undefined ? 0 : evaluateInRange(scale, here, 'The scale', lowest, SCALES[1]);
}

export function exponentOf({ exponent }: Constant, here: Here): number {
  return exponent === undefined ? 0 : evaluateInRange(exponent, here, 'The exponent', ...EXPONENTS);
}

/** The attributes that a constant gives to its name. */
export function constantAttributes(constant: Constant, here: Here): Attributes {
  const { type, texts, programType } = constant;
  const length = Math.ceil(bitLengthsOf(constant, here)[0] / 8);
  const scale = type.family === 'decimal' ? digitsIn(texts[0]?.split('.')[1] ?? '') : scaleOf(constant, here);
  return {
    type: typeAttributeOf(constant),
    length,
    scale,
    integer: significantPlaces(type, length) - scale,
    assemblerType: type.name,
    programType: programType && evaluateNumber(programType, here),
  };
}

/** In bits for fixed-point numbers, and in digits for the others. */
function significantPlaces({ family, name }: ConstantType, length: number): number {
  switch (family) {
    case 'fixed':
      return 8 * length - 1;
    case 'hexadecimal-float':
      return 2 * (length - 1) - (length > 8 ? 2 : 0);
    case 'decimal':
      return name === 'P' ? 2 * length - 1 : length;
    default:
      return 0;
  }
}
