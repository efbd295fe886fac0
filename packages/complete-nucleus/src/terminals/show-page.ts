import type { Message } from '@complete370/messages/format';
import { PAG } from '@complete370/messages/groups/pag';
import { TAM } from '@complete370/messages/groups/tam';
import { Abend } from '../programs/abend.js';
import { checkedLines, checkedWrite } from './checked-output.js';
import type { Display } from './display.js';
import type { Page } from './page-file.js';
import { ScreenDisplay } from './screen-display.js';
import type { Terminal } from './terminal.js';

/** Adds a page of the terminal's page file to the output. A message says why it cannot. */
export function showPage(terminal: Terminal, display: Display, option: string): Message | undefined {
  const { pageFile } = terminal;
  const page = pageFile === undefined || pageFile.highest === 0 ? TAM.TAM0007() : pageFile.turnTo(option);
  if (!('form' in page)) {
    return page;
  }
  display.currentMap = undefined;
  try {
    return addPage(terminal, display, page) ? undefined : PAG.PAG0020();
  } catch (error) {
    if (error instanceof Abend) {
      return PAG.PAG0020();
    }
    throw error;
  }
}

/** False if it does not fit. */
function addPage(terminal: Terminal, display: Display, { form, bytes }: Page): boolean {
  const { size } = terminal;
  const isScreen = display instanceof ScreenDisplay;
  if (isScreen && (form === 'stream' || form === 'erasingStream')) {
    display.addWrite(checkedWrite(bytes, form === 'erasingStream', terminal));
    return true;
  }
  const lines = checkedLines(bytes, size.columns, form === 'words');
  if (isScreen && lines.length > size.rows) {
    return false;
  }
  display.addLines(lines);
  return true;
}
