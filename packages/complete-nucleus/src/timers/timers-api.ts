import { randomBytes } from 'node:crypto';
import { CTL } from '@complete370/messages/groups/ctl';
import { TAM } from '@complete370/messages/groups/tam';
import { UPA } from '@complete370/messages/groups/upa';
import { UTM } from '@complete370/messages/groups/utm';
import type { Applymods } from '../config/applymods.js';
import { isLaunch, type Launcher } from '../programs/launcher.js';
import { mandateOf } from '../security/absent-user.js';
import type { Audit } from '../security/audit.js';
import type { Logon } from '../security/logons.js';
import { Refusal } from '../security/refusal.js';
import type { RecordView } from '../system-data/record-view.js';
import type { Terminal } from '../terminals/terminal.js';
import { isInterval, startOfMinute } from './schedule.js';
import type { TimerMonitor } from './timer-monitor.js';
import type { TimerAction, TimerEntry, TimerOrder, TimerRequest } from './timer-request.js';

export interface TimersApiServices {
  readonly requests: RecordView<TimerEntry>;
  readonly monitor: Pick<TimerMonitor, 'wake'>;
  readonly launcher: Pick<Launcher, 'prepare'>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly audit: Pick<Audit, 'violation'>;
  readonly system: string;
}

const MOST_REQUESTS: number = 1000;
const MOST_FOR_A_USER: number = 100;
const ID_BYTES: number = 3;

/** Requests to the timer monitor. They outlast the logon and the nucleus. What cannot be done is a `Refusal`. */
export class TimersApi {
  readonly #terminal: Terminal;
  readonly #services: TimersApiServices;

  constructor(terminal: Terminal, services: TimersApiServices) {
    this.#terminal = terminal;
    this.#services = services;
  }

  /** The user's own, and for a control user all. The next to be due comes first, and finished ones last. */
  async list(): Promise<TimerRequest[]> {
    const entries = (await this.#services.requests.list()).filter(([, entry]) => this.#mayHave(entry));
    const rank = ({ due }: TimerRequest): number => (due ? Date.parse(due) : Number.MAX_SAFE_INTEGER);
    return entries.map(([id, entry]) => requestOf(id, entry)).sort((one, other) => rank(one) - rank(other));
  }

  /** It is on disk when this resolves. A start in the present minute is carried out at once. */
  async add({ action, start, interval, retryUntil }: TimerOrder): Promise<TimerRequest> {
    const { requests, monitor, system } = this.#services;
    const logon = this.#logon();
    const first = startOfMinute(Date.parse(start));
    if (Number.isNaN(first) || (interval !== undefined && !isInterval(interval))) {
      const field = Number.isNaN(first) ? 'start' : 'interval';
      throw new Refusal(UPA.UPA0001({ fields: field }), field);
    }
    await this.#checkRights(action, logon);
    const stored = new Map(await requests.list());
    const waiting = [...stored.values()].filter(({ due }) => due !== undefined);
    const userId = logon.user.id;
    if (
      waiting.length >= MOST_REQUESTS ||
      waiting.filter((each) => each.userId === userId).length >= MOST_FOR_A_USER
    ) {
      throw new Refusal(UTM.UTM0004());
    }
    const due = new Date(first).toISOString();
    const entry = {
      action,
      start: due,
      interval,
      retryUntil,
      userId,
      system,
      due,
      mandate: mandateOf(logon),
    };
    const id = unusedId(stored);
    await requests.put(id, entry);
    monitor.wake();
    return requestOf(id, entry);
  }

  /** False if `list` has no such request. */
  async delete(id: string): Promise<boolean> {
    const { requests } = this.#services;
    const entry = await requests.get(id);
    return entry !== undefined && this.#mayHave(entry) && requests.delete(id);
  }

  /** They are checked again at each run. */
  async #checkRights(action: TimerAction, { user }: Logon): Promise<void> {
    const { launcher, applymods, audit } = this.#services;
    if (action.kind === 'command' && !user.control && !applymods.isOn('operatorCommandsForAll')) {
      audit.violation(this.#terminal, 'CONTROL', 'the operator commands');
      throw new Refusal(CTL.CTL0010(), 'text');
    }
    const launch =
      action.kind === 'program' ? await launcher.prepare(`*${action.target}`, this.#terminal) : undefined;
    if (launch !== undefined && !isLaunch(launch)) {
      throw new Refusal(launch, 'target');
    }
  }

  #mayHave({ userId }: TimerEntry): boolean {
    const { user } = this.#logon();
    return user.control || user.id === userId;
  }

  #logon(): Logon {
    const { logon, programName } = this.#terminal;
    if (logon === undefined) {
      throw new Refusal(TAM.TAM0019({ program: programName }));
    }
    return logon;
  }
}

function requestOf(id: string, entry: TimerEntry): TimerRequest {
  const { action, start, interval, retryUntil, userId, system, due, lastRun } = entry;
  return { id, action, start, interval, retryUntil, userId, system, due, lastRun };
}

function unusedId(stored: ReadonlyMap<string, unknown>): string {
  const id = randomBytes(ID_BYTES).toString('hex').toUpperCase();
  return stored.has(id) ? unusedId(stored) : id;
}
