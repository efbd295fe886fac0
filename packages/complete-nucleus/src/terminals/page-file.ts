import type { Message } from '@complete370/messages/format';
import { PAG } from '@complete370/messages/groups/pag';
import { TAM } from '@complete370/messages/groups/tam';

/** How a page is shown: as WRT, WRTT, WRTS or WRTSE would. */
export type PageForm = 'lines' | 'words' | 'stream' | 'erasingStream';

export interface Page {
  readonly form: PageForm;
  readonly bytes: Uint8Array;
}

/** Pages that a program has left for its user to leaf through. They count from 1. */
export class PageFile {
  readonly pages: Map<number, Page> = new Map();
  /** The last one that the user may see. */
  highest: number = 0;
  current: number = 1;
  lastShown: number = 0;

  constructor(
    readonly pageLength: number,
    readonly pageCount: number,
  ) {}

  /** `option` is what follows `*UP/`: N next, P previous, H highest, C current, or a number. */
  turnTo(option: string): Page | Message {
    const number = this.#numberOf(option);
    if (number === undefined) {
      return TAM.TAM0005();
    }
    if (number < 1 || number > this.pageCount) {
      return PAG.PAG0021();
    }
    if (number > this.highest) {
      return TAM.TAM0006();
    }
    this.current = number;
    const page = this.pages.get(number);
    if (page !== undefined) {
      this.lastShown = number;
    }
    return page ?? PAG.PAG0022();
  }

  #numberOf(option: string): number | undefined {
    switch (option) {
      case 'N':
        return this.lastShown === 0 && this.pages.has(this.current) ? this.current : this.current + 1;
      case 'P':
        return this.current - 1;
      case 'H':
        return this.highest;
      case 'C':
      case '':
        return this.current;
      default:
        return /^\d+$/.test(option) ? Number(option) : undefined;
    }
  }
}
