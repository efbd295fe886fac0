import type { ScreenSize } from '@complete370/tn3270';
import type { User } from '../security/users.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import type { HardcopyDevice, Terminal, TerminalKind } from '../terminals/terminal.js';

export interface TerminalDescription {
  readonly id: number;
  readonly name: string;
  readonly kind: TerminalKind;
  /** It stands in for a batch program. */
  readonly isBatch: boolean;
  /** As the vendor's manuals write it, such as `3278 R` or `TTY`. */
  readonly deviceType: string;
  readonly size: ScreenSize;
  /** The one that was started last. */
  readonly program: string;
  readonly user?: User;
  readonly loggedOnAt?: Date;
  readonly hardcopy?: HardcopyDevice;
  /** Bytes sent and received. */
  readonly traffic: number;
  /** Bytes of messages and printouts. */
  readonly spooled: number;
}

/** The terminals of the nucleus. */
export class TerminalsApi {
  readonly #terminals: Pick<TerminalTable, 'find'>;

  constructor(terminals: Pick<TerminalTable, 'find'>) {
    this.#terminals = terminals;
  }

  /** GETCHR. */
  describe(id: number): TerminalDescription | undefined {
    const terminal = this.#terminals.find(id);
    if (terminal === undefined) {
      return undefined;
    }
    const { name, kind, size, programName: program, logon, traffic } = terminal;
    const deviceType = deviceTypeOf(terminal);
    return {
      id,
      name,
      kind,
      isBatch: terminal.isBatch,
      deviceType,
      size,
      program,
      user: logon?.user,
      loggedOnAt: logon?.since,
      hardcopy: terminal.hardcopy,
      traffic,
      spooled: terminal.spooled,
    };
  }
}

function deviceTypeOf({ kind, isBatch, connection }: Terminal): string {
  const screen = connection.device.color ? '3279 R' : '3278 R';
  return { screen, teletype: 'TTY', attached: isBatch ? 'BATCH' : 'ATTACHED' }[kind];
}
