import type { Input } from '@complete370/tn3270';

const NOTHING: Uint8Array = new Uint8Array(0);

/** Writes and inputs, in order. The writes are copied into room that serves screen after screen. */
export class ScreenJournal {
  /** For a write, where it ends. */
  readonly #entries: (number | Input)[] = [];
  #room: Uint8Array = NOTHING;
  #used: number = 0;
  #length: number = 0;

  get length(): number {
    return this.#length;
  }

  add(entry: Uint8Array | Input): void {
    this.#entries[this.#length++] = entry instanceof Uint8Array ? this.#keep(entry) : entry;
  }

  clear(): void {
    // An array that is emptied loses its room too.
    while (this.#length > 0) {
      this.#entries[--this.#length] = 0;
    }
    this.#used = 0;
  }

  /** Empties it, and lets go of the room. */
  take(): (Uint8Array | Input)[] {
    let start = 0;
    const entries = this.#entries
      .slice(0, this.#length)
      .map((entry) => (typeof entry === 'number' ? this.#room.subarray(start, (start = entry)) : entry));
    this.clear();
    this.#room = NOTHING;
    return entries;
  }

  #keep(record: Uint8Array): number {
    const end = this.#used + record.length;
    if (end > this.#room.length) {
      const larger = new Uint8Array(Math.ceil(1.25 * end));
      larger.set(this.#room);
      this.#room = larger;
    }
    this.#room.set(record, this.#used);
    return (this.#used = end);
  }
}
