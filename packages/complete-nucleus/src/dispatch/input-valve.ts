/** Input is passed on, held back (STALL) or thrown away (IGNORE). */
export type Service = 'active' | 'stalled' | 'ignored';

/** A 3270 locks its keyboard after one record; only a TTY can send more. */
const MOST_HELD_RECORDS: number = 100;

/** Stands between a connection and its session, for the operator. */
export class InputValve {
  /** By `performance.now`. */
  lastInputAt: number = performance.now();
  readonly #pass: (record: Uint8Array) => void;
  readonly #unlockKeyboard: () => void;
  readonly #held: Uint8Array[] = [];
  #service: Service = 'active';
  #hasDiscarded: boolean = false;

  constructor(pass: (record: Uint8Array) => void, unlockKeyboard: () => void) {
    this.#pass = pass;
    this.#unlockKeyboard = unlockKeyboard;
  }

  get service(): Service {
    return this.#service;
  }

  set service(service: Service) {
    this.#service = service;
    if (service === 'active' && this.#hasDiscarded) {
      this.#hasDiscarded = false;
      this.#unlockKeyboard();
    }
    this.#held.splice(0).forEach((record) => this.receive(record));
  }

  receive(record: Uint8Array): void {
    this.lastInputAt = performance.now();
    if (this.#service === 'active') {
      this.#pass(record);
    } else if (this.#service === 'stalled' && this.#held.length < MOST_HELD_RECORDS) {
      this.#held.push(record.slice());
    } else {
      this.#hasDiscarded = true;
    }
  }
}
