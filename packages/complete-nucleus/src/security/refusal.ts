import type { Message } from '@complete370/messages/format';

/** A request for maintenance was turned down, and nothing has changed. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    /** For the message line of a screen. */
    readonly reason: Message,
    /** The setting at fault, for the cursor. */
    readonly field?: string,
  ) {
    super(reason.text);
  }
}
