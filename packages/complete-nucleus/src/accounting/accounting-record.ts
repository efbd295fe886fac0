import type { Usage } from '../dispatch/usage.js';

export type AccountingEvent = 'LOGON' | 'LOGOFF' | 'PGMTERM' | 'SUSPEND' | 'CHKPNT';

/** The stored form too, as JSON, so a change must keep old records readable. */
export interface AccountingRecord {
  readonly version: 1;
  readonly event: AccountingEvent;
  /** In ISO 8601 form. */
  readonly time: string;
  /** The patch character of the nucleus that wrote it. */
  readonly systemId: string;
  /** None for a program that ran before logon. */
  readonly userId?: string;
  readonly account?: string;
  readonly isControl: boolean;
  readonly isAttached: boolean;
  readonly terminalId: number;
  readonly terminalName: string;
  /** The program that ended or was suspended, with what this run of it used. */
  readonly program?: {
    readonly name: string;
    readonly startedAt: string;
    readonly isPrivileged: boolean;
    readonly abended: boolean;
    readonly usage: Readonly<Usage>;
  };
  /** Since the logon. */
  readonly usage: Readonly<Usage>;
  /** Sent and received since the logon. */
  readonly terminalBytes: number;
}
