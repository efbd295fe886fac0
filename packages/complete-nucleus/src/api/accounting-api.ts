import type { AccountingLog, AccountingQuery } from '../accounting/accounting-log.js';
import type { AccountingRecord } from '../accounting/accounting-record.js';
import type { Accounting } from '../accounting/accounting.js';
import type { RecordWriter } from '../accounting/record-writer.js';
import type { Task } from '../dispatch/task.js';
import type { Usage } from '../dispatch/usage.js';

export interface AccountingApiServices {
  readonly accounting: Pick<Accounting, 'usageAt' | 'noteProgram'>;
  readonly accountingLog: Pick<AccountingLog, 'read'>;
  readonly recordWriter: Pick<RecordWriter, 'flush'>;
}

/** What users have consumed. */
export class AccountingApi {
  readonly #task: Task;
  readonly #services: AccountingApiServices;

  constructor(task: Task, services: AccountingApiServices) {
    this.#task = task;
    this.#services = services;
  }

  /** The user's, since the logon. */
  get usage(): Usage & { readonly terminalBytes: number } {
    const { terminal } = this.#task;
    return { ...this.#services.accounting.usageAt(terminal), terminalBytes: terminal.traffic };
  }

  /** Writes a CHKPNT record, if SMFRECORDS asks for those. */
  checkpoint(): void {
    this.#services.accounting.noteProgram('CHKPNT', this.#task, false);
  }

  /** A user without control status gets only their own. */
  async *records(query: AccountingQuery = {}): AsyncGenerator<AccountingRecord> {
    const user = this.#task.terminal.logon?.user;
    const userId = user?.control ? query.userId : user?.id;
    if (user !== undefined && (query.userId ?? userId) === userId) {
      await this.#services.recordWriter.flush();
      yield* this.#services.accountingLog.read({ ...query, userId });
    }
  }
}
