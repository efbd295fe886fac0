import { codePage } from '@complete370/ebcdic';
import { encodeWrite, type FieldAttributes, type Order, type Write } from '../index.js';

export const usa = codePage(37);

export const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const hexOf = (data: Uint8Array) => Buffer.from(data).toString('hex');

export const text = (value: string, page = usa): Order => ({ kind: 'text', text: page.encode(value) });
export const at = (row: number, column: number, columns = 80): Order => ({
  kind: 'setAddress',
  address: (row - 1) * columns + column - 1,
});
export const field = (attributes: FieldAttributes = {}): Order => ({ kind: 'startField', ...attributes });
export const skip = field({ protected: true, numeric: true });
export const cursor: Order = { kind: 'insertCursor' };

export function screen(orders: Order[], command: Write['command'] = 'eraseWrite'): Write {
  return { command, control: { restoreKeyboard: true }, orders };
}

export const encode = (write: Write) => encodeWrite(write, { extended: true });

/** A label from column 2, and an input field from column 17. */
function entry(row: number, label: string, length: number, attributes: FieldAttributes = {}): Order[] {
  const input = field({ color: 'green', highlight: 'underscore', ...attributes });
  return [at(row, 1), skip, text(label), at(row, 16), input, at(row, 17 + length), skip];
}

/** Name is at address 176, Password at 256, Amount at 336 and the two notes at 416 and 496. */
export function form(message = '', page = usa): Write {
  return screen([
    field({ protected: true, display: 'bright' }),
    text('Test form'),
    ...entry(3, 'Name . . . . :', 12),
    ...entry(4, 'Password . . :', 8, { display: 'hidden' }),
    ...entry(5, 'Amount . . . :', 4, { numeric: true }),
    ...entry(6, 'Note one . . :', 20),
    ...entry(7, 'Note two . . :', 20),
    at(9, 1),
    skip,
    text('Message:'),
    field({ protected: true, color: 'yellow' }),
    text(message, page),
    at(10, 1),
    skip,
    at(3, 17),
    cursor,
  ]);
}
