import type { CodePage } from '@complete370/ebcdic';

/** Control characters, and the soft hyphen, which a screen does not show. */
const UNPRINTABLE: RegExp = /[\p{Cc}\p{Cf}]/gu;

export function hex(value: number, digits: number = 8): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join('');
}

/** Pairs of digits. Blanks between them do not count. */
export function parseHex(text: string): Uint8Array | undefined {
  const digits = text.replaceAll(' ', '');
  return /^(?:[\da-f]{2})+$/i.test(digits) ? Uint8Array.from(Buffer.from(digits, 'hex')) : undefined;
}

export const DATA_RULE: string = "must be pairs of hexadecimal digits, or C'text'";

/** `47F0`, `X'47F0'`, `C'text'` or `'text'`. A quote in a text is doubled. */
export function parseData(text: string, codePage: CodePage): Uint8Array | undefined {
  const characters = /^C?'((?:[^']|'')+)'$/i.exec(text.trim())?.[1].replaceAll("''", "'");
  if (characters === undefined) {
    return parseHex(text.trim().replace(/^X'(.*)'$/i, '$1'));
  }
  const isEncodable = Array.from(characters).every((each) => codePage.byteOf(each) !== undefined);
  return isEncodable ? codePage.encode(characters) : undefined;
}

/** One character for each byte: a full stop for those that cannot be shown. */
export function printable(bytes: Uint8Array, codePage: CodePage): string {
  return codePage.decode(bytes).replace(UNPRINTABLE, '.');
}
