import { byId } from './dom.js';
import { actionOf } from './keys.js';
import type { Action } from './operator.js';
import type { ScreenView } from './screen-view.js';

const MODIFIERS: readonly string[] = ['Control', 'Meta', 'Alt', 'AltGraph', 'Shift'];

/** Turns keys, clicks and the clipboard into actions. */
export function listenForInput(view: ScreenView, act: (action: Action) => void): void {
  const keys = byId<HTMLTextAreaElement>('keys');

  /** While text is selected the page itself has the focus. A button or list that has it keeps its keys. */
  function isForTerminal({ target }: Event): boolean {
    return !(target instanceof Element && target.closest('button, select, dialog'));
  }

  function takeText(): void {
    const text = keys.value;
    keys.value = '';
    if (text !== '') {
      act({ kind: 'type', text });
    }
  }

  document.addEventListener('keydown', (event) => {
    if (!isForTerminal(event) || event.isComposing || MODIFIERS.includes(event.key)) {
      return;
    }
    const action = actionOf(event);
    const shortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (action !== undefined || !shortcut) {
      keys.focus();
    }
    if (action !== undefined) {
      event.preventDefault();
      // A key that is held down must not go on answering screens that nobody has seen.
      if (!(event.repeat && action.kind === 'attention')) {
        act(action);
      }
    }
  });

  // A dead key starts a composition, and its character exists only when that ends.
  keys.addEventListener('input', (event) => !event.isComposing && takeText());
  keys.addEventListener('compositionend', takeText);

  document.addEventListener('paste', (event) => {
    if (isForTerminal(event)) {
      event.preventDefault();
      keys.focus();
      act({ kind: 'paste', text: event.clipboardData?.getData('text/plain') ?? '' });
    }
  });

  document.addEventListener('copy', (event) => {
    const text = String(getSelection());
    if (text !== '') {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text.replace(/ +$/gm, ''));
    }
  });

  const screen = byId('screen');
  // Otherwise a click on selected text would count as part of that selection.
  screen.addEventListener('mousedown', (event) => {
    if (event.button === 0 && !event.shiftKey) {
      getSelection()?.removeAllRanges();
    }
  });
  screen.addEventListener('click', (event) => {
    if (String(getSelection()) === '') {
      keys.focus();
      act({ kind: 'point', address: view.addressAt(event) });
    }
  });
}
