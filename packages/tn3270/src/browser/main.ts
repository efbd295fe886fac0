import { MODELS, type Model } from '../generated/terminals.js';
import { soundAlarm } from './alarm.js';
import { byId, setText } from './dom.js';
import { listenForInput } from './input.js';
import { buildKeypad } from './keypad.js';
import type { Action } from './operator.js';
import { ScreenView } from './screen-view.js';
import { Session } from './session.js';
import { showStatus } from './status-line.js';

/** The address holds the settings, so that a bookmark keeps them. */
const address: URL = new URL(location.href);
const view: ScreenView = new ScreenView();
const models: HTMLSelectElement = byId('model');
let session: Session | undefined;

function connect(): void {
  session?.close();
  session = new Session({
    model: Number(models.value) as Model,
    name: address.searchParams.get('name') ?? undefined,
    onChange: render,
    onAlarm: soundAlarm,
  });
  render();
  byId('keys').focus();
}

function render(): void {
  if (session === undefined) {
    return;
  }
  const { emulator, ending } = session;
  if (emulator !== undefined) {
    view.show(emulator);
  }
  showStatus(session);
  byId('offline').hidden = ending === undefined;
  if (ending !== undefined) {
    setText(byId('offline-reason'), `Disconnected: ${ending}.`);
    byId('reconnect').focus();
  }
}

function act(action: Action): void {
  session?.act(action);
}

for (const [model, { rows, columns }] of Object.entries(MODELS)) {
  const chosen = model === address.searchParams.get('model');
  models.add(new Option(`Model ${model}: ${rows} × ${columns}`, model, chosen, chosen));
}
models.addEventListener('change', () => {
  address.searchParams.set('model', models.value);
  history.replaceState(null, '', address);
  connect();
});
byId('reconnect').addEventListener('click', connect);
buildKeypad(act);
listenForInput(view, act);
connect();
