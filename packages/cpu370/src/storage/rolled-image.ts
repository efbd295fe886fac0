import type { Arena } from './arena.js';
import { PAGE_BYTES } from './page-finder.js';

/** Bytes that were once stored at an address, and that their owner keeps unchanged in any case. */
export interface Original {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** Where the storage of one CPU lies. */
export interface Layout {
  readonly arena: Arena;
  offsetOf(address: number): number;
}

const WORD_BYTES: number = 4;
const LINE_WORDS: number = 8;
const LINE_BYTES: number = LINE_WORDS * WORD_BYTES;
/** A line's address, then its words. */
const ENTRY_WORDS: number = 1 + LINE_WORDS;
const SPARE_WORDS: number = 4 * ENTRY_WORDS;
const NO_LINES: Int32Array = new Int32Array();

/** The addresses of the lines to keep. One list serves every roll-out. */
const found: number[] = [];

/**
 * Storage outside its arena. An exclusive or with the originals turns all that is unchanged into zeros,
 * so that only the lines that are left need keeping.
 */
export class RolledImage {
  /** Kept from one roll-out to the next: a new one each time would make for frequent full garbage collections. */
  private lines: Int32Array = NO_LINES;
  private usedWords: number = 0;
  private originals: readonly Original[] = [];

  /** It leaves the storage zeroed. `rooms` are its page-aligned ranges. */
  take(
    layout: Layout,
    rooms: readonly { readonly address: number; readonly length: number }[],
    originals: readonly Original[],
  ): void {
    // Those that are kept already have outlasted a garbage collection, which new ones would have to.
    this.originals = isSame(this.originals, originals) ? this.originals : originals;
    const { arena } = layout;
    let count = 0;
    this.toggleOriginals(layout);
    for (const { address, length } of rooms) {
      const start = layout.offsetOf(address);
      arena.forEachUsedPage(start, length, (page) => {
        for (let line = page; line < page + PAGE_BYTES; line += LINE_BYTES) {
          if (!isZero(arena.words, line / WORD_BYTES)) {
            found[count++] = address + line - start;
          }
        }
      });
    }
    this.usedWords = count * ENTRY_WORDS;
    if (this.lines.length < this.usedWords || this.lines.length > 2 * this.usedWords + SPARE_WORDS) {
      this.lines = new Int32Array(this.usedWords + SPARE_WORDS);
    }
    for (let index = 0; index < count; index++) {
      const address = (this.lines[index * ENTRY_WORDS] = found[index]);
      moveLine(arena.words, layout.offsetOf(address) / WORD_BYTES, this.lines, index * ENTRY_WORDS + 1);
    }
  }

  get byteLength(): number {
    return this.usedWords * WORD_BYTES;
  }

  /** Into zeroed storage, once. */
  restore(layout: Layout): void {
    const { lines } = this;
    for (let entry = 0; entry < this.usedWords; entry += ENTRY_WORDS) {
      moveLine(lines, entry + 1, layout.arena.words, layout.offsetOf(lines[entry]) / WORD_BYTES);
    }
    this.toggleOriginals(layout);
  }

  private toggleOriginals(layout: Layout): void {
    const { view, bytes: stored } = layout.arena;
    for (const { address, bytes } of this.originals) {
      const offset = layout.offsetOf(address);
      const original = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      let index = 0;
      for (; index + WORD_BYTES <= bytes.length; index += WORD_BYTES) {
        const word = original.getInt32(index, true);
        // Storing a zero would make the host back a page that was never used.
        if (word !== 0) {
          view.setInt32(offset + index, view.getInt32(offset + index, true) ^ word, true);
        }
      }
      for (; index < bytes.length; index++) {
        stored[offset + index] ^= bytes[index];
      }
    }
  }
}

function isSame(one: readonly Original[], other: readonly Original[]): boolean {
  return (
    one.length === other.length &&
    one.every(({ address, bytes }, index) => address === other[index].address && bytes === other[index].bytes)
  );
}

function isZero(words: Int32Array, start: number): boolean {
  let all = 0;
  for (let index = 0; index < LINE_WORDS; index++) {
    all |= words[start + index];
  }
  return all === 0;
}

function moveLine(from: Int32Array, start: number, to: Int32Array, target: number): void {
  for (let index = 0; index < LINE_WORDS; index++) {
    to[target + index] = from[start + index];
    from[start + index] = 0;
  }
}
