import { ZAP } from '@complete370/messages/groups/zap';
import { ApplymodError, type Applymods } from '../config/applymods.js';
import type { Task } from '../dispatch/task.js';
import type { Exits } from '../exits/exits.js';
import { UtilityRequestEvent } from '../generated/control-blocks.js';
import type { ConsoleLog } from '../operator/console-log.js';
import type { Authority } from '../security/authority.js';
import { checkSettings } from '../security/check-settings.js';
import { Refusal } from '../security/refusal.js';
import type { KeyLines } from '../security/users.js';
import type { SiteKeys } from '../site/site-keys.js';

export interface SiteApiServices {
  readonly applymods: Pick<Applymods, 'set'>;
  readonly console: Pick<ConsoleLog, 'log'>;
  readonly exits: Pick<Exits, 'load'>;
  readonly siteKeys: Pick<SiteKeys, 'load' | 'save'>;
}

/** The site's switches and PF keys. Changes are the administrator's, and reject with a `Refusal`. */
export class SiteApi {
  readonly #task: Pick<Task, 'terminal' | 'onEnd'>;
  readonly #authority: Pick<Authority, 'demand' | 'waiveMaintenancePassword'>;
  readonly #services: SiteApiServices;

  constructor(task: Task, authority: Authority, services: SiteApiServices) {
    this.#task = task;
    this.#authority = authority;
    this.#services = services;
  }

  /**
   * Calls the exit UUTEX1 for the start of UUTIL, where it may waive the maintenance password. Unless it refuses,
   * the result asks it about each function.
   */
  async enterMaintenance(): Promise<((functionCode: string) => boolean) | undefined> {
    const { id: terminalId, logon } = this.#task.terminal;
    const exit = await this.#services.exits.load('UUTEX1');
    this.#task.onEnd(() => exit.release());
    const request = {
      terminalId,
      userId: logon?.user.id ?? '',
      control: logon?.user.control ? 'C' : 'N',
      passwordRequired: 'Y',
    };
    const { returnCode, data } = exit.call({
      ...request,
      event: UtilityRequestEvent.entry,
      functionCode: '',
    });
    if (returnCode !== 0) {
      return undefined;
    }
    if (data.passwordRequired === 'N') {
      this.#authority.waiveMaintenancePassword();
    }
    return (functionCode) =>
      exit.call({ ...request, event: UtilityRequestEvent.beforeFunction, functionCode }).returnCode === 0;
  }

  /** It lasts until the nucleus ends. The console log says who did it. */
  async setApplymod(applymod: number, isOn: boolean): Promise<void> {
    const userId = await this.#authority.demand('the applymods');
    try {
      this.#services.applymods.set(applymod, isOn);
    } catch (error) {
      throw error instanceof ApplymodError ? new Refusal(ZAP.ZAP0010({ text: error.message })) : error;
    }
    this.#services.console.log(ZAP.ZAP0006({ applymod, state: isOn ? 'ON' : 'OFF', userId }));
  }

  /** The PF keys that all users have, by program. It also takes up what other nuclei have changed. */
  keys(): Promise<Readonly<Record<string, KeyLines>>> {
    return this.#services.siteKeys.load();
  }

  /** They count from the program's next start. */
  async saveKeys(program: string, keys: KeyLines): Promise<void> {
    await this.#authority.demand('the PF keys');
    checkSettings({ programKeys: { [program]: keys } });
    await this.#services.siteKeys.save(program, keys);
  }
}
