import type { Change, Entry, Range, Reader } from './backend.js';
import { copyOf, keyText, rangeBeyond } from './keys.js';

/** Up to this many new keys are put in their places one by one; more are sorted in. */
const FEW_KEYS = 32;
/** Roughly what the objects of a change and its lock take, beside its key and value. */
const CHANGE_OVERHEAD_BYTES: number = 500;

/** Changes that are not in the back end yet, by the text of their keys. */
export class WriteSet {
  readonly changes: Map<string, Change> = new Map();
  /** Roughly how much memory they take. */
  bytes: number = 0;
  // Most sets are never browsed, so keys are put in order only on demand.
  #sorted: string[] = [];
  #unsorted: string[] = [];

  set(text: string, change: Change): void {
    const earlier = this.changes.get(text);
    this.changes.set(text, change);
    this.bytes += (change.value?.length ?? 0) - (earlier?.value?.length ?? 0);
    if (earlier === undefined) {
      this.bytes += text.length + CHANGE_OVERHEAD_BYTES;
      this.#unsorted.push(text);
    }
  }

  /** The first keys of a range, at most `limit`. */
  keysIn({ low, high, backward }: Range, limit: number): string[] {
    this.#sort();
    const start = this.#placeOf(keyText(low));
    const end = this.#placeOf(keyText(high));
    return backward
      ? this.#sorted.slice(Math.max(start, end - limit), end).reverse()
      : this.#sorted.slice(start, Math.min(end, start + limit));
  }

  #sort(): void {
    if (this.#unsorted.length > FEW_KEYS) {
      this.#sorted = this.#sorted.concat(this.#unsorted).sort();
    } else {
      this.#unsorted.forEach((text) => this.#sorted.splice(this.#placeOf(text), 0, text));
    }
    this.#unsorted = [];
  }

  #placeOf(text: string): number {
    let low = 0;
    let high = this.#sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#sorted[middle] < text) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

/** The first entries of a range as it is after the layers, oldest first, are applied. Empty only at its end. */
export async function scanThrough(
  base: Reader,
  layers: readonly WriteSet[],
  range: Range,
  limit: number,
): Promise<Entry[]> {
  for (let rest = range; ;) {
    const stored = await base.scan(rest, limit);
    const changed = layers.map((layer) => layer.keysIn(rest, limit));
    if (changed.every((keys) => keys.length === 0)) {
      return stored;
    }
    const merged = new Map<string, Change>(stored.map((entry) => [keyText(entry.key), entry]));
    changed.forEach((keys, layer) => {
      keys.forEach((text) => merged.set(text, layers[layer].changes.get(text) as Change));
    });
    // Each source gave its first `limit` keys, so nothing is missing among the first `limit` of them all.
    const order = [...merged.keys()].sort();
    const first = (range.backward ? order.reverse() : order)
      .slice(0, limit)
      .map((text) => merged.get(text) as Change);
    const entries = first.flatMap(({ key, value }) =>
      value ? { key: copyOf(key), value: copyOf(value) } : [],
    );
    if (entries.length > 0) {
      return entries;
    }
    rest = rangeBeyond(rest, first[first.length - 1].key);
  }
}
