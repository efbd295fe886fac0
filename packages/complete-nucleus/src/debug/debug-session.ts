import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CodePage } from '@complete370/ebcdic';
import { DBG } from '@complete370/messages/groups/dbg';
import type { LevelsApi } from '../api/levels-api.js';
import { LEVEL_NUMBERS } from '../dispatch/com-pass-settings.js';
import type { Task } from '../dispatch/task.js';
import { hex } from '../programs/bytes.js';
import type { ResidentProgram } from '../programs/resident-programs.js';
import type { AccessControl } from '../security/access-control.js';
import type { AccessRequest } from '../security/access.js';
import { Refusal } from '../security/refusal.js';
import type { TerminalTable } from '../terminals/terminal-table.js';
import type { Terminal } from '../terminals/terminal.js';
import { Breakpoints, type Breakpoint, type BreakpointRequest } from './breakpoints.js';
import { DebugModule } from './debug-module.js';
import type { Debugger, Observer, TestTarget } from './debugger.js';
import { WatchedProgram, type RunningModule, type TestProgram } from './test-program.js';
import { readBytes } from './thread-storage.js';
import type { Halt, Stride, Tracing } from './watcher.js';

export interface DebugSessionServices {
  readonly debugger: Debugger;
  readonly terminals: Pick<TerminalTable, 'find' | typeof Symbol.iterator>;
  readonly access: Pick<AccessControl, 'permits' | 'wouldPermit'>;
  readonly residents: Iterable<ResidentProgram>;
  readonly systemArea: Uint8Array;
  readonly codePage: CodePage;
}

/** One debugger's hold on one level of one terminal. What it turns down is a `Refusal`. */
export class DebugSession {
  readonly tracing: Tracing = { calls: false, instructions: false };
  readonly #task: Task;
  readonly #levels: LevelsApi;
  readonly #services: DebugSessionServices;
  readonly #breakpoints: Breakpoints = new Breakpoints();
  readonly #observer: Observer & { testTarget: TestTarget | undefined };
  #watched: WatchedProgram | undefined;
  /** A program on the test level that this user may not debug. */
  #barred: Task | undefined;
  #reported: Halt | undefined;
  #isListening: boolean = false;

  constructor(task: Task, levels: LevelsApi, services: DebugSessionServices) {
    this.#task = task;
    this.#levels = levels;
    this.#services = services;
    this.#observer = {
      terminal: task.terminal,
      testTarget: undefined,
      noteStart: (running) => this.#attach(running),
      noteEnd: (ended) => [this.#watched?.task, this.#barred].includes(ended) && this.#detach(),
    };
    services.debugger.sessions.add(this.#observer);
    task.onEnd(() => {
      services.debugger.sessions.delete(this.#observer);
      this.#detach();
    });
  }

  /** None until one is chosen, and after its line has dropped. */
  get target(): { readonly id: number; readonly name: string; readonly level: number } | undefined {
    const { terminal, level = 0 } = this.#observer.testTarget ?? {};
    const isThere = terminal !== undefined && this.#services.terminals.find(terminal.id) === terminal;
    return isThere ? { id: terminal.id, name: terminal.name, level } : undefined;
  }

  /** The load module that is running on the test level. */
  get program(): TestProgram | undefined {
    return this.#watched;
  }

  /** Whether a program runs there that this user may not debug. */
  get isBarred(): boolean {
    return this.#barred !== undefined;
  }

  /** Those that the program has loaded, and then the resident ones. */
  get modules(): DebugModule[] {
    const loaded = this.#watched?.thread.modules ?? [];
    const others = this.#residents.filter(({ module }) => !loaded.some((each) => each.module === module));
    return [...loaded, ...others].map(
      ({ module, address }) => new DebugModule(module, this.#services.codePage, address),
    );
  }

  get breakpoints(): Breakpoint[] {
    return this.#breakpoints.list(this.#watched?.thread);
  }

  /** The terminal goes by its number or its name, and 0 is none. A level is 1 to 9, or 0 without COM-PASS. */
  select(wanted: number | string, level: number): void {
    if (this.target !== undefined && this.#breakpoints.size > 0) {
      throw new Refusal(DBG.DBG0057({ item: 'With breakpoints set, the test session' }));
    }
    const target = wanted === 0 ? undefined : { terminal: this.#terminal(wanted), level };
    if (target !== undefined) {
      this.#checkTarget(target);
    }
    this.#detach();
    this.#observer.testTarget = target;
    const running = target && this.#services.debugger.runningAt(target);
    if (running !== undefined) {
      this.#attach(running);
    }
  }

  /** Gives its id. */
  addBreakpoint(request: BreakpointRequest): string {
    if (this.target === undefined) {
      throw new Refusal(DBG.DBG0050());
    }
    if (request.offset % 2 !== 0 || request.offset < 0) {
      throw new Refusal(DBG.DBG0065({ location: hex(request.offset, 1) }));
    }
    return this.#breakpoints.add(request);
  }

  /** False if the program is sitting on it. It then goes when the program does. */
  removeBreakpoint(number: number): boolean {
    return this.#breakpoints.remove(number);
  }

  /** As the program sees them. Bytes that are not allocated have no value. */
  read(address: number, length: number): (number | undefined)[] {
    const shared = { systemArea: this.#services.systemArea, residents: this.#residents };
    return readBytes(this.#watched?.thread, shared, { address, length });
  }

  /** Lets the stopped program go on. Unless it soon stops again, one at this terminal gets the screen. */
  async go(stride?: Stride): Promise<void> {
    if (this.#watched?.halt === undefined) {
      throw new Refusal(DBG.DBG0008());
    }
    this.#watched.resume(stride);
    await this.#follow();
  }

  /** Starts `*NAME data` on the test level, which must be a free one of this terminal. Then it is like `go`. */
  async start(line: string): Promise<void> {
    const { target } = this;
    if (target?.id !== this.#task.terminal.id) {
      throw new Refusal(DBG.DBG0015());
    }
    const refusal = await this.#levels.start(line, target.level);
    if (refusal !== undefined) {
      throw new Refusal(refusal);
    }
    await this.#follow();
  }

  /** The stop that the program has come to since the last call. */
  takeNewHalt(): Halt | undefined {
    const halt = this.#watched?.halt;
    const isNew = halt !== this.#reported;
    this.#reported = halt;
    return isNew ? halt : undefined;
  }

  /** While `wait` waits for the debugger's user, a stop ends the wait as an empty Enter would. */
  async listening<Value>(wait: () => Promise<Value>): Promise<Value> {
    this.#isListening = true;
    try {
      return await wait();
    } finally {
      this.#isListening = false;
    }
  }

  get #residents(): ResidentProgram[] {
    const { residents, access } = this.#services;
    return [...residents].filter(({ name }) =>
      access.wouldPermit(this.#task.terminal, { resourceClass: 'PROGRAM', resource: name, level: 'READ' }),
    );
  }

  async #follow(): Promise<void> {
    const { target } = this;
    await this.#task.rollOut(nextTurn().then(() => this.#watched?.settle()));
    if (target?.id === this.#task.terminal.id && this.#watched?.halt === undefined) {
      await this.#levels.show(target.level);
    }
  }

  #terminal(wanted: number | string): Terminal {
    const terminal = [...this.#services.terminals].find(({ id, name }) => id === wanted || name === wanted);
    if (terminal === undefined) {
      throw new Refusal(DBG.DBG0010({ terminal: wanted }));
    }
    return terminal;
  }

  #checkTarget({ terminal, level }: TestTarget): void {
    const own = this.#task.terminal;
    if (!this.#mayReach(terminal)) {
      throw new Refusal(DBG.DBG0015());
    }
    if (level !== 0 && !LEVEL_NUMBERS.includes(level)) {
      throw new Refusal(DBG.DBG0031({ level }));
    }
    if (terminal === own && level === this.#levels.own) {
      throw new Refusal(DBG.DBG0048());
    }
    if (level === 0 && this.#levels.at(terminal.id).isStacking) {
      throw new Refusal(DBG.DBG0071());
    }
    for (const other of this.#services.debugger.sessions) {
      const isRival = other !== this.#observer && other.testTarget?.terminal === terminal;
      if (isRival && (other.terminal !== own || other.testTarget?.level === level)) {
        throw new Refusal(DBG.DBG0049({ tid: terminal.id, debuggerTid: other.terminal.id }));
      }
    }
  }

  /** A patched program acts with its user's rights, so only a control user may reach another. */
  #mayReach(terminal: Terminal): boolean {
    const own = this.#task.terminal;
    const user = terminal.logon?.user;
    const request: AccessRequest = {
      resourceClass: 'DEBUG',
      resource: user?.id ?? terminal.name,
      level: 'UPDATE',
    };
    return (
      terminal === own ||
      (this.#services.access.permits(own, request) && (this.#isControlUser || !user?.control))
    );
  }

  get #isControlUser(): boolean {
    return this.#task.terminal.logon?.user.control ?? false;
  }

  /** Access is asked for again, since another user may have logged on there. */
  #attach(running: RunningModule): void {
    const { task, thread } = running;
    this.#detach();
    if (!this.#mayReach(task.terminal) || (thread.isPrivileged && !this.#isControlUser)) {
      this.#barred = task;
      return;
    }
    this.#watched = new WatchedProgram(running, {
      breakpoints: this.#breakpoints,
      tracing: this.tracing,
      sharedLevels: task.terminal === this.#task.terminal ? this.#levels : undefined,
      onHalt: () => this.#isListening && this.#task.deliver({ key: 'ENTER', fields: [] }),
    });
  }

  #detach(): void {
    if (this.#watched !== undefined) {
      this.#watched.detach();
      this.#breakpoints.noteProgramEnd();
    }
    this.#watched = this.#barred = undefined;
  }
}
