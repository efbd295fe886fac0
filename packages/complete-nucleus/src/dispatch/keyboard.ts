import type { AttentionKey } from '@complete370/tn3270';

/** The lines that PF keys stand for, by their number. After `/D ` a line is shown before it is entered. */
export type KeyAssignments = Readonly<Record<number, string | undefined>>;

/** What a program wants from its user's keys, and what they have done while it was running. */
export class Keyboard {
  /** SETEID: these keys are the program's, and do not turn pages. */
  wantedKeys: ReadonlySet<AttentionKey> = new Set();
  assignedKeys: KeyAssignments = {};
  /** Whether the program has used TESTAT. Attention cancels one that has not. */
  isWatched: boolean = false;
  hasAttention: boolean = false;
}
