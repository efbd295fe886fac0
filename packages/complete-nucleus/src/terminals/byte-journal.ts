const NOTHING: Uint8Array = new Uint8Array(0);
const MOST_KEPT_BYTES: number = 8192;

/**
 * Pieces of bytes, and notes between them, that are seldom read again. The bytes are copied into room that serves
 * screen after screen, so that the collector has nothing new to keep while a user thinks.
 */
export class ByteJournal<Note extends object = never> {
  /** For bytes, where they end. */
  readonly #entries: (number | Note)[] = [];
  #room: Uint8Array = NOTHING;
  #used: number = 0;
  #length: number = 0;

  get length(): number {
    return this.#length;
  }

  add(entry: Uint8Array | Note): void {
    this.#entries[this.#length++] = entry instanceof Uint8Array ? this.#keep(entry) : entry;
  }

  clear(): void {
    this.cutTo(0);
    this.#room = this.#room.length > MOST_KEPT_BYTES ? NOTHING : this.#room;
  }

  /** Forgets the later entries. */
  cutTo(length: number): void {
    // One by one, since an array that is shortened loses its room.
    while (this.#length > length) {
      this.#entries[--this.#length] = 0;
    }
    this.#used = 0;
    for (let index = 0; index < this.#length; index++) {
      const entry = this.#entries[index];
      this.#used = typeof entry === 'number' ? entry : this.#used;
    }
  }

  /** Empties it, and lets go of the room. */
  take(): (Uint8Array | Note)[] {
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
      const larger = new Uint8Array(Math.ceil(1.25 * end) + this.#used);
      larger.set(this.#room);
      this.#room = larger;
    }
    this.#room.set(record, this.#used);
    return (this.#used = end);
  }
}
