import type { ApplymodName } from '@complete370/messages/applymods';
import type { Message } from '@complete370/messages/format';
import type { Applymods } from '../config/applymods.js';
import type { Sysparms } from '../config/sysparms.js';
import { calendarDate, clockTime } from '../operator/clock-text.js';
import type { ConsoleLog } from '../operator/console-log.js';

export interface SystemApiServices {
  readonly sysparms: Pick<Sysparms, 'installation' | 'patchCharacter'>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly console: Pick<ConsoleLog, 'format'>;
}

/** The nucleus's identity, and the site's ways of putting things. */
export class SystemApi {
  readonly #services: SystemApiServices;

  constructor(services: SystemApiServices) {
    this.#services = services;
  }

  get installation(): string {
    return this.#services.sysparms.installation;
  }

  get patchCharacter(): string {
    return this.#services.sysparms.patchCharacter;
  }

  isOn(applymod: ApplymodName): boolean {
    return this.#services.applymods.isOn(applymod);
  }

  /** `COMGGGNNNN-S text`. */
  format(message: Message): string {
    return this.#services.console.format(message);
  }

  timeOf(moment: Date): string {
    return clockTime(moment);
  }

  dateOf(moment: Date): string {
    return calendarDate(moment, this.isOn('europeanDates'));
  }
}
