import type { AccountingLog } from './accounting-log.js';
import type { AccountingRecord } from './accounting-record.js';

const DELAY_MS: number = 200;
const RETRY_MS: number = 5000;
/** While the store refuses them, the oldest beyond this are lost. */
const MOST_PENDING: number = 50_000;

/** Gathers records into one commit, so that no terminal waits for the disk on their account. */
export class RecordWriter {
  readonly #log: Pick<AccountingLog, 'append'>;
  readonly #limit: number;
  readonly #onFault: (error: unknown) => void;
  #pending: AccountingRecord[] = [];
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(log: Pick<AccountingLog, 'append'>, limit: number, onFault: (error: unknown) => void) {
    this.#log = log;
    this.#limit = limit;
    this.#onFault = onFault;
  }

  add(record: AccountingRecord): void {
    this.#pending.push(record);
    this.#flushAfter(DELAY_MS);
  }

  /** It never rejects. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#write()));
  }

  #flushAfter(delayMs: number): void {
    this.#timer ??= setTimeout(() => void this.flush(), delayMs).unref();
  }

  async #write(): Promise<void> {
    const records = this.#pending.splice(0);
    try {
      if (records.length > 0) {
        await this.#log.append(records, this.#limit);
      }
    } catch (error) {
      this.#pending = [...records, ...this.#pending].slice(-MOST_PENDING);
      this.#flushAfter(RETRY_MS);
      this.#onFault(error);
    }
  }
}
