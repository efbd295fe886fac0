import type { AttentionKey } from '../data-stream/types.js';
import type { Emulator } from '../screen/emulator.js';
import type { EditingKey, OperatorError } from '../screen/keyboard.js';
import { paste } from '../screen/paste.js';
import type { Signal } from '../server/types.js';

/** Something that the person at the terminal does. */
export type Action =
  | { readonly kind: 'type' | 'paste'; readonly text: string }
  | { readonly kind: 'edit'; readonly key: EditingKey }
  | { readonly kind: 'attention'; readonly key: AttentionKey }
  | { readonly kind: 'signal'; readonly key: Signal }
  | { readonly kind: 'point'; readonly address: number }
  | { readonly kind: 'reset' };

const TYPE_AHEAD_LIMIT: number = 1024;

/** Carries out actions when the keyboard allows: later if the host is busy, not at all after an error. */
export class Operator {
  error: OperatorError | undefined;
  readonly #emulator: Emulator;
  readonly #signal: (signal: Signal) => void;
  #typeAhead: Action[] = [];

  constructor(emulator: Emulator, signal: (signal: Signal) => void) {
    this.#emulator = emulator;
    this.#signal = signal;
  }

  get hasTypeAhead(): boolean {
    return this.#typeAhead.length > 0;
  }

  act(action: Action): void {
    if (action.kind === 'reset') {
      this.error = undefined;
      this.#typeAhead = [];
      this.#emulator.reset();
    } else if (action.kind === 'signal') {
      this.#typeAhead = [];
      this.#signal(action.key);
    } else if (this.#emulator.waitingFor === undefined) {
      this.#perform(action);
    } else if (this.#keeps(action)) {
      this.#typeAhead.push(action);
    }
  }

  /** Call it after the host has written. */
  resume(): void {
    while (this.#emulator.waitingFor === undefined && this.error === undefined && this.hasTypeAhead) {
      this.#perform(this.#typeAhead.splice(0, 1)[0]);
    }
    if (this.error !== undefined) {
      this.#typeAhead = [];
    }
  }

  /** A click was aimed at the screen that is about to be replaced. */
  #keeps(action: Action): boolean {
    return action.kind !== 'point' && this.#typeAhead.length < TYPE_AHEAD_LIMIT;
  }

  /**
   * An error holds the keyboard, so that a quick typist cannot send a field that lost a character.
   * Typing in the wrong place has changed nothing, so there any editing key carries on.
   */
  #forgives(action: Action): boolean {
    return action.kind === 'point' || (action.kind === 'edit' && this.error === 'protected');
  }

  #perform(action: Action): void {
    if (this.error !== undefined && !this.#forgives(action)) {
      return;
    }
    const { grid, keyboard } = this.#emulator;
    this.error = undefined;
    switch (action.kind) {
      case 'type':
        for (const character of action.text.normalize()) {
          this.error ??= keyboard.type(character);
        }
        break;
      case 'paste':
        this.error = paste(grid, keyboard, action.text);
        break;
      case 'edit':
        this.error = keyboard.press(action.key);
        break;
      case 'point':
        grid.cursor = grid.wrap(action.address);
        break;
      case 'attention':
        this.#emulator.press(action.key);
        break;
    }
  }
}
