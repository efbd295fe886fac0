import { Refusal } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';

/** For the message line: a message of the catalogue, or a hint in plain words. */
export type Notice = Message | string;

export interface ProblemOptions {
  /** Where the cursor goes. */
  readonly field?: string;
  /** What the notice alone does not tell. */
  readonly detail?: string;
}

/** A request that was not carried out. It is shown in red, and what was typed stays on the screen. */
export class Problem {
  constructor(
    readonly notice: Notice,
    readonly options: ProblemOptions = {},
  ) {}

  /** The same problem, with the cursor on `field` unless it has a place already. */
  at(field: string): Problem {
    return new Problem(this.notice, { ...this.options, field: this.options.field ?? field });
  }
}

/** How an action went. */
export type Outcome = Notice | Problem | undefined;

/** Returned by an action to close the screen from which it was called. */
export const LEAVE: unique symbol = Symbol('leave');

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- an action need not return anything
export type ActionResult = Outcome | typeof LEAVE | void;

/** What a command, function or key does. */
export type Action<Arguments extends unknown[]> = (
  ...args: Arguments
) => ActionResult | Promise<ActionResult>;

export function problem(notice: Notice, options?: ProblemOptions): Problem {
  return new Problem(notice, options);
}

/** Runs an action. A `Refusal` that the API throws becomes a problem. */
export async function attempt(action: Action<[]>): Promise<Outcome | typeof LEAVE> {
  try {
    return (await action()) ?? undefined;
  } catch (error) {
    if (error instanceof Refusal) {
      return problem(error.reason, { field: error.field });
    }
    throw error;
  }
}
