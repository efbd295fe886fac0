import { findInterruptionAbend } from '@complete370/messages/abend-codes';
import { abendSite } from './abend-report.js';
import { Abend, asAbend } from './abend.js';
import { hex } from './bytes.js';
import { LOW_STORAGE_BYTES, MonitorCall } from './low-storage.js';
import { simulatePrivileged } from './privileged-instructions.js';
import type { Thread } from './thread.js';

/** Most calls finish at once; returning no promise spares them a trip through the event loop. */
export type MaybePromise<Value> = Value | Promise<Value>;

/** What a running module needs from the system that it runs under, online or in batch. */
export interface Supervisor {
  /** Serves an SVC instruction. */
  call(number: number): MaybePromise<void>;
  /** Called between slices. It may hold the program back, or end it by throwing. */
  pace(): MaybePromise<void>;
}

/** About a millisecond of interpreted code. */
const SLICE_INSTRUCTIONS: number = 50_000;

const PROTECTION: number = 4;
const ADDRESSING: number = 5;

/** Runs from the current PSW until the program returns. An `Abend` that it throws knows its site. */
export async function runThread(thread: Thread, supervisor: Supervisor): Promise<void> {
  const { cpu } = thread;
  let instruction = cpu.psw.address;
  try {
    for (;;) {
      const { watcher } = thread;
      const stop =
        watcher === undefined ? cpu.run(SLICE_INSTRUCTIONS) : await watcher.run(SLICE_INSTRUCTIONS);
      instruction = cpu.psw.address - (stop.kind === 'budget' ? 0 : cpu.instructionLength);
      if (
        stop.kind === 'check' &&
        !(thread.isPrivileged && simulatePrivileged(cpu, stop.code, instruction))
      ) {
        throw programCheck(stop.code);
      }
      if (stop.kind === 'svc') {
        if (stop.number === MonitorCall.Exit) {
          return;
        }
        // The entry stubs are the system's code; a failure belongs to the instruction that called them.
        const isStub = stop.number === MonitorCall.ByCall || stop.number === MonitorCall.ByBranch;
        if (isStub || instruction < LOW_STORAGE_BYTES) {
          instruction = thread.addressIn(cpu.gpr[14]) - 2;
        }
        const call = supervisor.call(stop.number);
        if (call !== undefined) {
          await call;
        }
      }
      const pause = supervisor.pace();
      if (pause !== undefined) {
        await pause;
      }
    }
  } catch (error) {
    const failure = withSite(error, thread, instruction);
    thread.onFailure?.(failure);
    if (thread.watcher !== undefined) {
      await thread.watcher.fail(failure, instruction);
    }
    throw failure;
  }
}

export function programCheck(code: number): Abend {
  // With virtual storage, an address that the program does not have is an S0C4 as well.
  const seen = code === ADDRESSING ? PROTECTION : code;
  const abend = Abend.system(findInterruptionAbend(seen)?.code.slice(1) ?? `0C${hex(seen & 0xf, 1)}`);
  abend.interruption = seen;
  return abend;
}

function withSite(error: unknown, thread: Thread, instruction: number): unknown {
  if (!(error instanceof Error)) {
    return error;
  }
  const abend = asAbend(error);
  abend.site ??= abendSite(thread, instruction);
  return abend;
}
