import { codePage } from '@complete370/ebcdic';
import { DEFAULT_SIZE } from '../data-stream/codes.js';
import type { TerminalType } from './terminal-type.js';

const APPLICATION_NAME: Uint8Array = codePage(37).encode('TN3270');

/** The request, its profiles, and the protocols that every 3270 session uses. */
const SESSION_PARAMETERS: readonly number[] = [0x31, 0x01, 0x03, 0x03, 0xb1, 0x90, 0x30, 0x80];
/** No pacing; request units of up to 3,840 bytes each way. */
const TRANSMISSION_PARAMETERS: readonly number[] = [0x00, 0x00, 0xf8, 0xf8, 0x00, 0x00];
const DISPLAY_LU_TYPE: number = 0x02;
const QUERY_SUPPORTED: number = 0x80;
const ALTERNATE_SIZE_BY_QUERY: number = 0x03;
const BOTH_SIZES_GIVEN: number = 0x7f;

/** The SNA request that opens a session. A client that asked for it refuses the ATTN key until it has one. */
export function bindImage({ extended, rows, columns }: TerminalType): Uint8Array {
  const sizes = extended
    ? [0, 0, 0, 0, ALTERNATE_SIZE_BY_QUERY]
    : [DEFAULT_SIZE.rows, DEFAULT_SIZE.columns, rows, columns, BOTH_SIZES_GIVEN];
  const presentation = [DISPLAY_LU_TYPE, extended ? QUERY_SUPPORTED : 0, 0, 0, 0, 0, ...sizes, 0];
  const noCryptography = 0;
  const noUserData = 0;
  return Uint8Array.of(
    ...SESSION_PARAMETERS,
    ...TRANSMISSION_PARAMETERS,
    ...presentation,
    noCryptography,
    APPLICATION_NAME.length,
    ...APPLICATION_NAME,
    noUserData,
  );
}
