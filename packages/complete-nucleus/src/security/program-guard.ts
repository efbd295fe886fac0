import type { LoadModule } from '@complete370/asm370';
import type { Message } from '@complete370/messages/format';
import { LOD } from '@complete370/messages/groups/lod';
import { OVL } from '@complete370/messages/groups/ovl';
import { TAM } from '@complete370/messages/groups/tam';
import type { Applymods } from '../config/applymods.js';
import { isExitName, type Exits } from '../exits/exits.js';
import { ServiceRequestEvent } from '../generated/control-blocks.js';
import { fail } from '../programs/abend.js';
import type { AccessControl } from './access-control.js';
import type { Audit } from './audit.js';
import type { Logon } from './logons.js';
import type { User } from './users.js';

export interface GuardedTerminal {
  readonly id: number;
  readonly logon?: Logon;
  /** The program that is running, or that ran last. */
  readonly programName?: string;
}

/** `start` is for a name that the user has chosen. With the others, a program has chosen it. */
export type StartKind = 'start' | 'fetch' | 'attach';

export interface ProgramStart {
  readonly name: string;
  readonly kind: StartKind;
  /** ULOG or COM-PASS. */
  readonly isHome: boolean;
  /** UR: a user may start it though it is not on that user's menu. */
  readonly unrestricted?: boolean;
}

export interface ModuleSource {
  findModule(name: string): LoadModule | undefined;
}

export interface ProgramGuardServices {
  readonly access: Pick<AccessControl, 'permits'>;
  readonly exits: Pick<Exits, 'has' | 'call'>;
  readonly audit: Pick<Audit, 'violation' | 'refusal'>;
  readonly applymods: Pick<Applymods, 'isOn'>;
  readonly refreshRules: () => Promise<void>;
}

/** Decides which programs a terminal may run, and what they may load and call. */
export class ProgramGuard {
  readonly #services: ProgramGuardServices;

  constructor(services: ProgramGuardServices) {
    this.#services = services;
  }

  /** The audit line leaves the name out: it may be a password that starts with an asterisk. */
  refuseBeforeLogon(program: string, { id }: GuardedTerminal): Message {
    this.#services.audit.refusal(TAM.TAM0019({ program: 'a program' }), id, undefined);
    return TAM.TAM0019({ program });
  }

  /** For a program that has been found. */
  async startRefusal(start: ProgramStart, terminal: GuardedTerminal): Promise<Message | undefined> {
    const { applymods, refreshRules } = this.#services;
    const { name, kind, isHome } = start;
    if (!isHome) {
      await refreshRules();
    }
    const isPermitted = isHome
      ? !applymods.isOn('securityExitForEveryRequest') || this.#exitPermits('start', name, terminal)
      : this.#isOnMenu(start, terminal) &&
        this.#isPermitted(name, terminal) &&
        this.#exitEvents(kind).every((event) => this.#exitPermits(event, name, terminal));
    return isPermitted ? undefined : TAM.TAM0020({ program: name });
  }

  /** The library as this terminal's program sees it. Asking for a forbidden module ends the program. */
  guardLibrary(library: ModuleSource, terminal: GuardedTerminal): ModuleSource {
    return {
      findModule: (module) => {
        const found = library.findModule(module);
        if (found !== undefined) {
          this.#checkLoad(module, terminal);
        }
        return found;
      },
    };
  }

  /** Ends the program unless it may call that function of the API. */
  checkApiCall(name: string, terminal: GuardedTerminal): void {
    if (!this.#exitPermits('apiCall', name, terminal)) {
      fail(({ program }) => OVL.OVL0010({ program, module: name }));
    }
  }

  checkSupervisorCall(number: number, terminal: GuardedTerminal): void {
    const isAsked = this.#services.applymods.isOn('securityExitForEveryRequest');
    if (isAsked && !this.#exitPermits('supervisorCall', `SVC ${number}`, terminal)) {
      fail(({ program }) => OVL.OVL0010({ program, module: `SVC ${number}` }));
    }
  }

  #checkLoad(module: string, terminal: GuardedTerminal): void {
    if (!this.#isPermitted(module, terminal)) {
      fail(({ program }) => OVL.OVL0007({ program, module }));
    }
    if (!this.#exitPermits('load', module, terminal)) {
      fail(({ program }) => LOD.LOD0004({ program, module }));
    }
  }

  #isPermitted(name: string, terminal: GuardedTerminal): boolean {
    // An exit lies in COMPLIB too, but is nobody's to run or to read.
    return isExitName(name)
      ? this.#refuse(name, terminal)
      : this.#services.access.permits(terminal, { resourceClass: 'PROGRAM', resource: name, level: 'READ' });
  }

  #isOnMenu({ name, kind, unrestricted }: ProgramStart, terminal: GuardedTerminal): boolean {
    const user = terminal.logon?.user;
    const isExempt = kind !== 'start' || unrestricted === true || user === undefined;
    return isExempt || mayChoose(user, name) || this.#refuse(name, terminal);
  }

  #refuse(name: string, terminal: GuardedTerminal): false {
    this.#services.audit.violation(terminal, 'READ', `PROGRAM ${name}`);
    return false;
  }

  #exitEvents(kind: StartKind): (keyof typeof ServiceRequestEvent)[] {
    if (kind !== 'fetch') {
      return ['start'];
    }
    return this.#services.applymods.isOn('oneSecurityCallForFetch') ? ['fetch'] : ['fetch', 'start'];
  }

  #exitPermits(event: keyof typeof ServiceRequestEvent, target: string, terminal: GuardedTerminal): boolean {
    const { exits, audit } = this.#services;
    if (!exits.has('ULSRPSFS')) {
      return true;
    }
    const { id, logon, programName = '' } = terminal;
    const { returnCode, data } = exits.call('ULSRPSFS', {
      event: ServiceRequestEvent[event],
      terminalId: id,
      userId: logon?.user.id ?? '',
      siteWord: logon?.user.siteWord ?? 0,
      program: event === 'start' ? '' : programName,
      target,
    });
    if (logon !== undefined && data.siteWord !== logon.user.siteWord) {
      logon.user = { ...logon.user, siteWord: data.siteWord };
    }
    if (returnCode !== 0) {
      audit.violation(terminal, 'READ', `${target} by ULSRPSFS`);
    }
    return returnCode === 0;
  }
}

function mayChoose({ control, restrictedToMenu, menu, startUp }: User, name: string): boolean {
  const startUpName = startUp.replace(/^\*/, '').split(/[ ,/]/, 1)[0].toUpperCase();
  return control || !restrictedToMenu || name === startUpName || menu.some(({ program }) => program === name);
}
