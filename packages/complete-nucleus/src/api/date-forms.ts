import { encodePacked } from '@complete370/ebcdic';

const DATE_BYTES: number = 4;
const MS_PER_DAY: number = 86_400_000;
const TIMER_UNITS_PER_MS: number = 38.4;

/** One moment of local time, in the forms of DATE, DATEJ and TIME. */
export interface DateAndTime {
  /** X'0mmddyyF'. Under applymod 25 the first digit is the century. */
  readonly date: Uint8Array;
  /** X'00yydddF'. Under applymod 25 the second digit is the century. */
  readonly julianDate: Uint8Array;
  /** Since midnight, in units of 1/38400 s. */
  readonly timerUnits: number;
  /** Since midnight. */
  readonly hundredths: number;
  /** X'hhmmssth'. */
  readonly decimalTime: number;
}

export function dateAndTime(moment: Date, withCentury: boolean): DateAndTime {
  return {
    date: packedDate(moment, withCentury),
    julianDate: packedJulianDate(moment, withCentury),
    timerUnits: Math.floor(millisecondsSinceMidnight(moment) * TIMER_UNITS_PER_MS),
    hundredths: hundredthsSinceMidnight(moment),
    decimalTime: decimalTime(moment),
  };
}

/** X'cmmddyyF'. */
function packedDate(moment: Date, withCentury: boolean): Uint8Array {
  const year = yearOf(moment, withCentury);
  const digits = [Math.floor(year / 100), moment.getMonth() + 1, moment.getDate(), year % 100];
  return unsignedPacked(digits.reduce((number, pair) => 100 * number + pair));
}

/** X'0cyydddF'. */
export function packedJulianDate(moment: Date, withCentury: boolean): Uint8Array {
  const year = moment.getFullYear();
  const day = (Date.UTC(year, moment.getMonth(), moment.getDate()) - Date.UTC(year, 0, 0)) / MS_PER_DAY;
  return unsignedPacked(1000 * yearOf(moment, withCentury) + day);
}

/** By the clock on the wall, so that a change to summer time shows. */
function millisecondsSinceMidnight(moment: Date): number {
  const seconds = (moment.getHours() * 60 + moment.getMinutes()) * 60 + moment.getSeconds();
  return 1000 * seconds + moment.getMilliseconds();
}

export function hundredthsSinceMidnight(moment: Date): number {
  return Math.floor(millisecondsSinceMidnight(moment) / 10);
}

/** X'hhmmssth'. */
function decimalTime(moment: Date): number {
  const pairs = [
    moment.getHours(),
    moment.getMinutes(),
    moment.getSeconds(),
    Math.floor(moment.getMilliseconds() / 10),
  ];
  return parseInt(pairs.map((pair) => String(pair).padStart(2, '0')).join(''), 16);
}

function yearOf(moment: Date, withCentury: boolean): number {
  return withCentury ? moment.getFullYear() - 1900 : moment.getFullYear() % 100;
}

function unsignedPacked(number: number): Uint8Array {
  const bytes = encodePacked(BigInt(number), DATE_BYTES);
  bytes[DATE_BYTES - 1] |= 0x0f;
  return bytes;
}
