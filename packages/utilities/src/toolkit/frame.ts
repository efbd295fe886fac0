import type { Api, MapField } from '@complete370/complete-nucleus';
import type { Message } from '@complete370/messages/format';
import { label, output, STYLES } from './fields.js';

export const SCREEN_WIDTH: number = 80;

const KEY_RULER: string = 'Enter-PF1---PF2---PF3---PF4---PF5---PF6---PF7---PF8---PF9---PF10--PF11--PF12--';
const KEY_WIDTH: number = 6;

/** The two lines at the top of every screen. */
export function heading(title: string, screenId: string): MapField[] {
  const text = `-- ${title} --`;
  return [
    output('time', 1, 2, 8, STYLES.label),
    output('terminal', 1, 16, 9, STYLES.label),
    output('installation', 1, 37, 8, STYLES.label),
    output('user', 1, 54, 13, STYLES.label),
    output('date', 1, 72, 8, STYLES.label),
    label(2, Math.floor((SCREEN_WIDTH - text.length) / 2) + 1, text, STYLES.title),
    label(2, 76, screenId),
  ];
}

export function messageLine(row: number): MapField {
  return output('message', row, 2, SCREEN_WIDTH - 1, STYLES.message);
}

/** The ruler of PF keys on two lines from `row`, with labels by key number; 0 is Enter. */
export function keyLegend(row: number, labels: Readonly<Record<number, string>>): MapField[] {
  return [
    label(row, 2, KEY_RULER, STYLES.rule),
    ...Object.entries(labels).map(([key, text]) => label(row + 1, 2 + KEY_WIDTH * Number(key), text)),
  ];
}

/** What `heading` and `messageLine` show. */
export function frameValues({ terminal, session, system }: Api, message?: Message): Record<string, string> {
  const now = new Date();
  return {
    time: system.timeOf(now),
    terminal: `TID ${String(terminal.id).padStart(5)}`,
    installation: system.installation,
    user: session.user === undefined ? '' : `User ${session.user.id}`,
    date: system.dateOf(now),
    message: message === undefined ? '' : system.format(message),
  };
}
