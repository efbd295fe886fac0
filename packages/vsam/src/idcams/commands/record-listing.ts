import type { CodePage } from '@complete370/ebcdic';
import { asBuffer } from '../../store/keys.js';

export type PrintForm = 'CHARACTER' | 'HEX' | 'DUMP';

const LINE_WIDTH = 120;
const DUMP_BYTES = 32;
/** Eight groups of eight digits, and the blanks between them. */
const DUMP_HEX_WIDTH = 71;

export function printable(bytes: Uint8Array, codePage: CodePage): string {
  return codePage.decode(bytes).replace(/\p{C}/gu, '.');
}

export function hex(bytes: Uint8Array): string {
  return asBuffer(bytes).toString('hex').toUpperCase();
}

export function recordLines(record: Uint8Array, form: PrintForm, codePage: CodePage): string[] {
  if (form !== 'DUMP') {
    return pieces(form === 'HEX' ? hex(record) : printable(record, codePage), LINE_WIDTH);
  }
  return pieces(hex(record), 2 * DUMP_BYTES).map((digits, row) => {
    const offset = row * DUMP_BYTES;
    const groups = pieces(digits, 8).join(' ').padEnd(DUMP_HEX_WIDTH);
    const text = printable(record.subarray(offset, offset + DUMP_BYTES), codePage);
    return `${offset.toString(16).toUpperCase().padStart(6, '0')}  ${groups}  *${text.padEnd(DUMP_BYTES)}*`;
  });
}

function pieces(text: string, width: number): string[] {
  return Array.from({ length: Math.ceil(text.length / width) }, (_, row) =>
    text.slice(row * width, (row + 1) * width),
  );
}
