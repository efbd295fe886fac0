import type { Progress } from '@complete370/vsam/idcams';

const REFRESH_MS: number = 100;
const CLEAR_LINE: string = '\r\x1b[K';

/** One line that a terminal shows while records are copied. Anywhere else it shows nothing. */
export class ProgressLine {
  readonly #output: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;
  #isShown: boolean = false;
  #shownAt: number = Date.now();

  constructor(output: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {
    this.#output = output;
  }

  show({ records, fraction, done }: Progress): void {
    if (done) {
      return this.clear();
    }
    if (this.#output.isTTY && Date.now() - this.#shownAt >= REFRESH_MS) {
      const share = fraction === undefined ? '' : `, ${Math.floor(100 * fraction)}%`;
      this.#output.write(`${CLEAR_LINE}${records.toLocaleString('en-US')} records${share}`);
      this.#isShown = true;
      this.#shownAt = Date.now();
    }
  }

  clear(): void {
    if (this.#isShown) {
      this.#output.write(CLEAR_LINE);
      this.#isShown = false;
    }
  }
}
