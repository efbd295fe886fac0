import type { Applymods } from '../config/applymods.js';
import type { Terminal } from '../terminals/terminal.js';
import { calendarDate, clockTime } from './clock-text.js';

/** What HMSG shows. */
export function helloMessage(
  terminal: Terminal,
  installation: string,
  applymods: Pick<Applymods, 'isOn'>,
): string {
  const now = new Date();
  const date = `${calendarDate(now, applymods.isOn('europeanDates'))} ${clockTime(now)}`;
  const isShort = terminal.kind !== 'screen' || applymods.isOn('shortHelloMessage');
  return [
    `Hello from ${installation}: the system is up.`,
    ...(applymods.isOn('dateInHelloMessage') ? [date] : []),
    ...(isShort ? [] : [`This is terminal ${terminal.name}, TID ${terminal.id}.`, 'Press Enter to go on.']),
  ].join('\n');
}
