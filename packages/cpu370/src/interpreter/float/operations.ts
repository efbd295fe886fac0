import { CHECK, raise } from '../../program-check.js';
import { absorbCarry, BIAS, normalize, shiftDigits, trueZero, withDigits, type HexFloat } from './number.js';

export function negate(value: HexFloat): HexFloat {
  return { ...value, negative: !value.negative };
}

/** The sum before normalizing. It has one more digit than the operands: the guard digit. */
export function intermediateSum(first: HexFloat, second: HexFloat): HexFloat {
  const characteristic = Math.max(first.characteristic, second.characteristic);
  const aligned = (value: HexFloat): bigint => {
    const fraction = shiftDigits(value.fraction, 1 + value.characteristic - characteristic);
    return value.negative ? -fraction : fraction;
  };
  const sum = aligned(first) + aligned(second);
  const negative = sum < 0n;
  return absorbCarry({ negative, characteristic, fraction: negative ? -sum : sum, digits: first.digits + 1 });
}

/** Normalizes an exact result and cuts it to size. */
function finish(value: HexFloat, digits: number): HexFloat {
  return value.fraction === 0n ? trueZero(digits) : withDigits(normalize(value), digits);
}

export function product(first: HexFloat, second: HexFloat, digits: number): HexFloat {
  const exact = {
    negative: first.negative !== second.negative,
    characteristic: first.characteristic + second.characteristic - BIAS,
    fraction: first.fraction * second.fraction,
    digits: first.digits + second.digits,
  };
  return finish(exact, digits);
}

export function quotient(first: HexFloat, second: HexFloat): HexFloat {
  const { digits } = first;
  if (second.fraction === 0n) {
    raise(CHECK.floatingDivide);
  }
  const dividend = normalize(first);
  const divisor = normalize(second);
  return first.fraction === 0n
    ? trueZero(digits)
    : absorbCarry({
        negative: first.negative !== second.negative,
        characteristic: dividend.characteristic - divisor.characteristic + BIAS,
        fraction: shiftDigits(dividend.fraction, digits) / divisor.fraction,
        digits,
      });
}

export function half(value: HexFloat): HexFloat {
  return finish({ ...value, fraction: value.fraction << 3n, digits: value.digits + 1 }, value.digits);
}

/** Rounds half up to fewer digits, without normalizing. */
export function rounded(value: HexFloat, digits: number): HexFloat {
  const fraction = value.fraction + shiftDigits(8n, value.digits - digits - 1);
  return absorbCarry(withDigits({ ...value, fraction }, digits));
}

/** Newton's method, from above. */
function integerSquareRoot(square: bigint): bigint {
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) {
    root = (root + square / root) >> 1n;
  }
  return root;
}

export function squareRoot(value: HexFloat): HexFloat {
  const { digits } = value;
  if (value.fraction === 0n) {
    return trueZero(digits);
  }
  if (value.negative) {
    raise(CHECK.squareRoot);
  }
  const { characteristic, fraction } = normalize(value);
  const odd = characteristic & 1;
  const root = {
    negative: false,
    characteristic: (characteristic + odd + BIAS) / 2,
    fraction: integerSquareRoot(shiftDigits(fraction, digits + 2 - odd)),
    digits: digits + 1,
  };
  return rounded(root, digits);
}
