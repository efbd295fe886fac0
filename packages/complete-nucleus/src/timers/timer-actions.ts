import type { Message } from '@complete370/messages/format';
import { CTL } from '@complete370/messages/groups/ctl';
import { TAM } from '@complete370/messages/groups/tam';
import { ULG } from '@complete370/messages/groups/ulg';
import type { AttachedPrograms } from '../dispatch/attached-programs.js';
import type { Sessions } from '../dispatch/sessions.js';
import type { CommandProcessor } from '../operator/command-processor.js';
import type { ConsoleLog } from '../operator/console-log.js';
import { absentLogon, type AbsentUserServices, type Mandate } from '../security/absent-user.js';
import type { Logon } from '../security/logons.js';
import type { Terminal } from '../terminals/terminal.js';
import type { SpooledActions } from './spooled-actions.js';
import { NO_TERMINAL, type ActionResult, type TimerAction } from './timer-request.js';

export interface TimerActionServices extends AbsentUserServices {
  readonly attached: Pick<AttachedPrograms, 'start'>;
  readonly spooled: Pick<SpooledActions, 'send' | 'submit'>;
  readonly commands: Pick<CommandProcessor, 'enter'>;
  readonly terminals: Iterable<Terminal>;
  readonly sessions: Pick<Sessions, 'logOff'>;
  readonly console: Pick<ConsoleLog, 'format'>;
}

/** Carries out the timer's actions, each with the rights that its user has by then. */
export class TimerActions {
  readonly #services: TimerActionServices;

  constructor(services: TimerActionServices) {
    this.#services = services;
  }

  async run(action: TimerAction, userId: string, mandate: Mandate): Promise<ActionResult> {
    const logon = await absentLogon(this.#services, userId, mandate);
    if (!('user' in logon)) {
      return this.#failure('refused', logon);
    }
    switch (action.kind) {
      case 'message':
        return this.#services.spooled.send(action, logon);
      case 'job':
        return this.#services.spooled.submit(action.target, logon);
      case 'program':
        return this.#attach(action.target, action.text, logon);
      case 'command':
        return this.#command(action.text, logon);
      case 'logoff':
        return this.#logOff(userId);
    }
  }

  async #attach(program: string, text: string, logon: Logon): Promise<ActionResult> {
    const started = await this.#services.attached.start(`*${program} ${text}`.trimEnd(), {
      logon,
      kind: 'start',
    });
    if (typeof started === 'number') {
      return { status: 'done', text: `Attached as TID ${started}` };
    }
    if (started === 'full') {
      return NO_TERMINAL;
    }
    const isForbidden = started.id === TAM.TAM0020({ program }).id;
    return this.#failure(isForbidden ? 'refused' : 'impossible', started);
  }

  async #command(text: string, { user }: Logon): Promise<ActionResult> {
    const { commands, applymods } = this.#services;
    if (!user.control && !applymods.isOn('operatorCommandsForAll')) {
      return this.#failure('refused', CTL.CTL0010());
    }
    const { isDone, lines } = await commands.enter(text, `${user.id} by timer`);
    return { status: isDone ? 'done' : 'refused', text: lines.at(0) ?? 'Entered' };
  }

  #logOff(userId: string): ActionResult {
    const { terminals, sessions } = this.#services;
    const own = [...terminals].filter(({ kind, logon }) => kind !== 'attached' && logon?.user.id === userId);
    // A program may take its time to clean up, and other requests must not wait for it.
    own.forEach((terminal) => void sessions.logOff(terminal, ULG.ULG0007()));
    return { status: 'done', text: own.length > 0 ? 'Logged off' : 'The user was not logged on' };
  }

  #failure(status: ActionResult['status'], message: Message): ActionResult {
    return { status, text: this.#services.console.format(message) };
  }
}

/** For the log. The operands of an operator command may hold the word of EOJ-VER. */
export function describeAction(action: TimerAction): string {
  const subject =
    action.kind === 'command' ? action.text.split(/[ ,=]/, 1)[0] : 'target' in action ? action.target : '';
  return `${action.kind} ${subject}`.trimEnd().toUpperCase();
}
