import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ProgressLine } from './progress-line.js';

describe('the progress line', () => {
  it.each([
    [true, ['\r\x1b[K12,000 records, 25%', '\r\x1b[K']],
    [false, []],
  ])('is shown now and then, and cleared at the end, if isTTY is %s', (isTTY, expected) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const written: string[] = [];
    const line = new ProgressLine({ isTTY, write: (text) => written.push(String(text)) > 0 });

    vi.advanceTimersByTime(100);
    line.show({ records: 12_000, fraction: 0.259, done: false });
    line.show({ records: 13_000, fraction: 0.3, done: false });
    line.show({ records: 50_000, fraction: 1, done: true });

    expect(written).toEqual(expected);
  });
});
