import type { Display } from './display.js';
import { ScreenDisplay } from './screen-display.js';
import { paperOf, TeletypeDisplay } from './teletype-display.js';
import type { Terminal } from './terminal.js';

export function createDisplay(terminal: Terminal): Display {
  return terminal.kind === 'screen' ? new ScreenDisplay(terminal) : new TeletypeDisplay(paperOf(terminal));
}
