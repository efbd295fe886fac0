import type { Task } from '../dispatch/task.js';
import type { DumpStore } from '../dumps/dump-store.js';
import { copyAreas, type DumpSummary, type ThreadDump } from '../dumps/thread-dump.js';
import { originOf } from '../dumps/thread-dumper.js';

/** The dumps of all users: a program that shows them decides who may see which. */
export class DumpsApi {
  readonly #task: Task;
  readonly #store: DumpStore;

  constructor(task: Task, store: DumpStore) {
    this.#task = task;
    this.#store = store;
  }

  /** The newest first. */
  list(): Promise<DumpSummary[]> {
    return this.#store.list();
  }

  read(number: number): Promise<ThreadDump | undefined> {
    return this.#store.read(number);
  }

  /** False if there is no such dump. With `time`, a later one that has taken the number stays. */
  delete(number: number, time?: string): Promise<boolean> {
    return this.#store.delete(number, time);
  }

  /** SNAP: dumps areas, each under its label. It gives the dump's number, or none if too many wait to be stored. */
  snap(title: string, areas: Readonly<Record<string, Uint8Array>>): Promise<number | undefined> {
    return this.#store.add({ ...originOf(this.#task), title }, copyAreas(areas));
  }
}
