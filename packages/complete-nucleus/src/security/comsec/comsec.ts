import type { AccessLevel, Identity, ResourceClass, SecurityProvider } from '../access.js';
import type { RuleStore } from './rule-store.js';
import { RuleTable } from './rule-table.js';

/** Com-plete Security: the built-in rules, and the switches that the operator has on them. */
export class Comsec implements SecurityProvider {
  /** COMSEC ENABLE and DISABLE, by user id. They last until RESET or the end of the nucleus. */
  readonly overrides: Map<string | undefined, AccessLevel> = new Map();
  readonly #store: Pick<RuleStore, 'read' | 'stamp'>;
  #table: RuleTable | undefined;
  #stamp: string | undefined;
  #isActive: boolean = false;

  constructor(store: Pick<RuleStore, 'read' | 'stamp'>) {
    this.#store = store;
  }

  get isActive(): boolean {
    return this.#isActive;
  }

  async activate(): Promise<void> {
    await this.load();
    this.#isActive = true;
  }

  deactivate(): void {
    this.#isActive = false;
  }

  /** If it fails, the rules that were loaded before stay in force. */
  async load(): Promise<void> {
    const stamp = await this.#store.stamp();
    this.#table = new RuleTable(await this.#store.read());
    this.#stamp = stamp;
  }

  /** Takes up a change that any process has made to the rules. */
  async refresh(): Promise<void> {
    if (this.#isActive && (await this.#store.stamp()) !== this.#stamp) {
      await this.load();
    }
  }

  accessOf(
    identity: Identity | undefined,
    resourceClass: ResourceClass,
    resource: string,
  ): AccessLevel | undefined {
    if (!this.#isActive) {
      return undefined;
    }
    const userId = identity?.user.id;
    return (
      this.overrides.get(userId) ??
      this.#table?.rulingOn(userId, resourceClass, resource, identity?.directory?.groups)?.level
    );
  }
}
