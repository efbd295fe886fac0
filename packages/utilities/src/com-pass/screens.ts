import type { MapField, ScreenMap } from '@complete370/complete-nucleus';
import { input, label, output, rule, STYLES } from '../toolkit/fields.js';
import { heading, messageLine } from '../toolkit/frame.js';

/** The letters that start the programs on one page of the menu. */
export const SERVICE_IDS: readonly string[] = [...'ABCDEFGHI'];

const FIRST_ROW: number = 7;

function serviceRow(id: string, index: number): MapField[] {
  const row = FIRST_ROW + index;
  return [
    label(row, 25, String(index + 1)),
    output(`text${id}`, row, 35, 28, STYLES.label),
    output(`program${id}`, row, 64, 8),
    output(`id${id}`, row, 74, 1, STYLES.title),
  ];
}

export const MAIN_MENU: ScreenMap = {
  fields: [
    ...heading('COM-PASS', 'USTS'),
    label(3, 8, 'Suspended Programs', STYLES.title),
    label(3, 49, 'Program Services', STYLES.title),
    rule(4, 2, 30),
    rule(4, 35, 45),
    label(5, 2, 'Programs Name      C Level  PF'),
    label(5, 35, 'Service Description          Programs  ID  PF'),
    label(6, 2, '-------- --------  - -----  --', STYLES.rule),
    label(6, 35, '---------------------------- --------  --  --', STYLES.rule),
    ...SERVICE_IDS.flatMap(serviceRow),
    label(17, 2, 'Enter Input:'),
    input('command', 18, 2, 78),
    rule(19, 2, 78),
    label(20, 2, 'LU Name:'),
    output('terminalName', 20, 11, 8),
    label(21, 2, 'Devtype:'),
    output('deviceType', 21, 11, 12),
    label(22, 2, 'Lines  :'),
    output('lines', 22, 11, 3),
    label(23, 2, 'Columns:'),
    output('columns', 23, 11, 3),
    label(21, 64, 'Case    :'),
    output('letterCase', 21, 74, 5),
    messageLine(24),
  ],
};
