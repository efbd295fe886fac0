import type { Input } from '@complete370/tn3270';
import type { Store, UnitOfWork } from '@complete370/vsam';
import { asAbend, type Abend } from '../programs/abend.js';
import type { Launch } from '../programs/launcher.js';
import type { MaybePromise } from '../programs/run-thread.js';
import { Display } from '../terminals/display.js';
import { InputBuffer } from '../terminals/input-buffer.js';
import type { Terminal } from '../terminals/terminal.js';
import type { CpuClock } from './cpu-clock.js';

export type Ending =
  /** `next` is a program to run in its place. */
  { readonly kind: 'normal'; readonly next?: Launch } | { readonly kind: 'abend'; readonly abend: Abend };

export type Cleanup = (ending: Ending) => MaybePromise<void>;

/** Unwinds a program whose end is already decided. It is no `Error`, since nothing went wrong. */
const ENDED: object = Object.freeze({ name: 'ProgramEnded' });

/** One run of a program at a terminal: its screen, its input and its unit of work. */
export class Task {
  readonly display: Display;
  input: InputBuffer;
  readonly #store: Pick<Store, 'begin'>;
  readonly #cleanups: Cleanup[] = [];
  readonly #interruptWaits: Set<() => void> = new Set();
  #work: UnitOfWork | undefined;
  #resume: ((input: Input) => void) | undefined;
  #ending: Ending | undefined;
  #announceEnding: (ending: Ending) => void = () => {};
  #isFinished: boolean = false;

  constructor(
    readonly launch: Launch,
    readonly terminal: Terminal,
    readonly clock: CpuClock,
    store: Pick<Store, 'begin'>,
  ) {
    this.#store = store;
    this.display = new Display(terminal);
    this.input = InputBuffer.ofLine(launch.line, terminal.codePage);
  }

  get isWaitingForInput(): boolean {
    return this.#resume !== undefined;
  }

  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  /** Everything that the program has changed since it last waited for the terminal. */
  get work(): UnitOfWork {
    if (this.#isFinished) {
      this.throwIfEnded();
    }
    return (this.#work ??= this.#store.begin());
  }

  /** Runs the program, then commits or backs out. It never rejects. */
  async run(program: () => Promise<void>): Promise<Ending> {
    const announced = new Promise<Ending>((resolve) => (this.#announceEnding = resolve));
    program().then(
      () => this.stop({ kind: 'normal' }),
      (error: unknown) => this.stop({ kind: 'abend', abend: asAbend(error) }),
    );
    return this.#finish(await announced);
  }

  /** Decides the end, unless that is done. The program notices at its next wait or slice. */
  stop(ending: Ending): void {
    if (this.#ending === undefined) {
      this.#ending = ending;
      this.#resume = undefined;
      this.#announceEnding(ending);
      this.#interruptWaits.forEach((interrupt) => interrupt());
    }
  }

  /** For the program itself. It has ended even if it catches what this throws. */
  end(ending: Ending): never {
    this.stop(ending);
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- see ENDED
    throw ENDED;
  }

  throwIfEnded(): void {
    if (this.#ending !== undefined) {
      this.end(this.#ending);
    }
  }

  /** Cleanups run in reverse order, before the last commit or back-out. */
  onEnd(cleanup: Cleanup): void {
    this.#cleanups.push(cleanup);
  }

  /** Waits for something, but no longer than the program lasts. */
  wait<Value>(event: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- see ENDED
      const interrupt = (): void => reject(ENDED);
      this.#interruptWaits.add(interrupt);
      void event.then(resolve, reject).then(() => this.#interruptWaits.delete(interrupt));
      if (this.#ending !== undefined) {
        interrupt();
      }
    });
  }

  async commit(): Promise<void> {
    const work = this.#work;
    this.#work = undefined;
    try {
      await work?.commit();
    } catch (error) {
      // What the program wrote last may announce the very change that was not kept.
      this.display.discard();
      this.stop({ kind: 'abend', abend: asAbend(error) });
      throw error;
    }
  }

  /** The commit comes first, so that the user never sees a result that a crash could undo. */
  async waitForInput(): Promise<Input> {
    this.throwIfEnded();
    if (this.#work !== undefined) {
      await this.commit();
      this.throwIfEnded();
    }
    this.display.flush(true);
    const input = await this.wait(new Promise<Input>((resume) => (this.#resume = resume)));
    this.display.noteInput(input.key === 'CLEAR');
    this.clock.restart();
    return input;
  }

  deliver(input: Input): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.(input);
  }

  async #finish(decided: Ending): Promise<Ending> {
    let ending = decided;
    const attempt = async (step: Cleanup): Promise<void> => {
      try {
        await step(ending);
      } catch (error) {
        ending = ending.kind === 'abend' ? ending : { kind: 'abend', abend: asAbend(error) };
      }
    };
    for (const cleanup of this.#cleanups.reverse()) {
      await attempt(cleanup);
    }
    this.#isFinished = true;
    await attempt(({ kind }) => (kind === 'normal' ? this.commit() : this.#work?.backOut()));
    return ending;
  }
}
