import type { SystemApi } from '../api/system-api.js';
import type { Logon } from '../security/logons.js';
import type { Terminal } from '../terminals/terminal.js';
import { breakLines, displayLines } from '../terminals/text-lines.js';
import { receiverKey, type MessageEntry, type Receiver } from './spool-entry.js';
import type { SpoolStore } from './spool-store.js';

export interface DeliveryServices {
  readonly spool: Pick<SpoolStore, 'stamp' | 'queued' | 'find' | 'lines' | 'noteSeen'>;
  readonly terminals: Iterable<Terminal>;
  readonly system: Pick<SystemApi, 'dateOf' | 'timeOf'>;
  readonly onFault: (error: unknown) => void;
}

/** How often a nucleus looks for the messages that other nuclei have queued. */
const POLL_MS: number = 2000;
/** Of one queue at one terminal. The rest follow as these are seen. */
const MOST_POSTED: number = 50;

/** Shows queued messages where a user is logged on. One leaves its queue only when it has been shown. */
export class MessageDelivery {
  readonly #services: DeliveryServices;
  /** What each logon has been given. A logoff empties the terminal, so the next logon gets it again. */
  readonly #posted: WeakMap<Logon, Set<string>> = new WeakMap();
  #activity: Promise<void> = Promise.resolve();
  #stamp: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isStopped: boolean = false;

  constructor(services: DeliveryServices) {
    this.#services = services;
  }

  start(): void {
    this.#timer = setInterval(() => void this.#inTurn(() => this.#poll()), POLL_MS).unref();
  }

  stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#isStopped = true;
    return this.#activity;
  }

  /** It never rejects. */
  deliverTo(receivers: readonly Receiver[]): Promise<void> {
    const keys = new Set(receivers.map(receiverKey));
    const terminals = [...this.#services.terminals].filter((terminal) =>
      receiversAt(terminal).some((receiver) => keys.has(receiverKey(receiver))),
    );
    return this.#inTurn(() => this.#serve(terminals));
  }

  /** After a logon. It never rejects. */
  deliverAt(terminal: Terminal): Promise<void> {
    return this.#inTurn(() => this.#serve([terminal]));
  }

  /** One step at a time, so that messages keep their order and none is shown twice. */
  #inTurn(step: () => Promise<void>): Promise<void> {
    if (!this.#isStopped) {
      this.#activity = this.#activity.then(step).catch(this.#services.onFault);
    }
    return this.#activity;
  }

  async #poll(): Promise<void> {
    const stamp = await this.#services.spool.stamp();
    if (stamp !== this.#stamp) {
      this.#stamp = stamp;
      await this.#serve([...this.#services.terminals]);
    }
  }

  async #serve(terminals: readonly Terminal[]): Promise<void> {
    for (const terminal of terminals) {
      const { logon } = terminal;
      for (const receiver of receiversAt(terminal)) {
        for (const number of await this.#services.spool.queued(receiver, MOST_POSTED)) {
          await this.#post(number, receiver, terminal, logon);
        }
      }
    }
  }

  async #post(number: number, receiver: Receiver, terminal: Terminal, logon?: Logon): Promise<void> {
    const { spool } = this.#services;
    const posted = (logon && this.#posted.get(logon)) ?? new Set<string>();
    const place = `${number} ${receiver.kind}`;
    const entry = posted.has(place) ? undefined : await spool.find(number);
    if (logon === undefined || entry?.kind !== 'message') {
      return;
    }
    const text = [this.#heading(entry)];
    for await (const line of spool.lines(number)) {
      text.push(line);
    }
    if (terminal.logon !== logon) {
      return;
    }
    this.#posted.set(logon, posted.add(place));
    const lines = breakLines(displayLines(text.join('\n'), terminal.codePage), terminal.size.columns, true);
    const afterShowing = async (): Promise<void> => {
      await spool.noteSeen(number, receiver);
      posted.delete(place);
      await this.#serve([terminal]);
    };
    terminal.postMessage(lines, () => void this.#inTurn(afterShowing));
  }

  #heading({ number, sender, created, replyTo }: MessageEntry): string {
    const { system } = this.#services;
    const moment = new Date(created);
    const from = `${sender.userId ?? sender.terminalName} (${sender.program})`;
    const reply = replyTo === undefined ? '' : `, reply to ${replyTo}`;
    return `Message ${number} from ${from}, ${system.dateOf(moment)} ${system.timeOf(moment)}${reply}`;
  }
}

function receiversAt({ kind, name, logon }: Terminal): Receiver[] {
  if (logon === undefined || kind === 'attached') {
    return [];
  }
  return [
    { kind: 'terminal', name },
    { kind: 'user', name: logon.user.id },
  ];
}
