import { byId, create } from './dom.js';
import { EDITING_KEYS, FUNCTION_KEYS, KEYPAD_KEYS, type TerminalKey } from './keys.js';
import type { Action } from './operator.js';

function describeChords({ chords }: TerminalKey): string {
  return chords.join(' or ');
}

/** Fills in the buttons under the screen, and the help that lists their keys. */
export function buildKeypad(act: (action: Action) => void): void {
  function button(key: TerminalKey): HTMLButtonElement {
    const element = create('button', key.label);
    element.value = key.label;
    element.title = describeChords(key);
    // The keyboard stays with the screen.
    element.addEventListener('mousedown', (event) => event.preventDefault());
    element.addEventListener('click', () => act(key.action));
    return element;
  }

  byId('function-keys').append(...FUNCTION_KEYS.map(button));
  byId('other-keys').append(...KEYPAD_KEYS.map(button));

  const help = [
    ['PF1 to PF12', 'F1 to F12'],
    ['PF13 to PF24', 'Shift+F1 to Shift+F12'],
    ['PF7 and PF8', 'also PageUp and PageDown'],
    ...[...KEYPAD_KEYS, ...EDITING_KEYS].map((key) => [key.label, describeChords(key)]),
  ];
  byId('help-keys').append(...help.flatMap(([label, chords]) => [create('dt', label), create('dd', chords)]));
  const dialog = byId<HTMLDialogElement>('help');
  byId('show-help').addEventListener('click', () => dialog.showModal());
  byId('close-help').addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => byId('keys').focus());
}
