import { fail } from '../source/statement-error.js';

/** An exact number: `numerator / denominator`, with the sign apart so that zero can be negative. */
export interface Ratio {
  readonly negative: boolean;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const DECIMAL_NUMBER = /^([+\-U]?)(?=\.?\d)(\d*)\.?(\d*)(?:E([+-]?\d+))?$/i;
const LARGEST_EXPONENT = 5000;
const HEXADECIMAL_BIAS = 64;
const LONG_FRACTION_DIGITS = 14;
const BINARY_EXPONENT_BITS: Record<number, number> = { 32: 8, 64: 11, 128: 15 };

export function parseNumber(text: string, exponentModifier: number, at: number): Ratio {
  const [, sign, whole, fraction, exponent = '0'] =
    DECIMAL_NUMBER.exec(text) ?? fail(`'${text}' is not a number`, at);
  const power = Number(exponent) + exponentModifier - fraction.length;
  if (Math.abs(power) > LARGEST_EXPONENT) {
    fail(`The exponent of ${text} is out of range`, at);
  }
  return times({ negative: sign === '-', numerator: BigInt(whole + fraction), denominator: 1n }, 10n, power);
}

function times({ negative, numerator, denominator }: Ratio, base: bigint, power: number): Ratio {
  const factor = base ** BigInt(Math.abs(power));
  return power >= 0
    ? { negative, numerator: numerator * factor, denominator }
    : { negative, numerator, denominator: denominator * factor };
}

/** The magnitude, with a half rounded up. */
function rounded({ numerator, denominator }: Ratio): bigint {
  return (2n * numerator + denominator) / (2n * denominator);
}

function roundedToEven(ratio: Ratio): bigint {
  const result = rounded(ratio);
  const tie = 2n * (ratio.numerator % ratio.denominator) === ratio.denominator;
  return tie ? result & ~1n : result;
}

/** The n for which 2 ** (n - 1) <= magnitude < 2 ** n. */
function binaryOrder(ratio: Ratio): number {
  const estimate = ratio.numerator.toString(2).length - ratio.denominator.toString(2).length;
  const { numerator, denominator } = times(ratio, 2n, -estimate);
  return numerator >= denominator ? estimate + 1 : estimate;
}

export function fixedPoint(ratio: Ratio, scale: number): bigint {
  const magnitude = rounded(times(ratio, 2n, scale));
  return ratio.negative ? -magnitude : magnitude;
}

/** The bits of a System/370 floating-point number. The scale leaves that many leading zero digits. */
export function hexadecimalFloat(ratio: Ratio, length: number, scale: number, at: number): bigint {
  const digits = 2 * (length - (length > 8 ? 2 : 1));
  const sign = ratio.negative ? 0x80 : 0;
  let exponent = -HEXADECIMAL_BIAS;
  let fraction = 0n;
  if (ratio.numerator !== 0n) {
    exponent = Math.ceil(binaryOrder(ratio) / 4) + scale;
    fraction = rounded(times(ratio, 16n, digits - exponent));
    if (fraction >= 16n ** BigInt(Math.max(digits - scale, 0))) {
      fraction = rounded(times(ratio, 16n, digits - ++exponent));
    }
    if (exponent < -HEXADECIMAL_BIAS || exponent >= HEXADECIMAL_BIAS) {
      fail(`The number is too ${exponent < 0 ? 'small' : 'large'} for a floating-point constant`, at);
    }
  }
  const part = (power: number, bits: bigint, count: number): bigint =>
    (BigInt(sign | ((power + HEXADECIMAL_BIAS) & 0x7f)) << BigInt(4 * count)) | bits;
  if (length <= 8) {
    return part(exponent, fraction, digits);
  }
  // An extended number is two long ones, the second with an exponent that is 14 lower.
  const lowDigits = digits - LONG_FRACTION_DIGITS;
  const high = part(exponent, fraction >> BigInt(4 * lowDigits), LONG_FRACTION_DIGITS);
  const lowExponent = fraction === 0n ? exponent : exponent - LONG_FRACTION_DIGITS;
  return (
    (high << BigInt(8 * (length - 8))) | part(lowExponent, BigInt.asUintN(4 * lowDigits, fraction), lowDigits)
  );
}

/** The bits of an IEEE 754 number. */
export function binaryFloat(ratio: Ratio, bits: number, at: number): bigint {
  const exponentBits =
    BINARY_EXPONENT_BITS[bits] ?? fail('A binary floating-point constant has 4, 8 or 16 bytes', at);
  const fractionBits = bits - exponentBits - 1;
  const bias = 2 ** (exponentBits - 1) - 1;
  const sign = ratio.negative ? 1n << BigInt(bits - 1) : 0n;
  if (ratio.numerator === 0n) {
    return sign;
  }
  const exponent = Math.max(binaryOrder(ratio) - 1, 1 - bias);
  // The leading one of the significand adds the last unit to the exponent field.
  const significand = roundedToEven(times(ratio, 2n, fractionBits - exponent));
  const magnitude = (BigInt(exponent + bias - 1) << BigInt(fractionBits)) + significand;
  if (magnitude >> BigInt(fractionBits) > 2 * bias) {
    fail('The number is too large for a floating-point constant', at);
  }
  return sign | magnitude;
}

/** The low `length` bytes of a number in two's complement. */
export function bytesOf(value: bigint, length: number): Uint8Array {
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  return Buffer.from(digits.padStart(2 * length, '0'), 'hex').subarray(0, length);
}
