import type { Terminal } from '../terminals/terminal.js';
import type { Ending, Task } from './task.js';
import { addUsage, noUsage, type Usage } from './usage.js';

/** The programs that have started and not yet ended, and what all programs have used. */
export class Workload implements Iterable<Task> {
  started: number = 0;
  abended: number = 0;
  peak: number = 0;
  onEnd: (task: Task, ending: Ending) => void = () => {};
  onSuspend: (task: Task) => void = () => {};
  readonly #tasks: Map<Terminal, Task[]> = new Map();
  readonly #endedUsage: Usage = noUsage();
  #size: number = 0;

  get size(): number {
    return this.#size;
  }

  get usage(): Usage {
    return [...this].reduce((total, { usage }) => addUsage(total, usage), { ...this.#endedUsage });
  }

  /** In the order of their start. */
  tasksAt(terminal: Terminal): readonly Task[] {
    return this.#tasks.get(terminal) ?? [];
  }

  /** It never rejects. */
  async run(task: Task, program: () => Promise<void>): Promise<Ending> {
    const { terminal } = task;
    this.#tasks.set(terminal, [...this.tasksAt(terminal), task]);
    this.started++;
    this.peak = Math.max(this.peak, ++this.#size);
    const ending = await task.run(program);
    const others = this.tasksAt(terminal).filter((other) => other !== task);
    if (others.length > 0) {
      this.#tasks.set(terminal, others);
    } else {
      this.#tasks.delete(terminal);
    }
    this.#size--;
    this.abended += Number(ending.kind === 'abend');
    addUsage(this.#endedUsage, task.usage);
    this.onEnd(task, ending);
    return ending;
  }

  *[Symbol.iterator](): Iterator<Task> {
    for (const tasks of this.#tasks.values()) {
      yield* tasks;
    }
  }
}
