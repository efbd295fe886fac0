import { RJE } from '@complete370/messages/groups/rje';
import { fail } from '../programs/abend.js';
import { newOrigin, type Origin, type SpoolServices, type SpoolUser } from '../spool/spool-user.js';

export const CARD_LENGTH: number = 80;

const MOST_CARDS: number = 100_000;
const JOB_CARD: RegExp = /^\/\/(\S{1,8}) +JOB(?: |$)/;

interface HeldJob {
  readonly origin: Origin;
  readonly cards: string[];
}

/** The internal reader. A job that is released belongs to the unit of work. */
export class JobsApi {
  readonly #user: SpoolUser;
  readonly #services: SpoolServices;
  #held: HeldJob | undefined;
  #isWatchingEnd: boolean = false;

  constructor(user: SpoolUser, services: SpoolServices) {
    this.#user = user;
    this.#services = services;
  }

  /** RJE. With `hold`, the cards of the next call belong to the same job. It gives the job's number, if it has cards. */
  async submit(
    cards: readonly string[],
    { hold = false }: { readonly hold?: boolean } = {},
  ): Promise<number | 'disallowed' | undefined> {
    if (this.#held === undefined && !this.#services.switches.RJE) {
      return 'disallowed';
    }
    if (cards.some((card) => card.length > CARD_LENGTH)) {
      fail(RJE.RJE0004, `A card has at most ${CARD_LENGTH} characters.`);
    }
    if (cards.length + (this.#held?.cards.length ?? 0) > MOST_CARDS) {
      fail(RJE.RJE0003, `A job has at most ${MOST_CARDS} cards.`);
    }
    if (this.#held === undefined && cards.length === 0) {
      return undefined;
    }
    const job = (this.#held ??= { origin: await newOrigin(this.#user, this.#services), cards: [] });
    cards.forEach((card) => job.cards.push(card.trimEnd()));
    if (!hold) {
      this.#release();
    } else if (!this.#isWatchingEnd) {
      this.#isWatchingEnd = true;
      this.#user.onEnd(({ kind }) => (kind === 'normal' ? this.#release() : undefined));
    }
    return job.origin.number;
  }

  #release(): void {
    if (this.#held === undefined) {
      return;
    }
    const { origin, cards } = this.#held;
    this.#held = undefined;
    const name = cards.flatMap((card) => JOB_CARD.exec(card)?.[1] ?? []).at(0) ?? origin.sender.program;
    this.#services.spool.add(
      { kind: 'job', ...origin, lineCount: cards.length, name },
      cards,
      this.#user.work,
    );
  }
}
