import type { FieldAttributes } from '@complete370/tn3270';
import { unpaddedLength } from '../programs/bytes.js';
import { EncodedWrite } from './encoded-write.js';
import { eraseCommandFor, type Terminal } from './terminal.js';

const TEXT: FieldAttributes = { protected: true, color: 'turquoise', display: 'normal' };
const INPUT: FieldAttributes = { protected: false, color: 'green', display: 'normal' };
const HIDDEN_INPUT: FieldAttributes = { protected: false, color: 'green', display: 'hidden' };

/**
 * Lines of protected text from the top, and the rest of the screen as one input field, so that the terminal
 * sends back just what is typed.
 */
export function lineScreen(
  lines: readonly Uint8Array[],
  { size, connection }: Pick<Terminal, 'size' | 'connection'>,
  alarm: boolean,
  hidesInput: boolean = false,
): EncodedWrite {
  const { rows, columns } = size;
  const lastPosition = rows * columns - 1;
  return EncodedWrite.build(
    eraseCommandFor(size),
    { resetModified: true, alarm },
    connection.device,
    (encoder) => {
      let textEnd = 0;
      for (let row = 0; row < lines.length; row++) {
        const length = unpaddedLength(lines[row]);
        encoder.setAddress(row * columns).text(lines[row], length);
        textEnd = row * columns + length;
      }

      // Input starts a new line if there is one. A screen full of text has no room for fields.
      const inputAttribute = lines.length < rows ? Math.max(textEnd, lines.length * columns - 1) : textEnd;
      if (inputAttribute < lastPosition - 1) {
        encoder.setAddress(lastPosition).startField(TEXT);
        encoder.setAddress(inputAttribute).startField(hidesInput ? HIDDEN_INPUT : INPUT);
        encoder.order({ kind: 'insertCursor' });
      }
    },
  );
}
