import type { CodePage } from '@complete370/ebcdic';
import type { Message } from '@complete370/messages/format';
import {
  encodeWrite,
  MODELS,
  type ScreenSize,
  type TerminalConnection,
  type Write,
} from '@complete370/tn3270';
import type { Logon } from '../security/logons.js';

export const DEFAULT_SIZE: ScreenSize = MODELS[2];

/** One connected terminal, and what outlasts the programs that run on it. Com-plete calls this a TIB. */
export class Terminal {
  logon: Logon | undefined;
  /** Left by one program for the next to show. */
  notice: Message | undefined;
  /** Whether input reaches programs in upper case. */
  upperCase: boolean = false;
  /** Whether output without a map uses the terminal's alternate size. */
  alternateSize: boolean = false;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly connection: TerminalConnection,
    readonly codePage: CodePage,
  ) {}

  get size(): ScreenSize {
    return this.alternateSize ? this.connection.device : DEFAULT_SIZE;
  }

  /** Forgets the user's settings too, so that the next user starts afresh. */
  async logOff(): Promise<void> {
    const { logon } = this;
    if (logon !== undefined) {
      this.logon = this.notice = undefined;
      this.upperCase = false;
      await logon.end();
    }
  }

  send(write: Write): void {
    this.connection.send(encodeWrite(write, this.connection.device));
  }
}

export function eraseCommandFor({ rows, columns }: ScreenSize): Write['command'] {
  const isDefault = rows === DEFAULT_SIZE.rows && columns === DEFAULT_SIZE.columns;
  return isDefault ? 'eraseWrite' : 'eraseWriteAlternate';
}
