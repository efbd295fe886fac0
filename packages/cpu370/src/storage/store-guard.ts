/**
 * One bit for each byte of an arena: set where a store needs a closer look, because the byte is read-only
 * or has been translated. Programs keep data right beside their code, so pages would be too coarse.
 * The bit for offset n is bit n % 8 of the arena's byte n / 8.
 */
export class StoreGuard {
  constructor(private readonly bytes: Uint8Array) {}

  mark(offset: number, length: number): void {
    const end = offset + length;
    for (let at = offset; at < end; at = (at | 7) + 1) {
      this.bytes[at >> 3] |= bitsOf(at, end);
    }
  }

  isMarked(offset: number, length: number): boolean {
    const end = offset + length;
    for (let at = offset; at < end; at = (at | 7) + 1) {
      if ((this.bytes[at >> 3] & bitsOf(at, end)) !== 0) {
        return true;
      }
    }
    return false;
  }

  /** Writes only where a bit is set, so that an untouched page stays untouched. */
  unmark(offset: number, length: number): void {
    const end = offset + length;
    for (let at = offset; at < end; at = (at | 7) + 1) {
      if (this.bytes[at >> 3] !== 0) {
        this.bytes[at >> 3] &= ~bitsOf(at, end);
      }
    }
  }
}

/** The bits for the offsets from `at` up to `end` that lie in the same byte as the bit for `at`. */
function bitsOf(at: number, end: number): number {
  const count = Math.min(end - at, 8);
  return (((1 << count) - 1) << (at & 7)) & 0xff;
}
