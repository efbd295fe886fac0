import type { Task } from '../dispatch/task.js';
import type { Thread } from '../programs/thread.js';
import type { Terminal } from '../terminals/terminal.js';
import { CONTROL_BLOCKS, type SymbolMember } from './symbol-members.js';
import type { RunningModule } from './test-program.js';

export interface TestTarget {
  readonly terminal: Terminal;
  readonly level: number;
}

/** A debugging session, as the others and the running programs meet it. */
export interface Observer {
  /** The debugger's own. */
  readonly terminal: Terminal;
  readonly testTarget: TestTarget | undefined;
  noteStart(running: RunningModule): void;
  noteEnd(task: Task): void;
}

/** What all debugging sessions share for as long as the nucleus runs. */
export interface GlobalDefinitions {
  members: readonly SymbolMember[];
}

/** Brings running load modules and debugging sessions together. */
export class Debugger {
  readonly sessions: Set<Observer> = new Set();
  readonly globals: GlobalDefinitions = { members: [CONTROL_BLOCKS] };
  readonly #threads: Map<Task, Thread> = new Map();

  /** Of all the load modules that are running. */
  get threads(): ReadonlyMap<Task, Thread> {
    return this.#threads;
  }

  noteStart(task: Task, thread: Thread): void {
    this.#threads.set(task, thread);
    this.sessions.forEach((session) => isAt(session.testTarget, task) && session.noteStart({ task, thread }));
  }

  noteEnd(task: Task): void {
    this.#threads.delete(task);
    this.sessions.forEach((session) => session.noteEnd(task));
  }

  runningAt(target: TestTarget): RunningModule | undefined {
    const [task, thread] = [...this.#threads].find(([each]) => isAt(target, each) && !each.hasEnded) ?? [];
    return task && thread && { task, thread };
  }
}

function isAt(target: TestTarget | undefined, task: Task): boolean {
  return target?.terminal === task.terminal && target.level === (task.level?.number ?? 0);
}
