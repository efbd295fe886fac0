import type { ExitData, TimerAction } from '@complete370/complete-nucleus';
import { UPA } from '@complete370/messages/groups/upa';
import { Problem, problem, runForm, type Dialog, type Outcome } from '../toolkit/index.js';
import { momentText, requestForm, type RequestValues } from './screens.js';
import { compactTime, firstRun, intervalText, MINUTES_IN_DAY } from './times.js';

type Kind = TimerAction['kind'];

interface RequestExit {
  call(data: ExitData<'UTMEX1'>): { readonly returnCode: number; readonly data: ExitData<'UTMEX1'> };
}

const BLANK_REQUEST: RequestValues = {
  start: undefined,
  date: undefined,
  interval: undefined,
  retries: true,
  limit: MINUTES_IN_DAY,
  target: '',
  text: '',
  isUrgent: false,
};

/** Asks for new requests, and stores them. */
export class NewRequests {
  #last: { readonly kind: Kind; readonly values: RequestValues } | undefined;

  constructor(
    readonly dialog: Dialog,
    readonly exit: RequestExit,
  ) {}

  enter(kind: Kind): Promise<Outcome> {
    const target = kind === 'message' ? (this.dialog.api.session.user?.id ?? '') : '';
    // A logoff that comes hours late would only be a nuisance.
    return this.#edit(kind, { ...BLANK_REQUEST, target, retries: kind !== 'logoff' });
  }

  async restore(): Promise<Outcome> {
    return this.#last
      ? this.#edit(this.#last.kind, this.#last.values)
      : problem('You have not entered a request yet.');
  }

  #edit(kind: Kind, values: RequestValues): Promise<Outcome> {
    const check = (typed: RequestValues): Problem | undefined => {
      const start = startOf(typed);
      return start instanceof Problem ? start : undefined;
    };
    return runForm(this.dialog, requestForm(this.dialog.api, kind), {
      values,
      check,
      save: (typed) => this.#store(kind, typed),
    });
  }

  async #store(kind: Kind, values: RequestValues): Promise<Outcome> {
    const { api } = this.dialog;
    const { target, text, interval, retries, limit } = values;
    const start = startOf(values);
    if (start instanceof Problem) {
      return start;
    }
    const { returnCode, data } = this.exit.call({
      userId: api.session.user?.id ?? '',
      action: kind.toUpperCase(),
      target,
      text,
      start: compactTime(start),
      interval: intervalText(interval),
      errorText: '',
    });
    if (returnCode !== 0) {
      return problem(data.errorText.trim() || 'The exit UTMEX1 has refused the request.');
    }
    const order = {
      action: actionOf(kind, values),
      start: start.toISOString(),
      interval,
      retryUntil: retries ? limit : undefined,
    };
    const { id } = await api.timers.add(order);
    this.#last = { kind, values };
    return `Request ${id} is stored for ${momentText(api, order.start)}.`;
  }
}

function startOf({ start, date }: RequestValues): Date | Problem {
  const faulty = (detail: string): Problem =>
    problem(UPA.UPA0001({ fields: 'Request Date' }), { field: 'date', detail });
  if (start?.isRelative && date !== undefined) {
    return faulty('It must be empty with +n.');
  }
  return (start && firstRun(start, date, new Date())) ?? faulty('That time is past.');
}

function actionOf(kind: Kind, { target, text, isUrgent }: RequestValues): TimerAction {
  switch (kind) {
    case 'message':
      return { kind, target, text, isUrgent };
    case 'program':
      return { kind, target, text };
    case 'job':
      return { kind, target };
    case 'command':
      return { kind, text };
    case 'logoff':
      return { kind };
  }
}
