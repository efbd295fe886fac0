import type { Value } from '../wasm/code.js';
import { i32 } from '../wasm/operators.js';

/**
 * How an instruction has set the condition code. A branch tests the operands directly, and the
 * WebAssembly compiler drops the computation of the code wherever nothing else needs it.
 */
export interface Condition {
  readonly code: Value;
  /** Not zero if a branch with this mask is taken. */
  readonly test: (mask: number) => Value;
}

const MASK_OF_CODE_3: number = 1;

function negated(value: Value): Value {
  return i32.eqz(value);
}

export function fromCode(code: Value): Condition {
  return { code, test: (mask) => i32.and(i32.shl(mask, code), 8) };
}

/** The tests are listed by the mask's bits for equal, low and high. */
function comparison(first: Value, second: Value, signed: boolean): Condition {
  const [lt, gt, le, ge] = signed
    ? [i32.ltS, i32.gtS, i32.leS, i32.geS]
    : [i32.ltU, i32.gtU, i32.leU, i32.geU];
  const tests = [() => 0, gt, lt, i32.ne, i32.eq, ge, le, () => 1];
  return {
    code: i32.add(i32.ne(first, second), gt(first, second)),
    test: (mask) => tests[mask >> 1](first, second),
  };
}

export function signedComparison(first: Value, second: Value): Condition {
  return comparison(first, second, true);
}

export function logicalComparison(first: Value, second: Value): Condition {
  return comparison(first, second, false);
}

/** 0 for zero, and otherwise `code`. */
export function zeroOr(code: number, bits: Value): Condition {
  const tests = [0, i32.ne(bits, 0), negated(bits), 1];
  return {
    code: i32.mul(i32.ne(bits, 0), code),
    test: (mask) => tests[((mask >> 2) & 2) | ((mask >> (3 - code)) & 1)],
  };
}

/** `overflow` is 1 or 0. */
export function signedResult(result: Value, overflow: Value): Condition {
  const sign = signedComparison(result, 0);
  return {
    code: i32.or(sign.code, i32.mul(overflow, 3)),
    test: (mask) =>
      (mask & MASK_OF_CODE_3) === 0
        ? i32.and(sign.test(mask), negated(overflow))
        : i32.or(sign.test(mask), overflow),
  };
}

/** `carry` is 1 or 0. */
export function logicalResult(result: Value, carry: Value): Condition {
  return fromCode(i32.or(i32.shl(carry, 1), i32.ne(result, 0)));
}
