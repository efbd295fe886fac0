import type { Display } from './display.js';
import type { Terminal } from './terminal.js';
import { withoutTrailingBlanks } from './text-lines.js';

/** A program that writes this much without waiting gets its output sent all the same. */
const MOST_PENDING_PIECES: number = 1000;

export type Piece =
  | { readonly kind: 'line'; readonly text: Uint8Array }
  | { readonly kind: 'text'; readonly text: Uint8Array; readonly hidden: boolean };

/** Where a TTY's output goes. With `isInvitation`, its user is then asked for a line. */
export interface Paper {
  print(pieces: readonly Piece[], isInvitation: boolean): void;
}

export function paperOf(terminal: Pick<Terminal, 'connection' | 'send' | 'onTextSent'>): Paper {
  return {
    print(pieces, isInvitation) {
      for (const piece of pieces) {
        if (piece.kind === 'line') {
          terminal.send(piece.text);
        } else {
          terminal.connection.teletype?.prompt(piece.text, piece);
        }
      }
      if (isInvitation || pieces.length > 0) {
        terminal.onTextSent?.(isInvitation);
      }
    },
  };
}

/** Output to a TTY, or from an attached program: lines that follow each other without end. */
export class TeletypeDisplay implements Display {
  currentMap: object | undefined;
  readonly showsLines: boolean = true;
  readonly freeLines: number = Infinity;
  readonly replacesScreen: boolean = false;
  readonly expectsReply: boolean = false;
  readonly #paper: Paper;
  #pending: Piece[] = [];
  #isUnread: boolean = false;

  constructor(paper: Paper) {
    this.#paper = paper;
  }

  get isUnread(): boolean {
    return this.#isUnread;
  }

  addLines(lines: readonly Uint8Array[]): void {
    lines.forEach((line) => this.#add({ kind: 'line', text: withoutTrailingBlanks(line) }));
  }

  /** The line does not end. */
  addPrompt(text: Uint8Array, hidden: boolean = false): void {
    this.#add({ kind: 'text', text, hidden });
  }

  flush(unlock: boolean = false): void {
    this.#paper.print(this.#pending.splice(0), unlock);
  }

  discard(): void {
    this.#pending = [];
  }

  noteInput(): void {
    this.#isUnread = false;
  }

  #add(piece: Piece): void {
    this.#isUnread = true;
    if (this.#pending.push(piece) >= MOST_PENDING_PIECES) {
      this.flush();
    }
  }
}
