import type { CommonStorage } from '../common-storage/common-storage.js';
import type { Task } from '../dispatch/task.js';
import type { ResidentProgram } from '../programs/resident-programs.js';
import type { Thread } from '../programs/thread.js';
import { commonSpace, residentSpace, threadSpace, type LiveSpace } from './storage-space.js';

export interface LiveStorageServices {
  readonly threads: ReadonlyMap<Task, Thread>;
  readonly residents: Iterable<ResidentProgram>;
  readonly commonStorage: Pick<CommonStorage, 'areas'>;
}

/** All the storage of a nucleus that programs can address. */
export class LiveStorage {
  readonly #services: LiveStorageServices;
  readonly #ids: WeakMap<object, number> = new WeakMap();
  #lastId: number = 0;

  constructor(services: LiveStorageServices) {
    this.#services = services;
  }

  /** By id. They are good only until the next wait, since programs end. */
  spaces(): Map<number, LiveSpace> {
    const { threads, residents, commonStorage } = this.#services;
    const allThreads = [...threads.values()];
    const spaces = [
      ...Array.from(threads, ([task, thread]) => threadSpace(task, thread)),
      ...Array.from(residents, (resident) => residentSpace(resident, allThreads)),
      ...commonStorage.areas.map(commonSpace),
    ];
    return new Map(spaces.map((space) => [this.#idOf(space.subject), space]));
  }

  #idOf(subject: object): number {
    const id = this.#ids.get(subject) ?? ++this.#lastId;
    this.#ids.set(subject, id);
    return id;
  }
}
