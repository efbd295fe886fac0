import type { Input, InputField } from '@complete370/tn3270';
import type { Task } from './task.js';

/** A line that starts so is for the user to complete, which the program sees to. */
const SHOWN_FIRST: RegExp = /^\/D /i;

/**
 * What a PF key stands for, as if it had been typed and entered. That takes a screen of lines or one with a command
 * line, and a program that has not claimed the key.
 */
export function assignedInput(
  task: Task | undefined,
  input: Input,
): [Input, command: InputField] | undefined {
  const line = input.key.startsWith('PF')
    ? task?.keyboard.assignedKeys[Number(input.key.slice(2))]
    : undefined;
  if (task === undefined || !line || SHOWN_FIRST.test(line) || task.keyboard.wantedKeys.has(input.key)) {
    return undefined;
  }
  const { commandAddress: address, showsLines } = task.display;
  if (address === undefined && !showsLines) {
    return undefined;
  }
  const command = { address, data: task.terminal.codePage.encode(line, '?') };
  const others = showsLines ? [] : input.fields.filter((field) => field.address !== address);
  return [{ key: 'ENTER', cursor: input.cursor, fields: [...others, command] }, command];
}
