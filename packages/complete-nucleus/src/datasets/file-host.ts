import type { LockOwner, Store, UnitOfWork } from '@complete370/vsam';
import type { Abend } from '../programs/abend.js';
import type { MaybePromise } from '../programs/run-thread.js';

/** What files need from the place where a program runs: a nucleus, or a batch run. */
export interface FileHost {
  readonly isOnline: boolean;
  store(): MaybePromise<Store>;
  /** The unit of work of the moment, which an abend backs out. */
  work(): MaybePromise<UnitOfWork>;
  commit(): Promise<void>;
  /** Online, for what must be committed along with the unit of work. */
  onCommit?(action: () => Promise<void>): void;
  locks(): MaybePromise<LockOwner>;
  onEnd(cleanup: () => MaybePromise<void>): void;
  wait<Value>(event: Promise<Value>): Promise<Value>;
  /** Online, asks the security systems, which audit a refusal. */
  permits?(dataSet: string, level: 'READ' | 'UPDATE'): boolean;
  /** Online, makes sure of the end even if the program catches the abend. */
  stop?(abend: Abend): void;
}
