import { ABS } from '@complete370/messages/groups/abs';
import type { Applymods } from '../config/applymods.js';
import { Abend } from '../programs/abend.js';
import { lineInput } from '../terminals/input-buffer.js';
import type { Task } from './task.js';

const BREAK_TEXT: string = '-BREAK-';

/** ATTN on a 3270, or the break key on a TTY. */
export function signalAttention(task: Task, applymods: Pick<Applymods, 'isOn'>): void {
  const { terminal, keyboard, isWaitingForInput } = task;
  const isTeletype = terminal.kind === 'teletype';
  const echoes = isWaitingForInput
    ? applymods.isOn('echoBreakOnInput')
    : !applymods.isOn('silentBreakOnOutput');
  if (isTeletype && echoes) {
    terminal.send(terminal.codePage.encode(BREAK_TEXT));
  }
  if (isWaitingForInput) {
    if (isTeletype && !applymods.isOn('discardInputEndedByBreak')) {
      task.deliver(lineInput(new Uint8Array()));
    }
  } else if (keyboard.isWatched) {
    keyboard.hasAttention = true;
  } else {
    task.stop({ kind: 'abend', abend: Abend.with(ABS.ABS0002) });
  }
}
