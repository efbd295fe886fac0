import { decodePacked, decodeZoned, encodePacked, encodeZoned, type CodePage } from '@complete370/ebcdic';
import { fitted } from '../../programs/area.js';
import { BLANK, signedValue, toBytes, unpaddedLength } from '../../programs/bytes.js';
import { isAllDisplayable } from '../../terminals/text-lines.js';

/** Alphanumeric, zoned, packed, halfword, fullword. */
export type DataType = 'A' | 'Z' | 'P' | 'H' | 'F';

/** How a variable field of a map is held in the program's data area. */
export interface DataFormat {
  readonly type: DataType;
  /** On the screen. */
  readonly length: number;
  readonly decimals: number;
  readonly packedLength: number;
}

// The same in every EBCDIC code page.
const ZERO: number = 0xf0;
const POINT: number = 0x4b;
const MINUS: number = 0x60;
const ASTERISK: number = 0x5c;

const NOTHING: Uint8Array = new Uint8Array(0);

/** Not displayable, not numeric, overflow, too many decimals, missing though required. */
export type InputException = 'ND' | 'NN' | 'OF' | 'UF' | 'MR';

export function isDataType(type: string): type is DataType {
  return /^[AZPHF]$/.test(type);
}

export function storedLength({ type, length, packedLength }: DataFormat): number {
  switch (type) {
    case 'P':
      return packedLength;
    case 'H':
      return 2;
    case 'F':
      return 4;
    default:
      return length;
  }
}

/**
 * Text and zoned digits are shown as they are. Other numbers are aligned to the right, without leading zeros;
 * one that does not fit becomes asterisks. It throws `InvalidDecimalError`.
 */
export function shownForm(format: DataFormat, stored: Uint8Array, takesInput: boolean): Uint8Array {
  const { type, length, decimals } = format;
  if (type === 'A' || (type === 'Z' && unpaddedLength(stored) === 0)) {
    return stored;
  }
  if (type === 'Z' && isUnsignedAndNotZero(stored)) {
    return stored;
  }
  const value = numberIn(type, stored);
  if (value === 0n && takesInput) {
    // Otherwise the user would have to erase the zero before typing.
    return NOTHING;
  }
  if (type === 'Z') {
    return value < 0n ? stored : encodeZoned(value, length);
  }
  return editedNumber(value, length, decimals);
}

function editedNumber(value: bigint, length: number, decimals: number): Uint8Array {
  const digits = (value < 0n ? -value : value).toString();
  const digitCount = Math.max(digits.length, decimals + 1);
  const bytes = new Uint8Array(length);
  if (digitCount + Number(decimals > 0) + Number(value < 0n) > length) {
    return bytes.fill(ASTERISK);
  }
  let start = length;
  for (let place = 0; place < digitCount; place++) {
    if (place === decimals && place > 0) {
      bytes[--start] = POINT;
    }
    bytes[--start] = ZERO | (place < digits.length ? digits.charCodeAt(digits.length - 1 - place) & 0xf : 0);
  }
  if (value < 0n) {
    bytes[--start] = MINUS;
  }
  while (start > 0) {
    bytes[--start] = BLANK;
  }
  return bytes;
}

/** The usual zoned number, which is its own text. */
function isUnsignedAndNotZero(zoned: Uint8Array): boolean {
  let highest = 0;
  for (let index = 0; index < zoned.length; index++) {
    highest = Math.max(highest, zoned[index] < ZERO ? Infinity : zoned[index]);
  }
  return highest > ZERO && highest <= ZERO + 9;
}

function numberIn(type: DataType, stored: Uint8Array): bigint {
  if (type === 'Z') {
    return decodeZoned(stored);
  }
  return type === 'P' ? decodePacked(stored) : BigInt(signedValue(stored));
}

export interface InputRules {
  readonly codePage: CodePage;
  readonly takesNegativeZoned: () => boolean;
}

export function storedForm(
  format: DataFormat,
  typed: string,
  rules: InputRules,
): Uint8Array | InputException {
  const bytes = rules.codePage.encode(typed);
  if (!isAllDisplayable(bytes)) {
    return 'ND';
  }
  if (format.type === 'A') {
    return bytes.length > format.length ? 'OF' : fitted(bytes, format.length, BLANK);
  }
  const value = scaledNumber(typed.trim(), format.type === 'Z' ? 0 : format.decimals);
  if (
    format.type === 'Z' &&
    (value === 'UF' || (typeof value === 'bigint' && value < 0n && !rules.takesNegativeZoned()))
  ) {
    return 'NN';
  }
  return typeof value === 'bigint' ? storedNumber(format, value) : value;
}

/** In units of the last decimal place. The sign may come first or last. */
function scaledNumber(text: string, decimals: number): bigint | 'NN' | 'UF' {
  if (text === '') {
    return 0n;
  }
  const [, leading, whole, fraction = '', trailing] = /^([+-]?) *(\d*)(?:\.(\d*))?([+-]?)$/.exec(text) ?? [];
  if (whole === undefined || whole + fraction === '' || (leading !== '' && trailing !== '')) {
    return 'NN';
  }
  if (/[1-9]/.test(fraction.slice(decimals))) {
    return 'UF';
  }
  const magnitude = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
  return leading + trailing === '-' ? -magnitude : magnitude;
}

function storedNumber(format: DataFormat, value: bigint): Uint8Array | 'OF' {
  const length = storedLength(format);
  if (format.type === 'H' || format.type === 'F') {
    return BigInt.asIntN(8 * length, value) === value ? toBytes(Number(value), length) : 'OF';
  }
  const digits = (value < 0n ? -value : value).toString();
  if (digits.length > (format.type === 'P' ? 2 * length - 1 : length)) {
    return 'OF';
  }
  return format.type === 'P' ? encodePacked(value, length) : encodeZoned(value, length);
}
