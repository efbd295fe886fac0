import { performance } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';

const INTERVAL_MS: number = 100;
const BUSY: number = 0.9;
const CALM_INTERVALS: number = 10;
/** How full the young generation gets before it is collected, in percent. The engine's own choice is the later. */
const EARLY: number = 20;
const LATE: number = 80;

/** Sets the garbage collector up for a process that is all one nucleus. */
export function tuneCollector(): void {
  // What outlasts a wait for a terminal would pass for long-lived, and the engine would make every screen as such.
  setFlagsFromString('--no-allocation-site-pretenuring');

  // Collecting early halves each pause, but costs more in all, so it is done only while there is time to spare.
  let before = performance.eventLoopUtilization();
  let calmIntervals = 0;
  let trigger = LATE;
  setInterval(() => {
    const now = performance.eventLoopUtilization();
    calmIntervals = performance.eventLoopUtilization(now, before).utilization < BUSY ? calmIntervals + 1 : 0;
    before = now;
    const wanted = calmIntervals < CALM_INTERVALS ? LATE : EARLY;
    if (wanted !== trigger) {
      trigger = wanted;
      setFlagsFromString(`--minor-gc-task-trigger=${trigger}`);
    }
  }, INTERVAL_MS).unref();
}
