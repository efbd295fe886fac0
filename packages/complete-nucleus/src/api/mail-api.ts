import type { RoutingRefusal } from '../spool/routing.js';
import { newOrigin, type SpoolServices, type SpoolUser } from '../spool/spool-user.js';

export interface MessageOptions {
  /** From 1 to 16, and class 1 by default. */
  readonly classes?: readonly number[];
  /** Where an answer should go. */
  readonly replyTo?: string;
}

export type MessageRefusal = RoutingRefusal | 'tooLong';

/** A message that has its number and its receivers, and waits for its text. */
export interface DraftMessage {
  readonly number: number;
  /** False if that makes the text too long. */
  add(segment: string): boolean;
  send(): void;
}

const LONGEST_TEXT: number = 8000;
/** EBCDIC has two line ends, and NL is decoded as U+0085. */
const LINE_END: RegExp = /\r?\n|\u0085/;

/** Messages to terminals and users. They belong to the unit of work, and so leave at the commit. */
export class MailApi {
  readonly #user: SpoolUser;
  readonly #services: SpoolServices;

  constructor(user: SpoolUser, services: SpoolServices) {
    this.#user = user;
    this.#services = services;
  }

  /** MESGSW. A destination is a TID, a terminal, a terminal group or a user id. It gives the message's number. */
  async send(
    to: string | readonly string[],
    text: string,
    options?: MessageOptions,
  ): Promise<number | MessageRefusal> {
    const draft = await this.begin(to, options);
    if (typeof draft === 'string') {
      return draft;
    }
    if (!draft.add(text)) {
      return 'tooLong';
    }
    draft.send();
    return draft.number;
  }

  /** For a message in segments. */
  async begin(
    to: string | readonly string[],
    { classes = [1], replyTo }: MessageOptions = {},
  ): Promise<DraftMessage | RoutingRefusal> {
    const user = this.#user;
    const { routing, spool, delivery } = this.#services;
    const receivers = await routing.receiversOf(
      { kind: 'message', destinations: [to].flat(), classes },
      user.terminal,
    );
    if (typeof receivers === 'string') {
      return receivers;
    }
    const origin = await newOrigin(user, this.#services);
    let text = '';
    return {
      number: origin.number,
      add(segment) {
        const fits = text.length + segment.length <= LONGEST_TEXT;
        text += fits ? segment : '';
        return fits;
      },
      send() {
        const lines = text.split(LINE_END).map((line) => line.trimEnd());
        spool.add(
          { kind: 'message', ...origin, lineCount: lines.length, classes, receivers, replyTo },
          lines,
          user.work,
        );
        user.terminal.spooled += text.length;
        user.afterCommit(() => delivery.deliverTo(receivers));
      },
    };
  }
}
