import type { Message } from '@complete370/messages/format';
import { PAG } from '@complete370/messages/groups/pag';
import type { Task } from '../dispatch/task.js';
import { fail } from '../programs/abend.js';
import { PageFile, type PageForm } from '../terminals/page-file.js';
import { showPage } from '../terminals/show-page.js';
import { displayLines } from '../terminals/text-lines.js';

export interface PageOptions {
  /** From 1. By default, the page after the one last read or written. */
  readonly number?: number;
  /** `lines` by default. */
  readonly form?: PageForm;
}

export interface PageLimits {
  /** The last page that the user may see. */
  readonly highest?: number;
  readonly current?: number;
}

const LONGEST_PAGE: number = 8192;
const MOST_PAGES: number = 255;

/** The terminal's page file, which the user leafs through with `*UP` or PF1 to PF5. */
export class PagingApi {
  readonly #task: Task;
  #position: number = 0;

  constructor(task: Task) {
    this.#task = task;
  }

  get pageLength(): number {
    return this.#file().pageLength;
  }

  /** Zero if the user has seen none. */
  get lastShown(): number {
    return this.#file().lastShown;
  }

  /** POPEN. */
  open(pageLength: number = LONGEST_PAGE, pageCount: number = MOST_PAGES): void {
    this.#task.throwIfEnded();
    if (!isWithin(pageLength, LONGEST_PAGE) || !isWithin(pageCount, MOST_PAGES)) {
      fail(PAG.PAG0005, `A page file has up to ${MOST_PAGES} pages of up to ${LONGEST_PAGE} bytes.`);
    }
    this.#task.terminal.pageFile = new PageFile(pageLength, pageCount);
    this.#position = 0;
  }

  /** PWRT, PWRTT, PWRTS and PWRTSE. */
  write(page: string | Uint8Array, { number, form = 'lines' }: PageOptions = {}): void {
    const file = this.#file();
    const bytes = typeof page === 'string' ? displayLines(page, this.#task.terminal.codePage) : page.slice();
    if (bytes.length > file.pageLength) {
      fail(PAG.PAG0003, `The page has ${bytes.length} bytes, and the file takes ${file.pageLength}.`);
    }
    file.pages.set(this.#moveTo(number), { form, bytes });
    file.highest = Math.max(file.highest, this.#position);
  }

  /** PREAD. Undefined if the page was never written. */
  read(number?: number): Uint8Array | undefined {
    return this.#file().pages.get(this.#moveTo(number))?.bytes.slice();
  }

  /** PLIMIT. */
  limit({ highest, current }: PageLimits): void {
    const file = this.#file();
    file.highest = highest === undefined ? file.highest : this.#checked(highest);
    file.current = current === undefined ? file.current : this.#checked(current);
  }

  /** Writes a page to the terminal: N next, P previous, H highest, C current, or a number. A message says why not. */
  show(option: string): Message | undefined {
    this.#task.throwIfInterrupted();
    return showPage(this.#task.terminal, this.#task.display, option);
  }

  #file(): PageFile {
    this.#task.throwIfEnded();
    return this.#task.terminal.pageFile ?? fail(PAG.PAG0001);
  }

  #moveTo(number: number = this.#position + 1): number {
    return (this.#position = this.#checked(number));
  }

  #checked(number: number): number {
    const { pageCount } = this.#file();
    return isWithin(number, pageCount) ? number : fail(PAG.PAG0002, `The file has no page ${number}.`);
  }
}

function isWithin(number: number, most: number): boolean {
  return Number.isInteger(number) && number >= 1 && number <= most;
}
