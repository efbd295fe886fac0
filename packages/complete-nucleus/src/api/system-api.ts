import type { ApplymodName } from '@complete370/messages/applymods';
import type { Message } from '@complete370/messages/format';
import type { Applymods } from '../config/applymods.js';
import type { Sysparms } from '../config/sysparms.js';
import { settleKeys, type ComPassKeys } from '../dispatch/com-pass-keys.js';
import { calendarDate, clockTime, secondsText } from '../operator/clock-text.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { dateAndTime, type DateAndTime } from './date-forms.js';

export interface SystemApiServices {
  readonly sysparms: Pick<Sysparms, 'installation' | 'patchCharacter'> & ComPassKeys;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly console: Pick<ConsoleLog, 'format'>;
}

/** The terminal for which messages are worded. */
export interface LanguageReader {
  readonly logon?: { readonly user: { readonly language: number } };
}

/** The nucleus's identity, and the site's ways of putting things. */
export class SystemApi {
  readonly #services: SystemApiServices;
  readonly #reader: LanguageReader | undefined;

  constructor(services: SystemApiServices, reader?: LanguageReader) {
    this.#services = services;
    this.#reader = reader;
  }

  get installation(): string {
    return this.#services.sysparms.installation;
  }

  get patchCharacter(): string {
    return this.#services.sysparms.patchCharacter;
  }

  /** The keys and characters of COM-PASS, after any clash between them has been settled. */
  get keys(): ComPassKeys {
    return settleKeys(this.#services.sysparms).keys;
  }

  isOn(applymod: ApplymodName): boolean {
    return this.#services.applymods.isOn(applymod);
  }

  /** `COMGGGNNNN-S text`, in the user's language. */
  format(message: Message): string {
    return this.#services.console.format(message, this.#reader?.logon?.user.language);
  }

  /** DATE, DATEJ and TIME. */
  now(): DateAndTime {
    return dateAndTime(new Date(), this.isOn('centuryInDates'));
  }

  timeOf(moment: Date): string {
    return clockTime(moment);
  }

  secondsOf(milliseconds: number): string {
    return secondsText(milliseconds, this.isOn('decimalComma'));
  }

  dateOf(moment: Date): string {
    return calendarDate(moment, this.isOn('europeanDates'));
  }
}
