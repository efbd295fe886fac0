import type { Socket } from 'node:net';

/** One turn of the event loop. Reading, serving and writing each go faster for many terminals in a row than by turns. */
export class Turn {
  readonly #inputs: (() => void)[] = [];
  readonly #corked: Socket[] = [];

  /** Serves an input once all that have come are read. */
  serveLater(serve: () => void): void {
    if (this.#inputs.push(serve) === 1) {
      setImmediate(() => this.#inputs.splice(0).forEach((each) => each()));
      // Asked for now, it comes in this turn and not in the next, but still after what the inputs have set off.
      this.#sendLater();
    }
  }

  /** Holds what is written to the socket until all inputs are served. */
  cork(socket: Socket): void {
    socket.cork();
    if (this.#corked.push(socket) === 1) {
      this.#sendLater();
    }
  }

  #sendLater(): void {
    setImmediate(() => this.#corked.splice(0).forEach((socket) => socket.uncork()));
  }
}
