import type { Action, Dialog, StandardNotices } from '../toolkit/index.js';

/** An operator is a control user or, under applymod 6, anyone. */
export type Level = 'general' | 'operator' | 'administrator';

/** One line of UUTIL's menu. */
export interface UutilFunction {
  readonly code: string;
  readonly text: string;
  readonly level: Level;
  readonly notices?: Partial<StandardNotices>;
  readonly run: Action<[dialog: Dialog]>;
}
