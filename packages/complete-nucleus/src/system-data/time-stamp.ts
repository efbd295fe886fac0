import { randomInt } from 'node:crypto';

/** The TOD clock counts from 1900, in 4096ths of a microsecond. */
const EPOCH_MS: number = Date.UTC(1900, 0, 1);
const TICKS_PER_MS: number = 4096 * 1000;

/** The ticks within the millisecond are random, so that a record deleted and written anew differs too. */
export function stampAfter(previous: bigint = 0n): bigint {
  const now = BigInt(Date.now() - EPOCH_MS) * BigInt(TICKS_PER_MS) + BigInt(randomInt(TICKS_PER_MS));
  return BigInt.asUintN(64, now > previous ? now : previous + 1n);
}

export function momentOf(stamp: bigint): Date {
  return new Date(Number(stamp / BigInt(TICKS_PER_MS)) + EPOCH_MS);
}
