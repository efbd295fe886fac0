/**
 * One bit for each byte of an arena: set where a store needs a closer look, because the byte is read-only
 * or has been translated. Programs keep data right beside their code, so pages would be too coarse.
 * The bit for offset n is bit n % 8 of the arena's byte n / 8.
 */
export class StoreGuard {
  constructor(private readonly bytes: Uint8Array) {}

  mark(offset: number, length: number): void {
    this.fill(offset, length, 0xff);
  }

  unmark(offset: number, length: number): void {
    this.fill(offset, length, 0);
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

  private fill(offset: number, length: number, bits: number): void {
    const { bytes } = this;
    const end = offset + length;
    const fillPart = (at: number): void => {
      bytes[at >> 3] ^= (bytes[at >> 3] ^ bits) & bitsOf(at, end);
    };
    if (length > 0) {
      fillPart(offset);
      fillPart(Math.max(offset, (end - 1) & ~7));
      bytes.fill(bits, (offset >> 3) + 1, (end - 1) >> 3);
    }
  }
}

/** The bits for the offsets from `at` up to `end` that lie in the same byte as the bit for `at`. */
function bitsOf(at: number, end: number): number {
  const count = Math.min(end - at, 8);
  return (((1 << count) - 1) << (at & 7)) & 0xff;
}
