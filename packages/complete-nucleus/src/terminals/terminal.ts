import type { CodePage } from '@complete370/ebcdic';
import type { Message } from '@complete370/messages/format';
import { MODELS, type ScreenSize, type TerminalConnection, type WriteCommand } from '@complete370/tn3270';
import type { Logon } from '../security/logons.js';
import type { EncodedWrite } from './encoded-write.js';
import type { PageFile } from './page-file.js';

export const DEFAULT_SIZE: ScreenSize = MODELS[2];
const TELETYPE_SIZE: ScreenSize = { rows: 26, columns: 80 };
const MOST_HELD_LINES: number = 1000;

/** A 3270; a TTY, which is a plain Telnet client; or the stand-in that an attached program has. */
export type TerminalKind = 'screen' | 'teletype' | 'attached';

export interface HardcopyDevice {
  readonly name: string;
  /** Its TID, if it has one. */
  readonly id?: number;
}

/** One connected terminal, and what outlasts the programs that run on it. Com-plete calls this a TIB. */
export class Terminal {
  logon: Logon | undefined;
  /** Left by one program for the next to show. */
  notice: Message | undefined;
  /** Whether input reaches programs in upper case. */
  upperCase: boolean = false;
  /** Whether output without a map uses the terminal's alternate size. */
  alternateSize: boolean = false;
  /** The printer that the user has chosen with HC, until the logoff. */
  hardcopy: HardcopyDevice | undefined;
  isAttached: boolean = false;
  /** It is attached, and stands in for a batch program. */
  isBatch: boolean = false;
  pageFile: PageFile | undefined;
  /** Bytes sent and received since the logon. */
  traffic: number = 0;
  /** Bytes of messages and printouts written since the logon. */
  spooled: number = 0;
  /** The program that was started last. */
  programName: string = '';
  /** The lines, `*NAME data`, of programs to start when the present one ends. */
  readonly scheduled: string[] = [];
  /** Output of attached programs that waits for a moment when it spoils no screen. */
  readonly heldLines: Uint8Array[] = [];
  /** Ends the suspended programs while they still have their user. */
  beforeLogOff: (() => Promise<void>) | undefined;
  afterLogOff: (() => Promise<void>) | undefined;
  /** Starts the time for the next logon. */
  onVacated: ((terminal: Terminal) => void) | undefined;
  /** Set while messages wait. Called before a program asks its user for input. */
  beforeInvitation: (() => Promise<void>) | undefined;
  onHeldLines: (() => void) | undefined;
  /** Called when output has gone to a TTY, and tells whether its user is now asked for a line. */
  onTextSent: ((isInvitation: boolean) => void) | undefined;
  readonly #connectedKind: TerminalKind;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly connection: TerminalConnection,
    readonly codePage: CodePage,
  ) {
    this.#connectedKind = connection.device.kind === 'teletype' ? 'teletype' : 'screen';
  }

  get kind(): TerminalKind {
    return this.isAttached ? 'attached' : this.#connectedKind;
  }

  get size(): ScreenSize {
    if (this.kind !== 'screen') {
      return TELETYPE_SIZE;
    }
    return this.alternateSize ? this.connection.device : DEFAULT_SIZE;
  }

  /** Forgets the user's settings too, so that the next user starts afresh. */
  async logOff(): Promise<void> {
    if (this.logon !== undefined) {
      await this.beforeLogOff?.();
    }
    const { logon } = this;
    if (logon !== undefined) {
      this.logon = this.hardcopy = this.notice = this.pageFile = undefined;
      this.scheduled.length = this.heldLines.length = 0;
      this.upperCase = false;
      this.onVacated?.(this);
      await this.afterLogOff?.();
      await logon.end().finally(() => (this.traffic = this.spooled = 0));
    }
  }

  /** Bytes are a whole 3270 record, or a line for a TTY. */
  send(output: EncodedWrite | Uint8Array): void {
    const record = output instanceof Uint8Array ? output : output.record();
    this.traffic += record.length;
    this.connection.send(record);
  }

  /** A line from a program that does not run here. False if too many are waiting. */
  post(line: Uint8Array): boolean {
    if (this.kind !== 'screen') {
      this.send(line);
    } else if (this.heldLines.length >= MOST_HELD_LINES) {
      return false;
    } else if (this.heldLines.push(line.subarray(0, this.size.columns)) === 1) {
      queueMicrotask(() => this.onHeldLines?.());
    }
    return true;
  }

  /** For whoever is about to show them. */
  takeHeldLines(most: number): Uint8Array[] {
    return this.heldLines.splice(0, most);
  }
}

export function eraseCommandFor({ rows, columns }: ScreenSize): WriteCommand {
  const isDefault = rows === DEFAULT_SIZE.rows && columns === DEFAULT_SIZE.columns;
  return isDefault ? 'eraseWrite' : 'eraseWriteAlternate';
}
