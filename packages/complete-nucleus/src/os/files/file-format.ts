import { isUtf8 } from 'node:buffer';
import { BLANK } from '../../programs/bytes.js';

export type FileFormat = 'text' | 'binary';

export const SAMPLE_BYTES: number = 16 * 1024;

const TEXT_NAME: RegExp = /\.(txt|text|csv|lst|list|log|prn|rpt)$/i;
const BINARY_NAME: RegExp = /\.(bin|ebc|ebcdic)$/i;
/** A byte order mark, or ASCII characters in every other byte. */
const UTF_16: RegExp = /^(\xff\xfe[^\xff]|\xfe\xff\0|([\s -~]\0)+$|(\0[\s -~])+$)/;
/** Tab, line ends, form feed and the end mark of DOS are at home in text. */
// eslint-disable-next-line no-control-regex -- they are what it looks for
const NOT_IN_TEXT: RegExp = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

export function formatByName(path: string): FileFormat | undefined {
  if (TEXT_NAME.test(path)) {
    return 'text';
  }
  return BINARY_NAME.test(path) ? 'binary' : undefined;
}

/** EBCDIC is mostly blanks, which read as '@', and letters and digits, which lie above X'7F'. */
export function formatByContent(bytes: Uint8Array): FileFormat {
  const sample = Buffer.from(bytes.subarray(0, SAMPLE_BYTES));
  const characters = sample.toString('latin1');
  if (UTF_16.test(characters)) {
    return 'text';
  }
  const lines = sample.subarray(0, sample.lastIndexOf('\n') + 1);
  const ebcdicBytes = sample.filter((byte) => byte === BLANK || byte > 0x7f).length;
  const isEbcdic = ebcdicBytes > sample.length / 2 && !(lines.length > 0 && isUtf8(lines));
  return isEbcdic || NOT_IN_TEXT.test(characters) ? 'binary' : 'text';
}
