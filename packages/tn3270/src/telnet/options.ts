import { Command, IAC, type Option } from './codes.js';

/** Who performs an option: this side (WILL) or the other (DO). */
export type Side = 'local' | 'remote';

/** An option that has never been mentioned has no state. */
export type OptionState = 'asked' | 'on' | 'withdrawing' | 'off';

const VERBS: Readonly<Record<Side, { yes: Command; no: Command }>> = {
  local: { yes: Command.Will, no: Command.Wont },
  remote: { yes: Command.Do, no: Command.Dont },
};

export interface OptionOwner {
  write(bytes: Uint8Array): void;
  accepts(side: Side, option: Option): boolean;
}

/** Only a change of state is ever answered, so repeated requests cannot start a loop (RFC 854, RFC 1143). */
export class TelnetOptions {
  readonly #owner: OptionOwner;
  readonly #states: Map<number, OptionState> = new Map();

  constructor(owner: OptionOwner) {
    this.#owner = owner;
  }

  state(side: Side, option: Option): OptionState | undefined {
    return this.#states.get(keyOf(side, option));
  }

  ask(side: Side, option: Option): void {
    const state = this.state(side, option);
    if (state !== 'on' && state !== 'asked') {
      this.#tell(side, option, 'asked');
    }
  }

  withdraw(side: Side, option: Option): void {
    const state = this.state(side, option);
    if (state === 'on' || state === 'asked') {
      this.#tell(side, option, 'withdrawing');
    }
  }

  receive(verb: Command, option: Option): void {
    const side = verb === Command.Will || verb === Command.Wont ? 'remote' : 'local';
    const wanted = verb === Command.Will || verb === Command.Do;
    const state = this.state(side, option);
    if (state === 'asked') {
      this.#states.set(keyOf(side, option), wanted ? 'on' : 'off');
    } else if (state === 'withdrawing') {
      // A yes here answers the request before the withdrawal; the no is still to come.
      this.#states.set(keyOf(side, option), wanted ? state : 'off');
    } else if (state === 'on') {
      if (!wanted) {
        this.#tell(side, option, 'off');
      }
    } else if (wanted && this.#owner.accepts(side, option)) {
      this.#tell(side, option, 'on');
    } else if (wanted) {
      this.#owner.write(Uint8Array.of(IAC, VERBS[side].no, option));
    }
  }

  #tell(side: Side, option: Option, state: OptionState): void {
    const { yes, no } = VERBS[side];
    this.#states.set(keyOf(side, option), state);
    this.#owner.write(Uint8Array.of(IAC, state === 'asked' || state === 'on' ? yes : no, option));
  }
}

function keyOf(side: Side, option: Option): number {
  return 2 * option + (side === 'local' ? 1 : 0);
}
