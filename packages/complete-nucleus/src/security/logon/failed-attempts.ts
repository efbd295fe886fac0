import type { Sysparms } from '../../config/sysparms.js';
import type { Origin, UserEntry } from '../users.js';

export type AttemptLimits = Pick<Sysparms, 'logonAttempts' | 'logonLockMinutes' | 'logonDelaySeconds'>;

const FREE_FAILURES: number = 2;
const MOST_DOUBLINGS: number = 3;
const MINUTE: number = 60_000;

/** A stranger who guesses from elsewhere thus never locks users out of the place where they work. */
export function originOf({ lastLogon }: UserEntry, address: string): Origin {
  return address === (lastLogon?.address ?? '127.0.0.1') ? 'usual' : 'elsewhere';
}

/** Wrong passwords in a row. They are forgotten once the lock time has passed since the last. */
export function failureCount(entry: UserEntry, address: string, limits: AttemptLimits, now: Date): number {
  const failures = entry.failures?.[originOf(entry, address)];
  const isRecent = failures && now.getTime() - Date.parse(failures.time) < limits.logonLockMinutes * MINUTE;
  return isRecent ? failures.count : 0;
}

export function isLockedOut(entry: UserEntry, address: string, limits: AttemptLimits, now: Date): boolean {
  return limits.logonAttempts > 0 && failureCount(entry, address, limits, now) >= limits.logonAttempts;
}

export function withFailure(entry: UserEntry, address: string, limits: AttemptLimits, now: Date): UserEntry {
  const failures = { count: failureCount(entry, address, limits, now) + 1, time: now.toISOString() };
  return { ...entry, failures: { ...entry.failures, [originOf(entry, address)]: failures } };
}

export function delayMilliseconds(failures: number, { logonDelaySeconds }: AttemptLimits): number {
  const doublings = Math.min(failures - FREE_FAILURES - 1, MOST_DOUBLINGS);
  return doublings < 0 ? 0 : 1000 * logonDelaySeconds * 2 ** doublings;
}
