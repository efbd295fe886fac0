import type { CodePage } from '@complete370/ebcdic';
import { hundredthsSinceMidnight, packedJulianDate } from '../api/date-forms.js';
import { fitted } from '../programs/area.js';
import { BLANK, toBytes } from '../programs/bytes.js';
import type { CaptureRecord } from './capture-file.js';

const SOURCE_CODES: Readonly<Record<CaptureRecord['source'], number>> = { online: 0x01, batch: 0x02 };
/** The release whose manuals give this header. */
const RELEASE: readonly number[] = [6, 8, 1];

/** The record as the vendor's capture data set holds it: a header of 32 bytes, and the data. */
export function vendorCaptureRecord(record: CaptureRecord, codePage: CodePage): Uint8Array {
  const date = packedJulianDate(record.time, true);
  return Buffer.concat([
    Uint8Array.of(SOURCE_CODES[record.source]),
    date.subarray(1),
    toBytes(hundredthsSinceMidnight(record.time), 3),
    toBytes(-1, 4),
    Uint8Array.from(RELEASE),
    fitted(codePage.encode(record.id, '?'), 8, BLANK),
    toBytes(record.terminalId, 2),
    date,
    toBytes(0, 4),
    record.data,
  ]);
}
