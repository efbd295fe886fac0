import { setTimeout as sleep } from 'node:timers/promises';
import { OPC } from '@complete370/messages/groups/opc';
import type { Sessions } from '../dispatch/sessions.js';
import type { Task } from '../dispatch/task.js';
import type { Workload } from '../dispatch/workload.js';
import type { ConsoleLog } from './console-log.js';
import type { FaultReporter } from './fault-report.js';

export interface ShutdownServices {
  readonly sessions: Pick<Sessions, 'ignoreInput' | 'peak'>;
  readonly workload: Workload;
  readonly console: Pick<ConsoleLog, 'log'>;
  readonly reportFault: FaultReporter;
  /** How long each stage may take. */
  readonly patienceMs: number;
}

const POLL_MS: number = 10;
const REMINDER_MS: number = 2000;
/** What a forced shutdown still gives cancelled programs, to back out. */
const FORCED_PATIENCE_MS: number = 500;

/** EOJ. Each stage is bounded in time, and one that fails does not stop the next. */
export class Shutdown {
  /** Resolves when all is over. */
  readonly stopped: Promise<void>;
  readonly #services: ShutdownServices;
  readonly #closers: (() => unknown)[] = [];
  readonly #finishers: (() => unknown)[] = [];
  #announceStop: (run: Promise<void>) => void = () => {};
  #isStopping: boolean = false;
  #isForced: boolean = false;

  constructor(services: ShutdownServices) {
    this.#services = services;
    this.stopped = new Promise((resolve) => (this.#announceStop = resolve));
  }

  get isStopping(): boolean {
    return this.#isStopping;
  }

  /** Runs once the programs are quiet: for what lets work in. */
  closeFirst(close: () => unknown): void {
    this.#closers.push(close);
  }

  /** Runs once the programs have ended: for what they write to. */
  closeLast(close: () => unknown): void {
    this.#finishers.push(close);
  }

  /** Force also hurries a shutdown that is under way. */
  begin(force: boolean): Promise<void> {
    const { console } = this.#services;
    if (!this.#isStopping) {
      this.#isStopping = true;
      console.log(OPC.OPC0030());
      this.#announceStop(this.#run());
    }
    if (force && !this.#isForced) {
      this.#isForced = true;
      console.log(OPC.OPC0068());
    }
    return this.stopped;
  }

  async #run(): Promise<void> {
    const { sessions, workload, console } = this.#services;
    sessions.ignoreInput();
    // The answer to EOJ goes out first.
    await sleep(0);
    await this.#awaitEnd(() => [...workload].filter(isBusy).length, 0);
    if (![...workload].some(isBusy)) {
      console.log(OPC.OPC0053());
    }
    await this.#carryOut(this.#closers);
    [...workload].forEach((task) => task.cancel('cancelled'));
    await this.#awaitEnd(() => workload.size, FORCED_PATIENCE_MS);
    await this.#carryOut(this.#finishers);
    console.log(OPC.OPC0095({ count: sessions.peak }));
    console.log(OPC.OPC0096({ count: workload.peak }));
    console.log(OPC.OPC0031());
  }

  async #awaitEnd(remaining: () => number, forcedPatienceMs: number): Promise<void> {
    const { console, patienceMs } = this.#services;
    const start = performance.now();
    let reminders = 0;
    for (let count = remaining(); count > 0; count = remaining()) {
      const waited = performance.now() - start;
      if (waited >= (this.#isForced ? forcedPatienceMs : Math.max(patienceMs, forcedPatienceMs))) {
        return;
      }
      if (waited > (reminders + 1) * REMINDER_MS) {
        reminders++;
        console.log(OPC.OPC0069({ count }));
      }
      await sleep(POLL_MS);
    }
  }

  async #carryOut(steps: readonly (() => unknown)[]): Promise<void> {
    for (const step of steps) {
      let isPending = true;
      void Promise.resolve()
        .then(step)
        .catch((error: unknown) => this.#services.reportFault('The shutdown', error))
        .finally(() => (isPending = false));
      await new Promise(setImmediate);
      await this.#awaitEnd(() => Number(isPending), FORCED_PATIENCE_MS);
    }
  }
}

function isBusy({ claim }: Task): boolean {
  return claim.state === 'running' || claim.state === 'queued';
}
