import { StatementError, type Spot } from '../source/statement-error.js';

/** A symbol or a stretch of storage whose value may be needed before it is known. */
export interface Awaitable {
  waiters?: Set<() => void>;
}

/** Thrown when a value is not known yet. It is an error only where the value cannot be waited for. */
export class Unresolved extends StatementError {
  constructor(
    readonly awaited: readonly Awaitable[],
    /** The reason, which changes as the source is read on. */
    readonly describe: () => { cause: string; undefinedName: boolean },
    spot?: Spot,
  ) {
    super(describe().cause, spot);
  }
}
