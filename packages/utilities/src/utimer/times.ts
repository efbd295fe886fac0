import type { TimerInterval } from '@complete370/complete-nucleus';
import { Invalid, type FormField } from '../toolkit/index.js';

export interface CalendarDay {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/** Minutes after midnight, or from now on. */
export interface ClockTime {
  readonly minutes: number;
  readonly isRelative: boolean;
}

export const MINUTES_IN_DAY: number = 24 * 60;

const MINUTE_MS: number = 60_000;
const CENTURY: number = 2000;

const UNITS: Readonly<Record<TimerInterval['unit'], string>> = {
  minute: 'MIN',
  hour: 'H',
  day: 'D',
  week: 'W',
  month: 'M',
  year: 'Y',
};

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

export function clockText(minutes: number): string {
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/** `hh:mm`, up to 24:00. */
function minutesIn(text: string): number | undefined {
  const match = /^(\d\d?)[:.]?([0-5]\d)$/.exec(text.trim());
  const minutes = match === null ? Infinity : 60 * Number(match[1]) + Number(match[2]);
  return minutes <= MINUTES_IN_DAY ? minutes : undefined;
}

export const TIME_FIELD: FormField<ClockTime | undefined> = {
  label: 'Request Time',
  length: 5,
  hint: 'hh:mm, or +n for n minutes from now',
  format: (time) => (time?.isRelative ? `+${time.minutes}` : time ? clockText(time.minutes) : ''),
  parse(text) {
    const isRelative = /^\+\d+$/.test(text.trim());
    const minutes = isRelative ? Number(text) : minutesIn(text);
    return minutes === undefined ? new Invalid('must be hh:mm, or +n') : { minutes, isRelative };
  },
};

export const LIMIT_FIELD: FormField<number> = {
  label: 'Up to',
  length: 5,
  hint: 'hh:mm on the same day',
  format: clockText,
  parse: (text) => minutesIn(text) ?? new Invalid('must be hh:mm, up to 24:00'),
};

/** In the site's form, or as `yyyy-mm-dd`. */
export function dateField(isEuropean: boolean): FormField<CalendarDay | undefined> {
  const form = isEuropean ? 'dd.mm.yy' : 'mm/dd/yy';
  const pattern = isEuropean
    ? /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d\d|\d{4})$/
    : /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d\d|\d{4})$/;
  return {
    label: 'Request Date',
    length: 10,
    hint: `${form}; empty for the next such time`,
    format: (date) => (date ? `${date.year}-${twoDigits(date.month)}-${twoDigits(date.day)}` : ''),
    parse(text) {
      const parts = (
        pattern.exec(text.trim()) ?? /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)$/.exec(text.trim())
      )?.groups;
      const year = Number(parts?.year) + (parts?.year.length === 2 ? CENTURY : 0);
      const [month, day] = [Number(parts?.month), Number(parts?.day)];
      const date = new Date(year, month - 1, day);
      if (date.getMonth() === month - 1 && date.getDate() === day) {
        return { year, month, day };
      }
      return text.trim() === '' ? undefined : new Invalid(`must be a day of the calendar, as ${form}`);
    },
  };
}

export function intervalText(interval: TimerInterval | undefined): string {
  return interval === undefined ? '' : `${interval.count}${UNITS[interval.unit]}`;
}

export const INTERVAL_FIELD: FormField<TimerInterval | undefined> = {
  label: 'Request Interval',
  length: 6,
  hint: 'D, W, M, Y, 2H, 15MIN; empty for once',
  format: intervalText,
  parse(text) {
    const [, count, code] = /^([1-9]\d{0,2})? *([A-Z]+)$/.exec(text.trim().toUpperCase()) ?? [];
    const unit = (Object.keys(UNITS) as TimerInterval['unit'][]).find((each) => UNITS[each] === code);
    if (unit !== undefined) {
      return { count: Number(count) || 1, unit };
    }
    return text.trim() === ''
      ? undefined
      : new Invalid('must be MIN, H, D, W, M or Y, with a number before it or not');
  },
};

/** Without a date, it is the next time that the clock shows. Undefined if it is past. */
export function firstRun(
  { minutes, isRelative }: ClockTime,
  date: CalendarDay | undefined,
  now: Date,
): Date | undefined {
  const thisMinute = now.getTime() - (now.getTime() % MINUTE_MS);
  if (isRelative) {
    return new Date(thisMinute + minutes * MINUTE_MS);
  }
  const { year, month, day } = date ?? {
    year: now.getFullYear(),
    month: now.getMonth() + 1,
    day: now.getDate(),
  };
  const days = date === undefined ? [day, day + 1] : [day];
  return days
    .map((each) => new Date(year, month - 1, each, 0, minutes))
    .find((run) => run.getTime() >= thisMinute);
}

/** `yyyymmddhhmm`. */
export function compactTime(time: Date): string {
  return [time.getFullYear(), time.getMonth() + 1, time.getDate(), time.getHours(), time.getMinutes()]
    .map(twoDigits)
    .join('');
}
