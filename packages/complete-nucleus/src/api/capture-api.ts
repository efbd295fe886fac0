import { CAP } from '@complete370/messages/groups/cap';
import type { CaptureFile, CaptureRecord } from '../capture/capture-file.js';
import type { Task } from '../dispatch/task.js';
import { fail } from '../programs/abend.js';

const SHORTEST: number = 5;
const LONGEST: number = 32767;

export function checkCaptureLength(length: number): void {
  if (length < SHORTEST || length > LONGEST) {
    fail(CAP.CAP0002);
  }
}

/** The site's journal. */
export class CaptureApi {
  readonly #task: Pick<Task, 'work' | 'launch' | 'terminal'>;
  readonly #file: CaptureFile;
  readonly #isOn: boolean;

  constructor(task: Pick<Task, 'work' | 'launch' | 'terminal'>, file: CaptureFile, isOn: boolean) {
    this.#task = task;
    this.#file = file;
    this.#isOn = isOn;
  }

  /** CAPTUR: adds a record to the unit of work. False if capture is turned off. */
  write(record: string | Uint8Array, id: string = this.#task.launch.name): boolean {
    const { terminal } = this.#task;
    const data = typeof record === 'string' ? terminal.codePage.encode(record, '?') : record;
    checkCaptureLength(data.length);
    if (this.#isOn) {
      this.#file.add(
        {
          time: new Date(),
          source: terminal.isBatch ? 'batch' : 'online',
          id,
          terminalId: terminal.id,
          data,
        },
        this.#task.work,
      );
    }
    return this.#isOn;
  }

  /** Those that have been committed, the oldest first. */
  records(): AsyncIterable<CaptureRecord> {
    return this.#file.records();
  }
}
