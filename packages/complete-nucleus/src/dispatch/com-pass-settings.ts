import type { UserPreferences } from '../security/users.js';

export const LEVEL_NUMBERS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** A program's start on a level. */
export interface LevelStart {
  readonly level: number;
  readonly program: string;
  /** `*NAME data`. */
  readonly line: string;
}

/** How COM-PASS works for a user, from the logon to the logoff. */
export interface ComPassSettings {
  /** That of the user's record, until it is set. */
  mode?: UserPreferences['mode'];
  /** DISABLE: no program takes a level, and none is followed by the menu. */
  isDisabled?: boolean;
  /** LEVEL=: where the next program starts. */
  nextLevel?: number;
  onStart?: (start: LevelStart) => void;
  /** Runs before the logon ends, however it ends. */
  onLogOff?: () => Promise<void>;
}
