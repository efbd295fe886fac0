import type { AttentionKey } from '@complete370/tn3270';
import type { Command } from './commands.js';
import type { Outcome } from './outcome.js';
import type { KeyLabels } from './screen.js';

export const SCROLL_KEYS: KeyLabels = { PF7: 'Back', PF8: 'Forwd' };

/** A window on a number of lines. */
export class Scroll {
  /** Of the first line in view, from 0. */
  top: number = 0;
  count: number = 0;

  constructor(readonly height: number) {}

  /** Such as `16-30 of 42 MORE`. */
  get position(): string {
    const { top, count, height } = this;
    const last = Math.min(top + height, count);
    return count === 0 ? '' : `${top + 1}-${last} of ${count}${last < count ? ' MORE' : ''}`;
  }

  /** Keeps the window where it is, as far as there are still lines. */
  resize(count: number): void {
    this.count = count;
    this.moveTo(this.top < count ? this.top : count - this.height);
  }

  moveTo(top: number): void {
    this.top = Math.max(0, Math.min(top, this.count - 1));
  }

  visible<Line>(lines: readonly Line[]): Line[] {
    return lines.slice(this.top, this.top + this.height);
  }

  /** PF7 and PF8. */
  turn(key: AttentionKey): Outcome {
    if (key === 'PF7' ? this.top === 0 : this.top + this.height >= this.count) {
      return `This is the ${key === 'PF7' ? 'first' : 'last'} page.`;
    }
    this.moveTo(this.top + (key === 'PF7' ? -this.height : this.height));
    return undefined;
  }

  commands(): Command<unknown>[] {
    return [
      { name: 'TOP', summary: 'Shows the first page.', run: () => this.moveTo(0) },
      { name: 'BOTtom', summary: 'Shows the last page.', run: () => this.moveTo(this.count - this.height) },
    ];
  }
}
