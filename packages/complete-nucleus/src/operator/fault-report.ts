import { ABE } from '@complete370/messages/groups/abe';
import type { Applymods } from '../config/applymods.js';
import type { ConsoleLog } from './console-log.js';

/** Logs an error that belongs to no program's run. The nucleus goes on. */
export type FaultReporter = (culprit: string, error: unknown) => void;

const SELF_EXPLAINING: ReadonlySet<string> = new Set([
  'StoreError',
  'VsamError',
  'TamperError',
  'SetupError',
]);

export function faultReporter(
  console: Pick<ConsoleLog, 'log'>,
  applymods: Pick<Applymods, 'isOn'>,
): FaultReporter {
  return (culprit, error) => {
    const cause = error instanceof Error ? error.message : String(error);
    const isBug = error instanceof Error && !SELF_EXPLAINING.has(error.name);
    const stack = isBug && !applymods.isOn('briefSystemAbends') ? error.stack : undefined;
    const calls = stack?.match(/(?<=^ +)at .*/gm) ?? undefined;
    console.log(ABE.ABE0014({ text: `${culprit}: ${cause}` }), undefined, calls?.join('; '));
  };
}
