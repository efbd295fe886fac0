import type { Order, ScreenSize, Write } from '@complete370/tn3270';
import { eraseCommandFor } from './terminal.js';
import { withoutTrailingBlanks } from './text-lines.js';

/**
 * Lines of protected text from the top, and the rest of the screen as one input field, so that the terminal
 * sends back just what is typed.
 */
export function lineScreen(
  lines: readonly Uint8Array[],
  size: ScreenSize,
  alarm: boolean,
  hidesInput: boolean = false,
): Write {
  const { rows, columns } = size;
  const lastPosition = rows * columns - 1;
  const orders: Order[] = [];
  let textEnd = 0;
  lines.forEach((line, row) => {
    const text = withoutTrailingBlanks(line);
    orders.push({ kind: 'setAddress', address: row * columns }, { kind: 'text', text });
    textEnd = row * columns + text.length;
  });

  // Input starts a new line if there is one. A screen full of text has no room for fields.
  const inputAttribute = lines.length < rows ? Math.max(textEnd, lines.length * columns - 1) : textEnd;
  if (inputAttribute < lastPosition - 1) {
    orders.push(
      { kind: 'setAddress', address: lastPosition },
      { kind: 'startField', protected: true, color: 'turquoise' },
      { kind: 'setAddress', address: inputAttribute },
      { kind: 'startField', color: 'green', display: hidesInput ? 'hidden' : undefined },
      { kind: 'insertCursor' },
    );
  }
  return { command: eraseCommandFor(size), control: { resetModified: true, alarm }, orders };
}
