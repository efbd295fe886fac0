import type { LoadedModule, Thread } from '../programs/thread.js';
import type { OsHost } from './host.js';
import type { OsContext } from './service.js';

export type LoadFailure = 'notFound' | 'noRoom';

/** A module in storage, and who needs it there. */
interface Copy {
  readonly name: string;
  readonly loaded: LoadedModule;
  loads: number;
  runs: number;
}

export interface RunningModule {
  readonly loaded: LoadedModule;
  /** To be called once, when it has returned. */
  readonly release: () => void;
}

/** Brings modules into a thread. Each stays until every LOAD has had its DELETE, and it is not running. */
export class ModuleLoader {
  readonly #thread: Thread;
  readonly #library: OsHost['library'];
  readonly #copies: Set<Copy> = new Set();

  constructor({ thread, host }: Pick<OsContext, 'thread'> & { readonly host: Pick<OsHost, 'library'> }) {
    this.#thread = thread;
    this.#library = host.library;
  }

  load(name: string): LoadedModule | LoadFailure {
    const copy = this.#find(name, () => true) ?? this.#fetch(name);
    if (typeof copy === 'string') {
      return copy;
    }
    copy.loads++;
    return copy.loaded;
  }

  /** False if the program has not loaded it. */
  delete(name: string): boolean {
    const copy = this.#find(name, ({ loads }) => loads > 0);
    if (copy !== undefined) {
      copy.loads--;
      this.#dropIfUnused(copy);
    }
    return copy !== undefined;
  }

  /** For LINK and XCTL. A copy that is running already serves again only if it is reentrant. */
  acquire(name: string): RunningModule | LoadFailure {
    const copy =
      this.#find(name, ({ runs, loaded }) => runs === 0 || loaded.module.reentrant) ?? this.#fetch(name);
    if (typeof copy === 'string') {
      return copy;
    }
    copy.runs++;
    const release = (): void => {
      copy.runs--;
      this.#dropIfUnused(copy);
    };
    return { loaded: copy.loaded, release };
  }

  #find(name: string, suits: (copy: Copy) => boolean): Copy | undefined {
    return [...this.#copies].find((copy) => copy.name === name && suits(copy));
  }

  #fetch(name: string): Copy | LoadFailure {
    const module = this.#library.findModule(name);
    const loaded = module && this.#thread.load(module);
    if (loaded === undefined) {
      return module === undefined ? 'notFound' : 'noRoom';
    }
    const copy = { name, loaded, loads: 0, runs: 0 };
    this.#copies.add(copy);
    return copy;
  }

  #dropIfUnused(copy: Copy): void {
    if (copy.loads + copy.runs === 0) {
      this.#copies.delete(copy);
      this.#thread.unload(copy.loaded);
    }
  }
}
