import type { CodePage } from '@complete370/ebcdic';
import type { Store } from '../store/store.js';
import type { Allocations } from './files/allocations.js';

export interface Progress {
  readonly records: number;
  /** How much of the input has been read, from 0 to 1, if its size is known. */
  readonly fraction: number | undefined;
  /** True in a command's last report. */
  readonly done: boolean;
}

/** What a command works with. */
export interface Context {
  readonly store: Store;
  readonly codePage: CodePage;
  readonly allocations: Allocations;
  readonly print: (line: string) => void;
  readonly progress: (progress: Progress) => void;
  /** Called before data is deleted or overwritten. It throws if the data must be kept. */
  readonly beforeLossOf?: (name: string) => void;
}
