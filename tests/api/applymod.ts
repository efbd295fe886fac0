import type { TestSystem } from 'complete370/testing';
import { onTestFinished } from 'vitest';

/** Turns an applymod on, or off, for the running test. */
export function withApplymod({ home }: TestSystem, number: number, isOn = true): void {
  const wasOn = home.applymods.numbersOn.includes(number);
  home.applymods.set(number, isOn);
  onTestFinished(() => home.applymods.set(number, wasOn));
}
