import type { Socket } from 'node:net';
import type { CodePage } from '@complete370/ebcdic';
import { Option, RECORD_OPTIONS, type Command } from '../telnet/codes.js';
import { TelnetOptions, type OptionOwner, type Side } from '../telnet/options.js';
import { TelnetParser, type TelnetListener } from '../telnet/parser.js';
import { Line } from './line.js';
import type { Switchboard } from './switchboard.js';
import type { TerminalType } from './terminal-type.js';
import type { Device } from './types.js';

/** One stage of a connection. It ignores what it has no method for. */
export interface Phase {
  start(): void;
  data?(bytes: Uint8Array): void;
  command?(command: Command): void;
  optionsChanged?(): void;
  subnegotiation?(option: Option, bytes: Uint8Array): void;
  /** What the phase asked for with `awaitAnswer` has not come. */
  unanswered?(): void;
  closed?(): void;
  /** The bytes that show a last line of text to a client in session. */
  farewell?(text: string): Uint8Array | string | undefined;
}

/** A client on the TN3270 port. It passes from phase to phase as negotiation goes on. */
export class TelnetLine extends Line implements TelnetListener, OptionOwner {
  readonly options: TelnetOptions = new TelnetOptions(this);
  /** Whether the client would show plain text. */
  showsText: boolean = true;
  readonly #parser: TelnetParser;
  #phase: Phase;
  #answerTimer: NodeJS.Timeout | undefined;

  constructor(
    board: Switchboard,
    socket: Socket,
    readonly defaultPage: CodePage,
    firstPhase: (line: TelnetLine) => Phase,
  ) {
    super(board, socket);
    this.#parser = new TelnetParser(this, board.limits.subnegotiationBytes);
    this.#phase = firstPhase(this);
    socket.on('data', (chunk: Buffer) => board.turn.serveLater(() => this.#receive(chunk)));
  }

  protected override begin(): void {
    this.#phase.start();
  }

  protected override hangUp(fault: string | undefined): void {
    this.stopWaiting();
    this.#phase.closed?.();
    if (this.socket.writable) {
      this.socket.end((fault && this.#explanation(fault)) ?? '');
    }
  }

  protected override stopReading(): void {
    this.socket.pause();
  }

  #receive(chunk: Buffer): void {
    this.noteArrival();
    this.guard(() => this.#parser.push(chunk));
  }

  #explanation(fault: string): Uint8Array | string | undefined {
    if (this.connection !== undefined) {
      return this.#phase.farewell?.(`Connection closed: ${fault}.`);
    }
    return this.showsText ? `Connection refused: ${fault}.\r\n` : undefined;
  }

  enter(phase: Phase): void {
    this.stopWaiting();
    this.#phase = phase;
    phase.start();
  }

  awaitAnswer(patienceMs: number = this.board.limits.answerMs): void {
    this.stopWaiting();
    const timer = setTimeout(() => {
      const giveUp = (): unknown =>
        this.#answerTimer === timer && this.guard(() => this.#phase.unanswered?.());
      // After a busy spell the answer may be waiting in the socket. It is served before a second immediate runs.
      setImmediate(() => setImmediate(giveUp));
    }, patienceMs);
    this.#answerTimer = timer;
  }

  stopWaiting(): void {
    clearTimeout(this.#answerTimer);
    this.#answerTimer = undefined;
  }

  describe(type: TerminalType, page: CodePage): Device {
    return { ...type, codePage: page.id, name: this.name, remoteAddress: this.remoteAddress };
  }

  write(bytes: Uint8Array | string, written?: (error?: Error | null) => void): void {
    if (this.hasRoom()) {
      this.board.turn.cork(this.socket);
      this.socket.write(bytes, written);
    }
  }

  accepts(side: Side, option: Option): boolean {
    return RECORD_OPTIONS.includes(option) || (side === 'remote' && option === Option.TerminalType);
  }

  data(bytes: Uint8Array): void {
    if (this.open) {
      this.#phase.data?.(bytes);
    }
  }

  command(command: Command): void {
    if (this.open) {
      this.meter.noteRequest();
      this.#phase.command?.(command);
    }
  }

  negotiation(verb: Command, option: Option): void {
    if (this.open) {
      this.meter.noteRequest();
      this.options.receive(verb, option);
      this.#phase.optionsChanged?.();
    }
  }

  subnegotiation(option: Option, bytes: Uint8Array): void {
    if (this.open) {
      this.meter.noteRequest();
      this.#phase.subnegotiation?.(option, bytes);
    }
  }
}
