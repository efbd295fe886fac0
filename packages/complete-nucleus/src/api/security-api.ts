import type { Message } from '@complete370/messages/format';
import type { AccessLevel, Requester, ResourceClass } from '../security/access.js';
import type { Authority } from '../security/authority.js';
import type { SecurityRules } from '../security/comsec/rules.js';
import type { Security } from '../security/start-security.js';

export type SecurityApiServices = Pick<
  Security,
  'access' | 'rules' | 'maintenance' | 'refreshRules' | 'areRulesActive'
>;

const RULES: string = 'the security rules';

/** Asks the security systems about the present user, and lets a control user maintain COMSEC's rules. */
export class SecurityApi {
  readonly #requester: Requester;
  readonly #authority: Authority;
  readonly #services: SecurityApiServices;

  constructor(requester: Requester, authority: Authority, services: SecurityApiServices) {
    this.#requester = requester;
    this.#authority = authority;
    this.#services = services;
  }

  /** Whether COMSEC is active, so that its rules count. */
  get areRulesActive(): boolean {
    return this.#services.areRulesActive();
  }

  /** Ask before acting. A refusal is audited. */
  permits(resourceClass: ResourceClass, resource: string, level: AccessLevel): boolean {
    return this.#services.access.permits(this.#requester, { resourceClass, resource, level });
  }

  /** For leaving out of a list what the user may not have. Nothing is audited. */
  wouldPermit(resourceClass: ResourceClass, resource: string, level: AccessLevel): boolean {
    return this.#services.access.wouldPermit(this.#requester, { resourceClass, resource, level });
  }

  /** Whether the site has one, and this run of the program has not yet given it. */
  needsMaintenancePassword(): Promise<boolean> {
    return this.#authority.needsMaintenancePassword();
  }

  /** It counts until the program ends. A message is a refusal. */
  giveMaintenancePassword(password: string): Promise<Message | undefined> {
    return this.#authority.giveMaintenancePassword(password);
  }

  /** This and the rest reject with a `Refusal`, unless a control user has given any maintenance password. */
  async changeMaintenancePassword(password: string): Promise<void> {
    await this.#authority.demand('the maintenance password');
    await this.#services.maintenance.set(password);
    await this.#authority.giveMaintenancePassword(password);
  }

  async rules(): Promise<SecurityRules> {
    await this.#authority.demand(RULES);
    return this.#services.rules.read();
  }

  /** `change` gets the rules as they are, under a lock. Faulty ones are a `RulesError`. */
  async changeRules(change: (rules: SecurityRules) => SecurityRules): Promise<void> {
    await this.#authority.demand(RULES);
    await this.#services.rules.change(change);
    await this.#services.refreshRules();
  }
}
