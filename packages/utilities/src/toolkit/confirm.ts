import type { Dialog } from './dialog.js';
import { label, STYLES } from './fields.js';
import { LINE_WIDTH } from './frame.js';
import type { Notice } from './outcome.js';
import type { Screen, ScreenText } from './screen.js';
import { flow } from './wrap.js';

export interface Confirmation extends ScreenText {
  /** What is about to happen. It is laid out like a help text. */
  readonly question: string;
  /** Of PF5; `Yes` by default. */
  readonly label?: string;
  readonly notice?: Notice;
}

const FIRST_ROW: number = 5;
const MOST_LINES: number = 15;

/** PF5 agrees, and PF3 or Clear declines. Enter does neither, so that no habit confirms. */
export async function confirm(dialog: Dialog, confirmation: Confirmation): Promise<boolean> {
  const {
    question,
    label: keyLabel = 'Yes',
    notice = 'Press PF5 to go ahead, or PF3 to cancel.',
  } = confirmation;
  const lines = flow(question, LINE_WIDTH - 1).slice(0, MOST_LINES);
  const screen: Screen = {
    ...confirmation,
    keys: { PF3: 'Cancl', PF5: keyLabel },
    fields: lines.flatMap((line, index) =>
      line === '' ? [] : [label(FIRST_ROW + index, 2, line.slice(0, LINE_WIDTH), STYLES.value)],
    ),
  };
  for (;;) {
    const { key } = await dialog.show(screen, { outcome: notice });
    if (key !== 'ENTER') {
      return key === 'PF5';
    }
  }
}
