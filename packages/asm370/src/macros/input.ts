import type { Place } from '../assembly/statement.js';
import { readStatements } from '../source/reader.js';
import { STANDARD_COLUMNS } from '../source/source-statement.js';
import { Model, type Body } from './body.js';
import type { Scope } from './scope.js';

interface Line {
  readonly text: string;
  /** The AINSERT that made it. */
  readonly origin?: Place['call'];
}

/** Open code as a stream: first the lines that AINSERT has made, then the source. */
export class Input {
  /** Where the statement that was taken last came from, if AINSERT made it. */
  origin: Place['call'];
  /** The front is kept last line first. */
  #front: Line[] = [];
  #back: Line[] = [];
  /** The bodies that a COPY with a variable name has interrupted. */
  readonly #interrupted: { readonly body: Body; readonly next: number }[] = [];

  constructor(private readonly openCode: Scope) {}

  get copyDepth(): number {
    return this.#interrupted.length;
  }

  insert(line: Line, atFront: boolean): void {
    (atFront ? this.#front : this.#back).push(line);
  }

  enter(member: Body): void {
    const { body, next } = this.openCode;
    this.#interrupted.push({ body, next });
    Object.assign(this.openCode, { body: member, next: 0 });
  }

  /** Goes back to the body that `enter` interrupted, if there is one. */
  leave(): boolean {
    const resumed = this.#interrupted.pop();
    Object.assign(this.openCode, resumed);
    return resumed !== undefined;
  }

  nextStatement(): Model | undefined {
    const first = this.#takeInserted();
    this.origin = first?.origin;
    if (first === undefined) {
      return this.#nextOfSource();
    }
    const lines = [first.text];
    while (lines[lines.length - 1].charAt(STANDARD_COLUMNS.end).trim() !== '') {
      lines.push(this.#takeInserted()?.text ?? '');
    }
    return new Model(readStatements({ name: 'AINSERT', lines })[0]);
  }

  /** For AREAD and REPRO, which take a line whatever is in its column 72. */
  nextLine(): string | undefined {
    const inserted = this.#takeInserted();
    if (inserted !== undefined) {
      return inserted.text;
    }
    const [first, ...rest] = this.#nextOfSource()?.source.lines ?? [];
    rest.reverse().forEach((text) => this.insert({ text }, true));
    return first;
  }

  #nextOfSource(): Model | undefined {
    const { openCode } = this;
    while (openCode.next >= openCode.body.models.length) {
      if (!this.leave()) {
        return undefined;
      }
    }
    return openCode.body.models[openCode.next++];
  }

  #takeInserted(): Line | undefined {
    if (this.#front.length === 0 && this.#back.length > 0) {
      this.#front = this.#back.reverse();
      this.#back = [];
    }
    return this.#front.pop();
  }
}
