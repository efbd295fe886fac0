import { afterEach, expect, it, vi } from 'vitest';
import { runAfter } from './schedule.js';
import type { TimerInterval } from './timer-request.js';

afterEach(() => void vi.unstubAllEnvs());

function next(start: string, count: number, unit: TimerInterval['unit'], moment: string) {
  const order = {
    action: { kind: 'logoff' },
    start: new Date(start).toISOString(),
    interval: { count, unit },
  } as const;
  return runAfter(order, new Date(moment).getTime());
}

it.each([
  ['2030-01-01T08:00', 15, 'minute', '2035-06-01T12:15', '2035-06-01T12:30'],
  ['2030-01-01T08:00', 1, 'day', '2029-01-01T00:00', '2030-01-01T08:00'],
  ['2030-01-01T08:00', 2, 'week', '2030-01-15T08:00', '2030-01-29T08:00'],
  ['2030-01-31T08:00', 1, 'month', '2030-02-01T00:00', '2030-02-28T08:00'],
  ['2030-01-31T08:00', 1, 'month', '2030-02-28T08:00', '2030-03-31T08:00'],
  ['2028-02-29T08:00', 1, 'year', '2028-03-01T00:00', '2029-02-28T08:00'],
  ['2028-02-29T08:00', 1, 'year', '2031-03-01T00:00', '2032-02-29T08:00'],
] as const)('from %s, every %i %s, goes from %s to %s', (start, count, unit, moment, expected) => {
  expect(next(start, count, unit, moment)).toEqual(new Date(expected));
});

it('keeps the time on the clock when summer time begins, but for hours and minutes', () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(next('2030-03-30T08:00', 1, 'day', '2030-03-30T09:00')?.toISOString()).toBe(
    '2030-03-31T06:00:00.000Z',
  );
  expect(next('2030-03-30T08:00', 24, 'hour', '2030-03-30T09:00')?.toISOString()).toBe(
    '2030-03-31T07:00:00.000Z',
  );
});
