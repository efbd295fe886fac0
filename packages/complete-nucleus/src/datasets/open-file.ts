import type { Message } from '@complete370/messages/format';
import { RFI } from '@complete370/messages/groups/rfi';
import { VSM } from '@complete370/messages/groups/vsm';
import type { DataSet, DeadlockError, UnitOfWork } from '@complete370/vsam';
import { Abend } from '../programs/abend.js';
import type { FileAccess, FileEntry } from './file-catalog.js';
import { FileError, isNamed } from './file-error.js';
import type { FileWork, Intent } from './file-work.js';

/** A program's share in an open data set. */
export interface Lease {
  readonly dataSet: DataSet;
  /** The file was switched to BTCH while the program had it. */
  readonly isWithdrawn: boolean;
  release(): Promise<void>;
}

const REFUSALS: Readonly<Record<FileAccess, (operands: { ddName: string }) => Message>> = {
  retrieve: RFI.RFI0023,
  update: RFI.RFI0024,
  add: RFI.RFI0025,
};

/** The return and feedback codes that record-level sharing gives for a deadlock. */
const DEADLOCK_CODES = { returnCode: '08', errorCode: '15', information: '00' } as const;

export function deadlockAbend(file: string, request: string, { message }: DeadlockError): Abend {
  const detail = `${message}. This program gave way, and can be run again.`;
  return Abend.with(VSM.VSM0004({ file, request, ...DEADLOCK_CODES }), detail);
}

/** A file as one program has it open, whichever interface it uses. */
export class OpenFile {
  readonly dataSet: DataSet;
  readonly #entry: FileEntry;
  readonly #lease: Lease;
  readonly #work: FileWork;
  readonly #userMayChange: () => boolean;
  #mayChange: boolean = false;

  constructor(
    readonly ddName: string,
    entry: FileEntry,
    lease: Lease,
    work: FileWork,
    userMayChange: () => boolean,
  ) {
    this.#userMayChange = userMayChange;
    this.dataSet = lease.dataSet;
    this.#entry = entry;
    this.#lease = lease;
    this.#work = work;
  }

  /** Why the file may not be used in this way, if so. */
  refusal(access: FileAccess): FileError | undefined {
    return this.#entry.access.includes(access) &&
      (access === 'retrieve' || (this.#mayChange ||= this.#userMayChange()))
      ? undefined
      : new FileError('notPermitted', REFUSALS[access]({ ddName: this.ddName }));
  }

  require(access: FileAccess): void {
    const refusal = this.refusal(access);
    if (refusal !== undefined) {
      throw refusal;
    }
  }

  /** Makes a request in the unit of work of the moment. A deadlock ends the program. */
  async perform<Result>(
    name: string,
    intent: Intent,
    request: (unit: UnitOfWork) => Promise<Result>,
  ): Promise<Result> {
    if (this.#lease.isWithdrawn) {
      this.#work.abend(Abend.with(VSM.VSM0009({ file: this.ddName }), 'It has been switched to BTCH.'));
    }
    try {
      const unit = await this.#work.unitFor(this.dataSet, this.#entry.recoverable ?? true, intent);
      return await (intent === 'read' ? request(unit) : this.#work.wait(request(unit)));
    } catch (error) {
      if (isNamed<DeadlockError>(error, 'DeadlockError')) {
        this.#work.abend(deadlockAbend(this.ddName, name, error));
      }
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#lease.release();
  }
}
