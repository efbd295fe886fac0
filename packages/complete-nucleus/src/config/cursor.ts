/** Where a full line ends, with and without sequence numbers. */
const CARD_WIDTHS: readonly number[] = [72, 80];

/** A place in some lines of text, which moves forward as they are read. */
export class Cursor {
  constructor(
    private readonly lines: readonly string[],
    /** Counted from 1. */
    public line: number = 1,
    private column: number = 0,
  ) {}

  get isPastEnd(): boolean {
    return this.line > this.lines.length;
  }

  /** What is left of the line. */
  get rest(): string {
    return this.#text.slice(this.column);
  }

  /** Whether the line has text in its last column. */
  get fillsCard(): boolean {
    return CARD_WIDTHS.includes(this.#text.length) && this.#text === this.#text.trimEnd();
  }

  get #text(): string {
    return this.lines[this.line - 1] ?? '';
  }

  /** The pattern must be sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.column;
    return pattern.test(this.#text);
  }

  /** Moves past a match of a sticky pattern, and gives its text. */
  take(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) {
      return undefined;
    }
    const taken = this.#text.slice(this.column, pattern.lastIndex);
    this.column = pattern.lastIndex;
    return taken;
  }

  skip(pattern: RegExp): boolean {
    return this.take(pattern) !== undefined;
  }

  goToLine(line: number): void {
    this.line = line;
    this.column = 0;
  }

  goTo({ line, column }: Cursor): void {
    this.line = line;
    this.column = column;
  }

  copy(): Cursor {
    return new Cursor(this.lines, this.line, this.column);
  }
}
