/** The TOD clock counts from 1900, in 4096ths of a microsecond. */
const EPOCH_MS: number = Date.UTC(1900, 0, 1);
const TICKS_PER_MS: number = 4096 * 1000;
const CLOCK_BITS: number = 64;

export function stampOf(moment: Date): bigint {
  return BigInt.asUintN(CLOCK_BITS, BigInt(moment.getTime() - EPOCH_MS) * BigInt(TICKS_PER_MS));
}

/** The ticks within the millisecond are random, so that a record deleted and written anew differs too. */
export function stampAfter(previous: bigint = 0n): bigint {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  const now = stampOf(new Date()) + BigInt(random % TICKS_PER_MS);
  return BigInt.asUintN(CLOCK_BITS, now > previous ? now : previous + 1n);
}

export function stampBytes(stamp: bigint): Uint8Array {
  const bytes = Buffer.alloc(CLOCK_BITS / 8);
  bytes.writeBigUInt64BE(stamp);
  return bytes;
}
