/** Takes turns among the programs that want more than one slice of the processor. */
export class Dispatcher {
  readonly #ready: (() => void)[] = [];

  /** Resolves after the programs ahead have had a turn each. Terminal input is served between any two. */
  nextTurn(): Promise<void> {
    return new Promise((resume) => {
      if (this.#ready.push(resume) === 1) {
        setImmediate(() => this.#giveTurn());
      }
    });
  }

  #giveTurn(): void {
    this.#ready.shift()?.();
    if (this.#ready.length > 0) {
      setImmediate(() => this.#giveTurn());
    }
  }
}
