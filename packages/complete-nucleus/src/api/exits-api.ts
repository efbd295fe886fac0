import type { Task } from '../dispatch/task.js';
import type { ExitData, ExitName, ExitResult, LoadedExit, NucleusExitName } from '../exits/exit.js';
import type { Exits } from '../exits/exits.js';

/** Calls the site's exits. One that is missing gives 0; one that fails is logged, and gives 4 if it guards. */
export class ExitsApi {
  readonly #task: Pick<Task, 'onEnd'>;
  readonly #exits: Pick<Exits, 'load' | 'call'>;

  constructor(task: Pick<Task, 'onEnd'>, exits: Pick<Exits, 'load' | 'call'>) {
    this.#task = task;
    this.#exits = exits;
  }

  /** A utility loads its exit once. A load module then keeps its storage until the utility ends. */
  async load<Name extends Exclude<ExitName, NucleusExitName>>(
    name: Name,
  ): Promise<Pick<LoadedExit<Name>, 'call'>> {
    const exit = await this.#exits.load(name);
    this.#task.onEnd(() => exit.release());
    return exit;
  }

  call<Name extends NucleusExitName>(name: Name, data: ExitData<Name>): ExitResult<Name> {
    return this.#exits.call(name, data);
  }
}
