import type { MaybePromise } from '../programs/run-thread.js';
import type { Thread } from '../programs/thread.js';
import type { OsHost } from './host.js';

/** A program or an exit that the system has given control to. MVS calls this a request block. */
export interface Level {
  /** They run when it returns, abends or is replaced by XCTL. */
  readonly cleanups: (() => void)[];
  /** For the module that XCTL has brought in. */
  releaseModule?: () => void;
}

export function runCleanups({ cleanups }: Level): void {
  while (cleanups.length > 0) {
    cleanups.pop()?.();
  }
}

/** What an SVC is served with. It stays the same for the whole run of the program. */
export interface OsContext {
  readonly thread: Thread;
  readonly host: OsHost;
  readonly level: Level;
  /** The thread's one instance of a class, made on first use. */
  state<State>(kind: new (context: OsContext) => State): State;
  /** Runs from the current PSW, on a new level, until that code returns to the system. */
  runLevel(): Promise<void>;
}

/** The operands are in the registers, and the PSW points past the SVC. It throws an `Abend` to fail. */
export type Service = (context: OsContext) => MaybePromise<void>;

/** By SVC number. */
export type ServiceTable = Readonly<Record<number, Service | undefined>>;
