import type { AttentionKey } from '../data-stream/types.js';
import type { EditingKey } from '../screen/keyboard.js';
import type { Action } from './operator.js';

export interface TerminalKey {
  readonly label: string;
  readonly action: Action;
  /** Modifiers in the order Ctrl, Alt, Shift, and then the browser's name for the key. */
  readonly chords: readonly string[];
}

function attention(label: string, key: AttentionKey, ...chords: string[]): TerminalKey {
  return { label, action: { kind: 'attention', key }, chords };
}

function edit(label: string, key: EditingKey, ...chords: string[]): TerminalKey {
  return { label, action: { kind: 'edit', key }, chords };
}

const KEYS_IN_A_ROW: number = 12;
const PAGING: Readonly<Record<number, string[]>> = { 7: ['PageUp'], 8: ['PageDown'] };

export const FUNCTION_KEYS: readonly TerminalKey[] = Array.from({ length: 2 * KEYS_IN_A_ROW }, (_, index) => {
  const number = index + 1;
  const chord = number > KEYS_IN_A_ROW ? `Shift+F${number - KEYS_IN_A_ROW}` : `F${number}`;
  return attention(`PF${number}`, `PF${number}` as AttentionKey, chord, ...(PAGING[number] ?? []));
});

/** These have buttons too, in two rows of six. */
export const KEYPAD_KEYS: readonly TerminalKey[] = [
  attention('PA1', 'PA1', 'Alt+1'),
  attention('PA2', 'PA2', 'Alt+2'),
  attention('PA3', 'PA3', 'Alt+3'),
  { label: 'Attn', action: { kind: 'signal', key: 'ATTN' }, chords: ['Alt+A'] },
  { label: 'SysReq', action: { kind: 'signal', key: 'SYSREQ' }, chords: ['Alt+S'] },
  attention('Clear', 'CLEAR', 'Alt+C', 'Pause'),
  { label: 'Reset', action: { kind: 'reset' }, chords: ['Escape'] },
  edit('Tab', 'tab', 'Tab'),
  edit('Insert', 'insert', 'Insert'),
  edit('Erase EOF', 'eraseEof', 'Ctrl+Delete', 'Ctrl+End'),
  edit('Newline', 'newline', 'Shift+Enter'),
  attention('Enter', 'ENTER', 'Enter'),
];

export const EDITING_KEYS: readonly TerminalKey[] = [
  edit('Backtab', 'backtab', 'Shift+Tab'),
  edit('First field', 'home', 'Home'),
  edit('End of text', 'end', 'End'),
  edit('Erase input', 'eraseInput', 'Alt+Delete'),
];

/** These need no explaining. */
const PLAIN_KEYS: readonly TerminalKey[] = [
  edit('Left', 'left', 'ArrowLeft'),
  edit('Right', 'right', 'ArrowRight'),
  edit('Up', 'up', 'ArrowUp'),
  edit('Down', 'down', 'ArrowDown'),
  edit('Delete', 'delete', 'Delete'),
  edit('Backspace', 'backspace', 'Backspace', 'Shift+Backspace'),
];

const ACTIONS: ReadonlyMap<string, Action> = new Map(
  [...FUNCTION_KEYS, ...KEYPAD_KEYS, ...EDITING_KEYS, ...PLAIN_KEYS].flatMap(({ action, chords }) =>
    chords.map((chord) => [chord, action] as const),
  ),
);

/** Where Alt makes a character, as on a Mac, the key is that character and so matches no chord. */
export function actionOf(event: KeyboardEvent): Action | undefined {
  const modifiers = { Meta: event.metaKey, Ctrl: event.ctrlKey, Alt: event.altKey, Shift: event.shiftKey };
  const held = Object.entries(modifiers).flatMap(([name, down]) => (down ? [name] : []));
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return ACTIONS.get([...held, key].join('+'));
}
