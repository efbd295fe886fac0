import { decodeTextLines, type CodePage } from '@complete370/ebcdic';
import { messageOf } from '../../errors.js';
import type { Line } from '../syntax/lines.js';
import type { Utf16 } from './detect-format.js';
import type { Shape, SourceRecord } from './locations.js';

const EBCDIC_BLANK = 0x40;
const CARD_LENGTH = 80;
const NOTHING: Uint8Array = new Uint8Array();
/** No record is nearly this long, in any encoding. */
const LONGEST_LINE_BYTES = 256 * 1024;
const MARKS: Record<Utf16, Buffer> = { little: Buffer.of(0xff, 0xfe), big: Buffer.of(0xfe, 0xff) };

export interface TextRules {
  readonly codePage: CodePage;
  /** The user's own LRECL, to which trailing blanks are fitted without a word. */
  readonly padTo?: number;
  readonly shape?: Shape;
}

/** Decodes a text file in pieces that end with whole lines. Empty lines are counted but are not records. */
export async function* textRecords(
  chunks: AsyncIterable<Buffer>,
  utf16: Utf16 | undefined,
  rules: TextRules,
): AsyncGenerator<SourceRecord[]> {
  let number = 0;
  const recordsOf = (piece: Buffer): SourceRecord[] => {
    const mark = utf16 && !piece.subarray(0, 2).equals(MARKS[utf16]) ? MARKS[utf16] : NOTHING;
    return decodeTextLines(Buffer.concat([mark, piece]), rules.codePage)
      .map((text) => ({ number: ++number, text }))
      .filter(({ text }) => !isFiller(text, rules))
      .map((line) => recordOfLine(line, rules));
  };
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = endOfLastLine(bytes, utf16);
    yield recordsOf(bytes.subarray(0, end));
    rest = bytes.subarray(end);
    if (rest.length > LONGEST_LINE_BYTES) {
      throw new Error(`line ${number + 1} has no end within ${LONGEST_LINE_BYTES} bytes; is the file FIXED?`);
    }
  }
  yield recordsOf(rest);
}

/** Blanks are a record only where no key is needed, or if they have a record's full length. */
function isFiller(text: string, { shape }: TextRules): boolean {
  return (
    text === '' ||
    (shape !== undefined && shape.keyEnd > 0 && text.length !== shape.maximum && text.trim() === '')
  );
}

/** A carriage return ends a line only if something other than a line end is seen to follow. */
function endOfLastLine(bytes: Buffer, utf16: Utf16 | undefined): number {
  const width = utf16 ? 2 : 1;
  let following: number | undefined;
  for (let end = bytes.length - (bytes.length % width); end > 0; end -= width) {
    const unit = utf16 === 'big' ? bytes.readUInt16BE(end - 2) : bytes.readUIntLE(end - width, width);
    if (unit === 0x0a || (unit === 0x0d && following !== undefined && following !== 0x0d)) {
      return end;
    }
    following = unit;
  }
  return 0;
}

/** In-stream data is cards, whose trailing blanks mean nothing. */
export function recordOfCard({ text }: Line, index: number, { codePage, shape }: TextRules): SourceRecord {
  const card = text.trimEnd().padEnd(Math.min(CARD_LENGTH, shape?.maximum ?? CARD_LENGTH));
  return recordOfLine({ number: index + 1, text: card }, { codePage, shape });
}

function recordOfLine({ number, text }: Line, { codePage, padTo, shape }: TextRules): SourceRecord {
  let record: Uint8Array;
  try {
    record = codePage.encode(text.normalize());
  } catch (error) {
    return { number, record: NOTHING, fault: messageOf(error) };
  }
  const needed = record.findLastIndex((byte) => byte !== EBCDIC_BLANK) + 1;
  if (padTo !== undefined) {
    const fault = `it has ${record.length} characters, and LRECL is ${padTo}`;
    return needed > padTo ? { number, record, fault } : { number, record: resized(record, padTo) };
  }
  // Editors add and strip trailing blanks, so those are mended, with a warning.
  if (shape && record.length !== shape.maximum && needed <= shape.maximum && record.length >= shape.keyEnd) {
    if (record.length > shape.maximum || shape.average === shape.maximum) {
      return { number, record: resized(record, shape.maximum), resizedFrom: record.length };
    }
  }
  return { number, record };
}

function resized(record: Uint8Array, length: number): Uint8Array {
  const copy = Buffer.allocUnsafe(length).fill(EBCDIC_BLANK);
  copy.set(record.subarray(0, length));
  return copy;
}
