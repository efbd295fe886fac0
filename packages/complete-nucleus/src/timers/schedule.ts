import type { TimerInterval, TimerOrder } from './timer-request.js';

export const MINUTE_MS: number = 60_000;

const DAYS_IN_WEEK: number = 7;
const MONTHS_IN_YEAR: number = 12;
const HOUR_MS: number = 60 * MINUTE_MS;
const LONGEST_DAY_MS: number = 25 * HOUR_MS;

/** No unit lasts longer. */
const LONGEST_MS: Readonly<Record<TimerInterval['unit'], number>> = {
  minute: MINUTE_MS,
  hour: HOUR_MS,
  day: LONGEST_DAY_MS,
  week: DAYS_IN_WEEK * LONGEST_DAY_MS,
  month: 31 * LONGEST_DAY_MS,
  year: 366 * LONGEST_DAY_MS,
};

export function isInterval({ count, unit }: TimerInterval): boolean {
  return Number.isInteger(count) && count >= 1 && count <= 999 && Object.hasOwn(LONGEST_MS, unit);
}

export function startOfMinute(time: number): number {
  return time - (time % MINUTE_MS);
}

/** The first run after a moment, if there is one. */
export function runAfter({ start, interval }: TimerOrder, moment: number): Date | undefined {
  const first = new Date(start);
  if (interval === undefined) {
    return first.getTime() > moment ? first : undefined;
  }
  const { count, unit } = interval;
  const surelyPast = Math.floor((moment - first.getTime()) / (count * LONGEST_MS[unit]));
  for (let number = Math.max(surelyPast, 0); ; number++) {
    const run = later(first, number * count, unit);
    if (run.getTime() > moment) {
      return run;
    }
  }
}

/** The last minute in which a run may start. The minute after its own is always allowed, for a busy system. */
export function lastChance({ retryUntil = 0 }: TimerOrder, due: Date): number {
  const limit = new Date(due.getFullYear(), due.getMonth(), due.getDate(), 0, retryUntil);
  return Math.max(limit.getTime(), due.getTime() + MINUTE_MS);
}

/** Days and longer units keep the time on the clock. All count from the first run, so a short month shifts no other. */
function later(first: Date, units: number, unit: TimerInterval['unit']): Date {
  const run = new Date(first);
  if (unit === 'minute' || unit === 'hour') {
    run.setTime(first.getTime() + units * LONGEST_MS[unit]);
  } else if (unit === 'day' || unit === 'week') {
    run.setDate(first.getDate() + units * (unit === 'week' ? DAYS_IN_WEEK : 1));
  } else {
    const month = first.getMonth() + units * (unit === 'year' ? MONTHS_IN_YEAR : 1);
    const lastDay = new Date(first.getFullYear(), month + 1, 0).getDate();
    run.setMonth(month, Math.min(first.getDate(), lastDay));
  }
  return run;
}
