import type { Notice } from '../../toolkit/index.js';
import type { Workbench } from '../workbench.js';

/** In upper case. One that was left out, or given as the default character, is undefined. */
export type Operands = readonly (string | undefined)[];

/** What the commands that steer the conversation need of it. */
export interface Steering {
  turnPage(direction: 1 | -1): void;
  showHelp(): Promise<void>;
  confirm(): void;
  recall(): void;
  leaveScreen(): Notice | undefined;
  runProfile(name: string, ddName: string): Promise<void>;
}

type Run<Result> = (bench: Workbench, operands: Operands, steering: Steering) => Result | Promise<Result>;

export interface DebugCommand {
  /** Its capitals are the shortest form. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Each word is an operand, and one in brackets is optional. A last one with dots is the rest, as typed. */
  readonly operands?: string;
  readonly summary: string;
  /** It lets the tested program run, so it is skipped after a failure on the same line. */
  readonly isIrrevocable?: boolean;
  /** Command delimiters are part of its last operand. */
  readonly takesWholeLine?: boolean;
  readonly run: Run<Notice | undefined> | Run<void>;
}
