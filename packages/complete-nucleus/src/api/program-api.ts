import type { Message } from '@complete370/messages/format';
import type { Task } from '../dispatch/task.js';
import { Abend } from '../programs/abend.js';
import { isLaunch, type Launcher } from '../programs/launcher.js';

const HIGHEST_ABEND_CODE: number = 9999;
const DEFAULT_ABEND_CODE: number = 255;

export function userAbend(code: number = DEFAULT_ABEND_CODE): Abend {
  return Abend.user(
    Number.isInteger(code) && code >= 0 && code <= HIGHEST_ABEND_CODE ? code : DEFAULT_ABEND_CODE,
  );
}

/** The running program itself. */
export class ProgramApi {
  readonly #task: Task;
  readonly #launcher: Pick<Launcher, 'prepare'>;

  constructor(task: Task, launcher: Pick<Launcher, 'prepare'>) {
    this.#task = task;
    this.#launcher = launcher;
  }

  get name(): string {
    return this.#task.launch.name;
  }

  /** EOJ: commits the unit of work and ends, as returning from `run` does. */
  end(): never {
    this.#task.end({ kind: 'normal' });
  }

  /** ABEND: backs out the unit of work and ends with ABS0007. */
  abend(code?: number): never {
    this.#task.end({ kind: 'abend', abend: userAbend(code) });
  }

  /** Ends this program and starts another by its line, `*NAME data`. It returns only to say why it cannot. */
  async transferTo(line: string): Promise<Message> {
    const next = await this.#launcher.prepare(line, this.#task.terminal);
    return isLaunch(next) ? this.#task.end({ kind: 'normal', next }) : next;
  }
}
