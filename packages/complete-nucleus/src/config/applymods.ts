import { APPLYMOD, findApplymod, type ApplymodName } from '@complete370/messages/applymods';
import type { Sysparms } from '../generated/sysparms.js';

export class ApplymodError extends Error {
  override readonly name: string = 'ApplymodError';

  constructor(
    readonly number: number,
    readonly reason: 'unassigned' | 'not-online',
  ) {
    super(
      reason === 'unassigned'
        ? `Applymod ${number} is not assigned`
        : `Applymod ${number} cannot change while the nucleus runs; set it in the sysparms`,
    );
  }
}

/** The numbered switches of a running nucleus. */
export class Applymods {
  readonly #on: Set<number>;

  constructor({ applymods }: Pick<Sysparms, 'applymods'>) {
    this.#on = new Set(applymods.filter(({ on }) => on).map(({ number }) => number));
  }

  /** Those that are on, in ascending order. */
  get numbersOn(): number[] {
    return [...this.#on].sort((first, second) => first - second);
  }

  isOn(name: ApplymodName): boolean {
    return this.#on.has(APPLYMOD[name]);
  }

  /** Throws an `ApplymodError` for one that is not assigned or cannot change online. */
  set(number: number, on: boolean): void {
    const applymod = findApplymod(number);
    if (applymod === undefined || applymod.status === 'unassigned') {
      throw new ApplymodError(number, 'unassigned');
    }
    if (!applymod.online && on !== this.#on.has(number)) {
      throw new ApplymodError(number, 'not-online');
    }
    if (on) {
      this.#on.add(number);
    } else {
      this.#on.delete(number);
    }
  }
}

/** The warning for turning on an applymod that changes nothing. */
export function whyWithoutEffect(number: number): string | undefined {
  const applymod = findApplymod(number);
  if (applymod === undefined || applymod.status === 'unassigned') {
    return `Applymod ${number} is not assigned, and changes nothing`;
  }
  if (applymod.status === 'no-meaning-here') {
    return `Applymod ${number} has no meaning here: ${applymod.reason}`;
  }
  return undefined;
}
