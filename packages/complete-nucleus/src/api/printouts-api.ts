import { LPR } from '@complete370/messages/groups/lpr';
import { MPO } from '@complete370/messages/groups/mpo';
import { ZPS } from '@complete370/messages/groups/zps';
import { withoutTrailingBlanks } from '../os/files/record-encoding.js';
import { fail } from '../programs/abend.js';
import type { RoutingRefusal } from '../spool/routing.js';
import type { Disposition, PrintoutEntry } from '../spool/spool-entry.js';
import { newOrigin, type SpoolServices, type SpoolUser } from '../spool/spool-user.js';

export interface PrintoutOptions {
  /** The program's by default. */
  readonly name?: string;
  /** From 1 to 16, and class 1 by default. */
  readonly classes?: readonly number[];
  readonly form?: string;
  /** `delete` by default. */
  readonly disposition?: Disposition;
  readonly driver?: string;
  readonly copies?: number;
}

export interface Printout {
  readonly number: number;
  /** PSPUT. The first character is ASA carriage control: blank for a new line, 0 and - for more, 1 for a new page. */
  write(record: string): void;
  /** PSCLOS. False if it has no lines, and so is dropped. */
  close(): boolean;
}

interface Draft {
  readonly entry: Omit<PrintoutEntry, 'lineCount'>;
  readonly lines: string[];
  isOverLimit: boolean;
}

export const LONGEST_PRINT_RECORD: number = 255;

const MOST_OPEN: number = 16;

/** Printouts. One that is closed belongs to the unit of work. */
export class PrintoutsApi {
  readonly #user: SpoolUser;
  readonly #services: SpoolServices;
  readonly #open: Set<Draft> = new Set();
  #isWatchingEnd: boolean = false;

  constructor(user: SpoolUser, services: SpoolServices) {
    this.#user = user;
    this.#services = services;
  }

  /** PSOPEN. A destination is a TID, a terminal or a terminal group. */
  async open(
    to: string | readonly string[],
    options: PrintoutOptions = {},
  ): Promise<Printout | RoutingRefusal> {
    const user = this.#user;
    const { name = user.launch.name, classes = [1], form = '', disposition = 'delete' } = options;
    const { driver = '', copies = 1 } = options;
    if (this.#open.size >= MOST_OPEN) {
      fail(LPR.LPR0003, `A program may have ${MOST_OPEN} printouts open.`);
    }
    const route = { kind: 'printout', destinations: [to].flat(), classes } as const;
    const receivers = await this.#services.routing.receiversOf(route, user.terminal);
    if (typeof receivers === 'string') {
      return receivers;
    }
    const origin = await newOrigin(user, this.#services);
    const draft: Draft = {
      entry: { kind: 'printout', ...origin, name, classes, receivers, form, disposition, driver, copies },
      lines: [],
      isOverLimit: false,
    };
    this.#open.add(draft);
    this.#watchEnd();
    return {
      number: origin.number,
      write: (record) => this.#write(draft, record),
      close: () => this.#close(draft),
    };
  }

  #write(draft: Draft, record: string): void {
    if (!this.#open.has(draft)) {
      fail(LPR.LPR0002);
    }
    if (record.length > LONGEST_PRINT_RECORD) {
      fail(MPO.MPO0012, `A record has at most ${LONGEST_PRINT_RECORD} characters.`);
    }
    if (draft.lines.length >= this.#services.sysparms.maximumPrintoutLines) {
      draft.isOverLimit = true;
      fail(MPO.MPO0203);
    }
    this.#user.terminal.spooled += record.length;
    draft.lines.push(withoutTrailingBlanks(record));
  }

  #close(draft: Draft): boolean {
    const { spool, console } = this.#services;
    const { entry, lines } = this.#open.delete(draft) ? draft : fail(LPR.LPR0002);
    if (lines.length === 0) {
      console.log(ZPS.ZPS0001(), this.#user.terminal);
      return false;
    }
    spool.add({ ...entry, lineCount: lines.length }, lines, this.#user.work);
    return true;
  }

  #watchEnd(): void {
    if (this.#isWatchingEnd) {
      return;
    }
    this.#isWatchingEnd = true;
    this.#user.onEnd(({ kind }) => {
      if (kind === 'normal' && !this.#user.isInterrupted) {
        this.#open.forEach((draft) => this.#close(draft));
      }
    });
    this.#user.afterEnd(() => this.#holdUnfinished());
  }

  async #holdUnfinished(): Promise<void> {
    const { spool, applymods } = this.#services;
    for (const { entry, lines, isOverLimit } of this.#open) {
      if (lines.length > 0 && (isOverLimit || applymods.isOn('holdPrintoutsOnAbend'))) {
        await spool.addAlone({ ...entry, disposition: 'hold', lineCount: lines.length }, lines);
      }
    }
  }
}
