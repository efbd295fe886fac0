import {
  Option,
  ProtocolError,
  RECORD_OPTIONS,
  TERMINAL_TYPE_IS,
  TERMINAL_TYPE_SEND,
} from '../telnet/codes.js';
import { asciiText, frameSubnegotiation } from '../telnet/framing.js';
import type { OptionState } from '../telnet/options.js';
import { describeRefusal } from './line.js';
import { RecordSession } from './record-session.js';
import { TeletypeSession } from './teletype-session.js';
import type { Phase, TelnetLine } from './telnet-line.js';
import { parseTerminalType, teletypeType, type TerminalType } from './terminal-type.js';

const MAX_TYPES: number = 16;

/** TN3270 without the extensions (RFC 1576): go through the client's terminal types until one is a 3270. */
export class PlainNegotiation implements Phase {
  readonly #line: TelnetLine;
  readonly #offered: string[] = [];
  #askedForType: boolean = false;
  #type: TerminalType | undefined;
  #refusal: string | undefined;

  /** `refusal` is why the client did not get the name that it asked for so far. */
  constructor(line: TelnetLine, refusal?: string) {
    this.#line = line;
    this.#refusal = refusal;
  }

  start(): void {
    this.#line.options.ask('remote', Option.TerminalType);
    this.optionsChanged();
  }

  optionsChanged(): void {
    if (this.#type !== undefined) {
      this.#checkRecordMode(this.#type);
      return;
    }
    const state = this.#line.options.state('remote', Option.TerminalType);
    if (state === 'off') {
      this.#settleForTeletype();
    } else if (state === 'on' && !this.#askedForType) {
      this.#line.stopWaiting();
      this.#askForType();
    }
  }

  /** A client that answers nothing, or stays silent at the end of its list instead of repeating the last type. */
  unanswered(): void {
    this.#settleForTeletype();
  }

  subnegotiation(option: Option, bytes: Uint8Array): void {
    if (option !== Option.TerminalType || bytes[0] !== TERMINAL_TYPE_IS || this.#type !== undefined) {
      return;
    }
    const offer = asciiText(bytes.subarray(1));
    if (this.#offered.includes(offer) || this.#offered.length === MAX_TYPES) {
      this.#settleForTeletype();
      return;
    }
    this.#offered.push(offer);
    this.#type = this.#accept(offer);
    if (this.#type === undefined) {
      this.#askForType();
      this.#line.awaitAnswer();
      return;
    }
    this.#line.stopWaiting();
    for (const needed of RECORD_OPTIONS) {
      this.#line.options.ask('remote', needed);
      this.#line.options.ask('local', needed);
    }
    this.#checkRecordMode(this.#type);
  }

  /** A name may follow the type: `IBM-3278-2@NAME` (RFC 1646). */
  #accept(offer: string): TerminalType | undefined {
    const [typeName, ...nameParts] = offer.split('@');
    const type = parseTerminalType(typeName);
    if (type?.kind === 'printer') {
      throw new ProtocolError(this.#refusal ?? 'a printer needs TN3270E');
    }
    if (type === undefined) {
      return undefined;
    }
    const requested = nameParts.join('@') || undefined;
    const refusal = this.#line.claimName(requested, type.kind);
    this.#refusal = refusal && describeRefusal(requested, refusal);
    return refusal === undefined ? type : undefined;
  }

  #askForType(): void {
    this.#askedForType = true;
    this.#line.write(frameSubnegotiation(Option.TerminalType, [TERMINAL_TYPE_SEND]));
  }

  #checkRecordMode(type: TerminalType): void {
    const { options } = this.#line;
    const states = RECORD_OPTIONS.flatMap((option): (OptionState | undefined)[] => [
      options.state('remote', option),
      options.state('local', option),
    ]);
    if (states.includes('off')) {
      throw new ProtocolError('a 3270 needs the Telnet options BINARY and END-OF-RECORD');
    }
    if (states.every((state) => state === 'on')) {
      this.#line.enter(new RecordSession(this.#line, type, undefined));
    }
  }

  #settleForTeletype(): void {
    if (this.#refusal !== undefined) {
      throw new ProtocolError(this.#refusal);
    }
    const refusal = this.#line.claimName(undefined, 'teletype');
    if (refusal !== undefined) {
      throw new ProtocolError(describeRefusal(undefined, refusal));
    }
    this.#line.enter(new TeletypeSession(this.#line, teletypeType(this.#offered[0])));
  }
}
