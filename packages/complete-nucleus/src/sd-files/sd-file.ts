import { SDF } from '@complete370/messages/groups/sdf';
import { DeadlockError, type UnitOfWork } from '@complete370/vsam';
import { fail } from '../programs/abend.js';
import { fitted } from '../programs/area.js';
import type { SdFileEntry, SdFileId, SdLibrary } from './sd-library.js';

/** What SD files need from the program that uses them. */
export interface SdFileUser {
  readonly work: UnitOfWork;
  wait<Value>(event: Promise<Value>): Promise<Value>;
}

export async function lockEntry(
  library: SdLibrary,
  user: SdFileUser,
  id: SdFileId,
  action: string,
): Promise<SdFileEntry | undefined> {
  try {
    return await user.wait(library.lock(id, user.work));
  } catch (error) {
    if (error instanceof DeadlockError) {
      fail(SDF.SDF1002({ function: action, fileName: id.name }), 'Waiting for it would be a deadlock.');
    }
    throw error;
  }
}

/** An open SD file. Its records count from 1; without a number, a call takes the one after the last. */
export class SdFile {
  readonly #library: SdLibrary;
  readonly #user: SdFileUser;
  #entry: SdFileEntry;
  #position: number = 0;
  #isOpen: boolean = true;

  constructor(library: SdLibrary, user: SdFileUser, entry: SdFileEntry) {
    this.#library = library;
    this.#user = user;
    this.#entry = entry;
  }

  /** As of the last call. */
  get entry(): SdFileEntry {
    return this.#entry;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** SDREAD. `end` lies beyond the highest record written, and `unwritten` below it. */
  async read(number?: number): Promise<Uint8Array | 'end' | 'unwritten'> {
    const entry = await this.#lock('SDREAD');
    const wanted = this.#numberFor(number);
    if (wanted > entry.highest) {
      return 'end';
    }
    this.#position = wanted;
    const record = await this.#library.getRecord(entry, wanted, this.#user.work);
    return record === undefined ? 'unwritten' : fitted(record, entry.recordLength, 0);
  }

  /** SDWRT. False if the file has no next record. */
  async write(record: Uint8Array, number?: number): Promise<boolean> {
    const entry = await this.#lock('SDWRT');
    const wanted = this.#numberFor(number);
    if (record.length > entry.recordLength) {
      fail(SDF.SDF0003, `The record has ${record.length} bytes, and the file takes ${entry.recordLength}.`);
    }
    if (wanted > entry.recordCount) {
      return false;
    }
    this.#position = wanted;
    this.#library.putRecord(entry, wanted, record, this.#user.work);
    if (wanted > entry.highest) {
      this.#entry = { ...entry, highest: wanted };
      this.#library.putEntry(this.#entry, this.#user.work);
    }
    return true;
  }

  /** SDCLOS. */
  close(): void {
    this.#isOpen = false;
  }

  /** SDDEL. */
  async delete(): Promise<void> {
    await this.#library.delete(await this.#lock('SDDEL'), this.#user.work);
    this.close();
  }

  async #lock(action: string): Promise<SdFileEntry> {
    if (!this.#isOpen) {
      fail(SDF.SDF0001);
    }
    const entry = await lockEntry(this.#library, this.#user, this.#entry, action);
    const gone = action === 'SDDEL' ? SDF.SDF0015 : SDF.SDF0001;
    return (this.#entry = entry ?? fail(gone, `Another program has deleted ${this.#entry.name}.`));
  }

  #numberFor(number: number | undefined): number {
    const { recordCount } = this.#entry;
    if (number !== undefined && !(Number.isInteger(number) && number >= 1 && number <= recordCount)) {
      fail(SDF.SDF0002, `The file has records 1 to ${recordCount}, and ${number} was asked for.`);
    }
    return number ?? this.#position + 1;
  }
}
