import { CHECK, PROGRAM_MASK, raise } from '../../program-check.js';
import type { Machine } from '../machine.js';

/** A format, named by the hexadecimal digits of its fraction. */
export type Precision = 6 | 14 | 28;
export const SHORT: Precision = 6;
export const LONG: Precision = 14;
export const EXTENDED: Precision = 28;

export const BIAS: number = 64;
const CHARACTERISTICS: number = 128;
const LONG_FRACTION_BITS: number = 56;

/** The value is 0.fraction times 16 to the power of (characteristic - 64). */
export interface HexFloat {
  readonly negative: boolean;
  readonly characteristic: number;
  readonly fraction: bigint;
  readonly digits: number;
}

export function trueZero(digits: number): HexFloat {
  return { negative: false, characteristic: 0, fraction: 0n, digits };
}

/** Multiplies by 16 to the power of `digits`, dropping what falls off the right. */
export function shiftDigits(fraction: bigint, digits: number): bigint {
  return fraction << BigInt(4 * digits);
}

/** Pads the fraction with zeros, or cuts it off. */
export function withDigits(value: HexFloat, digits: number): HexFloat {
  return { ...value, fraction: shiftDigits(value.fraction, digits - value.digits), digits };
}

/** Shifts a fraction that has carried out of its digits back into them. */
export function absorbCarry(value: HexFloat): HexFloat {
  if (shiftDigits(value.fraction, -value.digits) === 0n) {
    return value;
  }
  return { ...value, fraction: value.fraction >> 4n, characteristic: value.characteristic + 1 };
}

/** Shifts leading zeros out of a fraction that is not zero. */
export function normalize(value: HexFloat): HexFloat {
  const zeros = value.digits - value.fraction.toString(16).length;
  return {
    ...value,
    fraction: shiftDigits(value.fraction, zeros),
    characteristic: value.characteristic - zeros,
  };
}

/** From the 64 bits of a register, of which a short number uses the left half. */
export function fromBits(bits: bigint, precision: Precision): HexFloat {
  const leadingByte = Number(bits >> BigInt(LONG_FRACTION_BITS));
  return {
    negative: leadingByte >= CHARACTERISTICS,
    characteristic: leadingByte % CHARACTERISTICS,
    fraction: shiftDigits(BigInt.asUintN(LONG_FRACTION_BITS, bits), precision - LONG),
    digits: precision,
  };
}

function toBits(negative: boolean, characteristic: number, fraction: bigint): bigint {
  const leadingByte = (negative ? CHARACTERISTICS : 0) | (characteristic & (CHARACTERISTICS - 1));
  return (BigInt(leadingByte) << BigInt(LONG_FRACTION_BITS)) | BigInt.asUintN(LONG_FRACTION_BITS, fraction);
}

/** An extended number takes a register and the next but one. */
export function requireExtendedRegister(register: number): void {
  if ((register & 2) !== 0) {
    raise(CHECK.specification);
  }
}

export function readRegister({ fpr }: Machine, register: number, precision: Precision): HexFloat {
  if (precision !== EXTENDED) {
    return fromBits(fpr[register], precision);
  }
  requireExtendedRegister(register);
  const high = withDigits(fromBits(fpr[register], LONG), EXTENDED);
  return { ...high, fraction: high.fraction | fromBits(fpr[register + 2], LONG).fraction };
}

export function writeRegister({ fpr }: Machine, register: number, value: HexFloat): void {
  const { negative, characteristic, fraction, digits } = value;
  const kept = digits === SHORT ? BigInt.asUintN(32, fpr[register]) : 0n;
  fpr[register] = toBits(negative, characteristic, withDigits(value, LONG).fraction) | kept;
  if (digits === EXTENDED) {
    const isTrueZero = fraction === 0n && characteristic === 0;
    fpr[register + 2] = isTrueZero ? 0n : toBits(negative, characteristic - LONG, fraction);
  }
}

export function conditionOf({ fraction, negative }: HexFloat): number {
  return fraction === 0n ? 0 : negative ? 1 : 2;
}

/** An underflow that the program does not ask to hear of gives zero. */
export function maskUnderflow({ psw }: Machine, value: HexFloat): HexFloat {
  const silent = value.characteristic < 0 && (psw.mask & PROGRAM_MASK.exponentUnderflow) === 0;
  return silent ? trueZero(value.digits) : value;
}

/** A characteristic out of range is stored wrapped round, and then reported. */
export function deliver(cpu: Machine, register: number, value: HexFloat): void {
  const result = maskUnderflow(cpu, value);
  writeRegister(cpu, register, result);
  if (result.characteristic >= CHARACTERISTICS) {
    raise(CHECK.exponentOverflow);
  }
  if (result.characteristic < 0) {
    raise(CHECK.exponentUnderflow);
  }
}
