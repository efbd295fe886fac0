import type { Message } from '@complete370/messages/format';
import { ZSS } from '@complete370/messages/groups/zss';
import type { AttachedPrograms, AttachOptions } from '../dispatch/attached-programs.js';
import type { Task } from '../dispatch/task.js';
import { absentLogon, mandateOf, type AbsentUserServices } from '../security/absent-user.js';
import type { AccessControl } from '../security/access-control.js';
import { Refusal } from '../security/refusal.js';

export interface BackgroundApiServices extends AbsentUserServices {
  readonly access: Pick<AccessControl, 'permits' | 'wouldPermit'>;
  readonly attached: Pick<AttachedPrograms, 'start'>;
}

/** Attaches programs that the user has chosen. Unlike ATTACH, it keeps a restricted user to the menu. */
export class BackgroundApi {
  readonly #task: Task;
  readonly #services: BackgroundApiServices;

  constructor(task: Task, services: BackgroundApiServices) {
    this.#task = task;
    this.#services = services;
  }

  /**
   * Starts `*NAME data`, and gives its terminal id or the reason why it cannot run. A user whom the present one
   * may not stand in for is a `Refusal`. The output of another user's program goes to the console.
   */
  async start(line: string, userId?: string): Promise<number | Message | 'full'> {
    this.#task.throwIfEnded();
    return this.#services.attached.start(line, { ...(await this.#optionsFor(userId)), kind: 'start' });
  }

  async #optionsFor(userId: string | undefined): Promise<AttachOptions> {
    const { terminal } = this.#task;
    const { id: tid, logon } = terminal;
    if (userId === undefined || userId === logon?.user.id) {
      return { logon, attacher: terminal };
    }
    await this.#services.refreshRules();
    const request = { resourceClass: 'SURROGAT', resource: userId, level: 'READ' } as const;
    if (!this.#services.access.permits(terminal, request) || logon === undefined) {
      const resource = `SURROGAT ${userId}`;
      throw new Refusal(
        ZSS.ZSS0031({ userId: logon?.user.id ?? '-', tid, access: 'READ', resource }),
        'userId',
      );
    }
    const other = await absentLogon(this.#services, userId, mandateOf(logon));
    if (!('user' in other)) {
      throw new Refusal(other, 'userId');
    }
    return { logon: other };
  }
}
