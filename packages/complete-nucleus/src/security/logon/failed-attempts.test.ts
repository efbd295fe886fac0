import { expect, it } from 'vitest';
import type { UserEntry } from '../users.js';
import { delayMilliseconds, isLockedOut, withFailure } from './failed-attempts.js';

const limits = { logonAttempts: 3, logonLockMinutes: 15, logonDelaySeconds: 1 };
const now = new Date();
const lastLogon = { time: '', terminalId: 1, systemId: '*', address: '192.0.2.1' };

const afterGuessesFrom = (entry: UserEntry, ...addresses: string[]) =>
  addresses.reduce((each, address) => withFailure(each, address, limits, now), entry);

it('does not let strangers lock a user out of the usual address', () => {
  const entry = afterGuessesFrom({ lastLogon }, '192.0.2.7', '192.0.2.8', '192.0.2.9');
  expect(isLockedOut(entry, '192.0.2.10', limits, now)).toBe(true);
  expect(isLockedOut(entry, '192.0.2.1', limits, now)).toBe(false);
});

it('takes loopback as the usual address before the first logon', () => {
  const entry = afterGuessesFrom({}, '192.0.2.7', '192.0.2.7', '192.0.2.7');
  expect(isLockedOut(entry, '127.0.0.1', limits, now)).toBe(false);
});

it('never locks with LOGON-ATTEMPTS=0', () => {
  expect(isLockedOut(afterGuessesFrom({}, '::1'), '::1', { ...limits, logonAttempts: 0 }, now)).toBe(false);
});

it('does not delay two slips, and then doubles the delay up to a limit', () => {
  const delays = [1, 2, 3, 4, 5, 6, 99].map((failures) => delayMilliseconds(failures, limits));
  expect(delays).toEqual([0, 0, 1000, 2000, 4000, 8000, 8000]);
});
