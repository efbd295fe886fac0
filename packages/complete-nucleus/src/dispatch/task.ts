import { ABS } from '@complete370/messages/groups/abs';
import type { Input } from '@complete370/tn3270';
import type { LockOwner, UnitOfWork } from '@complete370/vsam';
import { Abend } from '../programs/abend.js';
import type { Launch } from '../programs/launcher.js';
import { createDisplay } from '../terminals/create-display.js';
import type { Display } from '../terminals/display.js';
import { InputBuffer } from '../terminals/input-buffer.js';
import type { LevelView } from '../terminals/level-view.js';
import type { Terminal } from '../terminals/terminal.js';
import { CpuClock, type Turns } from './cpu-clock.js';
import { abendBy, cleanUp, ENDED, type Cleanup, type Ending } from './ending.js';
import { Keyboard } from './keyboard.js';
import { TaskWork, type WorkStore } from './task-work.js';
import { ThreadClaim } from './thread-claim.js';
import { noUsage, type Usage } from './usage.js';

export type { Ending };

/** Why a user will never answer: the monitor has cancelled the program, or the line has dropped. */
export type Interruption = 'cancelled' | 'disconnected';

/** How long a program may take to clean up after an interruption. */
const CLEANUP_MS: number = 3000;

/** One run of a program at a terminal: its screen, its input and its unit of work. */
export class Task {
  display: Display;
  /** Its COM-PASS level. An attached program has none. */
  level: { readonly number: number; readonly view: LevelView } | undefined;
  readonly keyboard: Keyboard = new Keyboard();
  /** Takes the next record, while the terminal owes the answer to a read command. */
  onReply: ((record: Uint8Array) => void) | undefined;
  readonly clock: CpuClock;
  readonly claim: ThreadClaim;
  readonly usage: Usage = noUsage();
  readonly startedAt: number = Date.now();
  input: InputBuffer;
  readonly #work: TaskWork;
  readonly #cleanups: Cleanup[] = [];
  readonly #lastCleanups: Cleanup[] = [];
  /** Each rejects one of the program's waits. */
  readonly #waits: ((ended: object) => void)[] = [];
  #resume: ((input: Input | Interruption) => void) | undefined;
  #asking: Display | undefined;
  #use: ((answer: Input | Interruption) => unknown) | undefined;
  #interruption: Interruption | undefined;
  #ending: Ending | undefined;
  #announceEnding: (ending: Ending) => void = () => {};
  #isFinished: boolean = false;

  constructor(
    readonly launch: Launch,
    readonly terminal: Terminal,
    turns: Turns,
    store: WorkStore,
  ) {
    const { subgroup, taskGroup } = launch.placement;
    this.clock = new CpuClock(turns, taskGroup, subgroup.options.cpuTimeSeconds, this.usage);
    this.claim = new ThreadClaim(subgroup, launch.name, terminal.id, this.usage);
    this.#work = new TaskWork(store);
    this.display = createDisplay(terminal);
    this.input = InputBuffer.ofLine(launch.line, terminal);
    terminal.programName = launch.name;
  }

  get isWaitingForInput(): boolean {
    return this.#resume !== undefined;
  }

  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  /** Its cleanups have run. */
  get isFinished(): boolean {
    return this.#isFinished;
  }

  get ending(): Ending | undefined {
    return this.#ending;
  }

  get isInterrupted(): boolean {
    return this.#interruption !== undefined;
  }

  /** Whether a back-out could undo anything. */
  get hasUncommittedWork(): boolean {
    return this.#work.begun !== undefined;
  }

  get uncommittedBytes(): number {
    return this.#work.begun?.pendingBytes ?? 0;
  }

  /** Everything that the program has changed since it last waited for the terminal. */
  get work(): UnitOfWork {
    if (this.#isFinished) {
      this.throwIfEnded();
    }
    return this.#work.unit;
  }

  /** The program's named locks. They outlast its commits, and are freed at its end. */
  get locks(): LockOwner {
    return this.#work.locks;
  }

  get holdsLocks(): boolean {
    return this.#work.holdsLocks;
  }

  /** Runs the program, then commits or backs out. It never rejects. */
  async run(program: () => Promise<void>): Promise<Ending> {
    const announced = new Promise<Ending>((resolve) => (this.#announceEnding = resolve));
    this.usage.transactions++;
    (this.#takeThread()?.then(program) ?? program()).then(
      () => this.stop({ kind: 'normal' }),
      (error: unknown) => this.stop(abendBy(error)),
    );
    return this.#finish(await announced);
  }

  /** Decides the end, unless that is done. The program notices at its next wait or slice. */
  stop(ending: Ending): void {
    if (this.#ending === undefined) {
      this.#ending = ending;
      this.#announceEnding(ending);
      this.#waits.forEach((interrupt) => interrupt(ENDED));
      this.deliver('cancelled');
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

  /** An internal cancel. A program that waits for its user may clean up; any other ends at once. */
  cancel(reason: Interruption): void {
    if (this.#resume === undefined) {
      const abend = Abend.with(({ program }) => ABS.ABS0003({ program, operatorKind: 'COMPUTER' }));
      return this.isInterrupted ? undefined : this.stop({ kind: 'abend', abend });
    }
    this.#interruption = reason;
    const timer = setTimeout(() => this.stop(this.#overrun()), CLEANUP_MS);
    this.onEnd(() => clearTimeout(timer));
    this.deliver(reason);
  }

  /** After an interruption a program may only end: it may not write, wait or roll out. */
  throwIfInterrupted(): void {
    this.throwIfEnded();
    if (this.isInterrupted) {
      this.end(this.#overrun());
    }
  }

  /** Cleanups run in reverse order, before the last commit or back-out. */
  onEnd(cleanup: Cleanup): void {
    this.#cleanups.push(cleanup);
  }

  /** For changes outside the unit of work, which must be on disk as early as it is. */
  onCommit(action: () => Promise<void>): void {
    this.#work.onCommit(action);
  }

  /** Runs once, when the present unit of work is on disk. It must not reject. */
  afterCommit(action: () => Promise<void>): void {
    this.#work.afterCommit(action);
  }

  /** These run after the last commit or back-out. */
  afterEnd(cleanup: Cleanup): void {
    this.#lastCleanups.push(cleanup);
  }

  /** Waits for something, but no longer than the program lasts. */
  wait<Value>(event: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#waits.push(reject);
      void event.then(resolve, reject).then(() => this.#waits.splice(this.#waits.indexOf(reject), 1));
      this.throwIfEnded();
    });
  }

  /** Waits without a thread, and so earns a new CPU allowance. */
  async rollOut<Value>(event: Promise<Value>): Promise<Value> {
    this.throwIfInterrupted();
    this.claim.giveUp();
    try {
      return await this.wait(event);
    } finally {
      const queueing = this.hasEnded ? undefined : this.#takeThread();
      if (queueing !== undefined) {
        await queueing;
      }
    }
  }

  async commit(): Promise<void> {
    try {
      await this.#work.commit();
    } catch (error) {
      // What the program wrote last may announce the very change that was not kept.
      this.display.discard();
      this.stop(abendBy(error));
      throw error;
    }
  }

  /** An interruption ends the program. */
  async waitForInput(): Promise<Input> {
    return this.waitForAnswer((answer) =>
      typeof answer === 'string' ? this.end({ kind: 'normal' }) : answer,
    );
  }

  /** The commit comes first, so that the user never sees a result that a crash could undo. */
  waitForAnswer<Result>(use: (answer: Input | Interruption) => Result): Promise<Result> {
    const { heldLines, beforeInvitation } = this.terminal;
    const isReady = !this.hasUncommittedWork && heldLines.length === 0 && beforeInvitation === undefined;
    return isReady ? this.#answerTo(this.display, use) : this.#answerAfterPreliminaries().then(use);
  }

  deliver(input: Input | Interruption): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.(input);
  }

  async #answerAfterPreliminaries(): Promise<Input | Interruption> {
    this.throwIfInterrupted();
    if (this.hasUncommittedWork) {
      await this.commit();
      this.throwIfEnded();
    }
    const { heldLines, size, beforeInvitation } = this.terminal;
    if (beforeInvitation !== undefined && this.level?.view.isShown) {
      await this.wait(beforeInvitation());
    }
    while (heldLines.length > 0 && this.display.replacesScreen && this.level?.view.isShown) {
      const interlude = this.level.view.createDisplay();
      interlude.addLines(this.terminal.takeHeldLines(size.rows - 1));
      const answer = await this.#answerTo(interlude, (given) => given);
      if (typeof answer === 'string') {
        return answer;
      }
    }
    return this.#answerTo(this.display, (given) => given);
  }

  /** Every round trip comes this way, so it takes the next step as `use`, and does without `rollOut`. */
  #answerTo<Result>(display: Display, use: (answer: Input | Interruption) => Result): Promise<Result> {
    this.throwIfInterrupted();
    display.flush(true);
    this.claim.giveUp();
    this.#asking = display;
    this.#use = use;
    return new Promise<Input | Interruption>((resume) => (this.#resume = resume)).then(
      this.#afterAnswer,
    ) as Promise<Result>;
  }

  /** Made once, as are the other steps after a wait: the collector has to copy all that each wait makes anew. */
  readonly #afterAnswer = (answer: Input | Interruption): unknown => {
    this.throwIfEnded();
    const queueing = this.#takeThread();
    return queueing === undefined ? this.#useAnswer(answer) : queueing.then(() => this.#useAnswer(answer));
  };

  #useAnswer(answer: Input | Interruption): unknown {
    this.#asking?.noteInput(typeof answer === 'string' || answer.key === 'CLEAR');
    this.keyboard.hasAttention = false;
    this.usage.transactions++;
    return this.#use?.(answer);
  }

  #takeThread(): Promise<void> | undefined {
    const queueing = this.claim.take();
    if (queueing === undefined) {
      this.clock.restart();
      return undefined;
    }
    return this.wait(queueing)
      .then(() => this.throwIfEnded())
      .then(() => this.clock.restart());
  }

  #overrun(): Ending {
    const abend = Abend.with(({ program }) => ABS.ABS0016({ program, tid: this.terminal.id }));
    return { kind: 'abend', abend };
  }

  async #finish(decided: Ending): Promise<Ending> {
    const cleaned = await cleanUp(decided, this.#cleanups.reverse());
    this.#isFinished = true;
    // A program that overlooks an interruption would otherwise commit what its user never confirmed.
    const settled = await cleanUp(cleaned, [
      ({ kind }) => (kind === 'normal' && !this.isInterrupted ? this.commit() : this.#work.begun?.backOut()),
      () => this.#work.unlockAll(),
    ]);
    const ending = await cleanUp(settled, this.#lastCleanups);
    this.claim.end();
    return ending;
  }
}
