const MOST_LINES: number = 1000;

/** A TTY's keyboard is never locked, so lines that come early wait here until they are asked for. */
export class TypeAhead {
  readonly #lines: Uint8Array[] = [];
  readonly #offer: (line: Uint8Array) => boolean;

  /** `offer` gives false if nobody waits for a line. */
  constructor(offer: (line: Uint8Array) => boolean) {
    this.#offer = offer;
  }

  add(line: Uint8Array): void {
    if (this.#lines.length >= MOST_LINES) {
      throw new RangeError(`more than ${MOST_LINES} lines were typed ahead`);
    }
    this.#lines.push(line);
    this.#offerFirst();
  }

  /** Somebody is about to wait. Other terminals have their turn first. */
  invite(): void {
    if (this.#lines.length > 0) {
      setImmediate(() => this.#offerFirst());
    }
  }

  clear(): void {
    this.#lines.length = 0;
  }

  #offerFirst(): void {
    const line = this.#lines.shift();
    if (line !== undefined && !this.#offer(line)) {
      this.#lines.unshift(line);
    }
  }
}
