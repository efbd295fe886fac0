import type { OperatorError } from '../screen/keyboard.js';
import { byId, setText } from './dom.js';
import type { Session } from './session.js';

const OPERATOR_ERRORS: Readonly<Record<OperatorError, string>> = {
  protected: 'X Protected: press Tab for an input field',
  numeric: 'X Digits only: press Esc',
  overflow: 'X No room: press Esc',
  character: 'X No such character in this code page: press Esc',
};

function describeConnection({ ending, emulator, name }: Session): string {
  if (ending !== undefined) {
    return 'Disconnected';
  }
  if (emulator === undefined) {
    return 'Connecting';
  }
  return name === undefined ? 'Connected' : `Connected as ${name}`;
}

function describeError({ programCheck, operator }: Session): string | undefined {
  if (programCheck !== undefined) {
    return `X PROG ${programCheck}`;
  }
  return operator?.error && OPERATOR_ERRORS[operator.error];
}

function describeWait({ emulator, operator, ending }: Session): string {
  if (ending !== undefined || emulator?.waitingFor === undefined) {
    return '';
  }
  const cause = emulator.waitingFor === 'restore' ? 'X SYSTEM' : 'X Waiting for the host';
  return operator?.hasTypeAhead ? `${cause} (keeping your keys)` : cause;
}

function describeCursor({ emulator }: Session): string {
  const { cursor = 0, columns = 1 } = emulator?.grid ?? {};
  const place = [Math.floor(cursor / columns), cursor % columns];
  return place.map((index) => String(index + 1).padStart(3, '0')).join('/');
}

export function showStatus(session: Session): void {
  const error = describeError(session);
  setText(byId('connection'), describeConnection(session));
  byId('connection').classList.toggle(
    'online',
    session.emulator !== undefined && session.ending === undefined,
  );
  setText(byId('lock'), error ?? describeWait(session));
  byId('lock').classList.toggle('error', error !== undefined);
  setText(byId('insert'), session.emulator?.keyboard.insertMode ? 'Insert' : '');
  setText(byId('position'), describeCursor(session));
}
