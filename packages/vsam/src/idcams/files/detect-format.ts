import { isUtf8 } from 'node:buffer';
import type { FileAttributes, Format } from './locations.js';

export const RDW_BYTES = 4;
const SAMPLE_BYTES = 16 * 1024;

export type Utf16 = 'little' | 'big';

/** Tells the format from the start of a file, which is all of it if `whole`. */
export function detectFormat(
  start: Buffer,
  whole: boolean,
  { format, recordFormat }: FileAttributes,
): Format {
  if (format !== undefined) {
    return format;
  }
  if (recordFormat !== 'F' && start.length > 0) {
    const records = splitAtDescriptors(start, whole);
    if (records?.length) {
      return records.every((block) => splitAtDescriptors(block, true)?.length) ? 'blocked' : 'rdw';
    }
  }
  if (looksLikeText(start.subarray(0, SAMPLE_BYTES))) {
    return 'text';
  }
  return recordFormat === 'V' ? 'rdw' : 'fixed';
}

/** The length that a descriptor gives, its own four bytes included, or nothing if it is no descriptor. */
export function describedLength(bytes: Buffer, offset: number): number | undefined {
  const length = bytes.readUInt16BE(offset);
  return length >= RDW_BYTES && bytes.readUInt16BE(offset + 2) === 0 ? length : undefined;
}

/** A file that ends within a record still counts if it has two whole ones, so that the cut is reported. */
export function splitAtDescriptors(bytes: Buffer, whole: boolean): Buffer[] | undefined {
  const records: Buffer[] = [];
  let offset = 0;
  while (offset + RDW_BYTES <= bytes.length) {
    const length = describedLength(bytes, offset);
    if (length === undefined) {
      return undefined;
    }
    if (offset + length > bytes.length) {
      break;
    }
    records.push(bytes.subarray(offset + RDW_BYTES, offset + length));
    offset += length;
  }
  return offset === bytes.length || !whole || records.length >= 2 ? records : undefined;
}

export function utf16Of(start: Buffer): Utf16 | undefined {
  const sample = start.subarray(0, Math.min(start.length, SAMPLE_BYTES) & ~1);
  const mark = sample.length > 0 ? sample.readUInt16BE() : 0;
  const mostlyLatin = (units: Buffer): boolean =>
    share(units.toString('utf16le'), /[ -~\xa0-\xff\r\n]/g) > 0.7;
  if (mark === 0xfffe || (mark !== 0xfeff && mostlyLatin(sample))) {
    return 'little';
  }
  return mark === 0xfeff || mostlyLatin(Buffer.from(sample).swap16()) ? 'big' : undefined;
}

/** EBCDIC letters and digits lie above X'7F' and its blank is '@', so little of it reads as ASCII words. */
function looksLikeText(sample: Buffer): boolean {
  if (sample.length === 0 || utf16Of(sample)) {
    return true;
  }
  const text = sample.toString('latin1');
  const printable = share(text, /[ -~\t\r\n\x80-\xff]/g) > 0.9;
  const lines = sample.subarray(0, sample.lastIndexOf('\n') + 1);
  return printable && (share(text, /[ -?A-~\r\n]/g) > 0.6 || (lines.length > 0 && isUtf8(lines)));
}

function share(text: string, pattern: RegExp): number {
  return (text.match(pattern)?.length ?? 0) / text.length;
}
