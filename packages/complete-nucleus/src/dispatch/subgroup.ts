/** A program, as its subgroup sees it. */
export interface Occupant {
  /** Its turn in the queue has come. */
  admit(): void;
  /** Another program needs the thread in which this one has been waiting. */
  evict(): void;
}

export interface SubgroupOptions {
  readonly group: string;
  readonly name: string;
  readonly kilobytesBelow: number;
  readonly threads: number;
  readonly cpuTimeSeconds: number;
  readonly realTimeSeconds: number;
}

/** Threads of one size. A waiting program stays in its thread until another program needs one. */
export class Subgroup {
  readonly #running: Set<Occupant> = new Set();
  /** Longest first, like the queue. */
  readonly #waiting: Set<Occupant> = new Set();
  readonly #queue: Set<Occupant> = new Set();
  #threads: number;

  constructor(readonly options: SubgroupOptions) {
    this.#threads = options.threads;
  }

  /** With none, the subgroup takes no new programs, and those it has share one thread. */
  get threads(): number {
    return this.#threads;
  }

  set threads(threads: number) {
    this.#threads = threads;
    this.#serveQueue();
    this.#makeRoom();
  }

  get counts(): { running: number; waiting: number; queued: number } {
    return { running: this.#running.size, waiting: this.#waiting.size, queued: this.#queue.size };
  }

  /** False if the program has to queue. */
  enter(occupant: Occupant): boolean {
    this.#waiting.delete(occupant);
    if (this.#running.size >= this.#capacity && !this.#running.has(occupant)) {
      this.#queue.add(occupant);
      return false;
    }
    this.#running.add(occupant);
    this.#makeRoom();
    return true;
  }

  /** The program waits, with its storage still in the thread. */
  park(occupant: Occupant): void {
    this.#running.delete(occupant);
    this.#waiting.add(occupant);
    this.#serveQueue();
  }

  remove(occupant: Occupant): void {
    this.#running.delete(occupant);
    this.#waiting.delete(occupant);
    this.#queue.delete(occupant);
    this.#serveQueue();
  }

  get #capacity(): number {
    return Math.max(this.#threads, 1);
  }

  #serveQueue(): void {
    while (this.#queue.size > 0 && this.#running.size < this.#capacity) {
      const next = takeFirst(this.#queue);
      this.enter(next);
      next.admit();
    }
  }

  #makeRoom(): void {
    while (this.#waiting.size > 0 && this.#running.size + this.#waiting.size > this.#capacity) {
      takeFirst(this.#waiting).evict();
    }
  }
}

function takeFirst(occupants: Set<Occupant>): Occupant {
  const [first] = occupants;
  occupants.delete(first);
  return first;
}
