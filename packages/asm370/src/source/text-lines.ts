import { decodeTextLines, type CodePage } from '@complete370/ebcdic';

const BYTE_ORDER_MARK = '\ufeff';

export function textLines(source: Uint8Array | string, page?: CodePage): string[] {
  if (typeof source !== 'string') {
    return decodeTextLines(source, page);
  }
  // With a mark, the reader has no encoding to guess.
  const marked = source.startsWith(BYTE_ORDER_MARK) ? source : BYTE_ORDER_MARK + source;
  return decodeTextLines(Buffer.from(marked, 'utf16le'));
}
