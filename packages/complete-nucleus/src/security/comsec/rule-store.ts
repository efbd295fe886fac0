import { randomUUID } from 'node:crypto';
import type { Store } from '@complete370/vsam';
import type { RecordView } from '../../system-data/record-view.js';
import type { SystemData } from '../../system-data/system-data.js';
import { RuleTable, type Ruling } from './rule-table.js';
import { asClass, checkRules, NO_RULES, RulesError, type SecurityRules } from './rules.js';

interface StoredRules extends SecurityRules {
  readonly version: number;
}

const FORMAT_VERSION: number = 1;
const RULES: string = 'RULES';
/** A small record that changes with the rules, so that a nucleus can cheaply tell whether to read them. */
const STAMP: string = 'RULES-STAMP';
const MOST_BYTES: number = 450_000;

/** COMSEC's rules in the system data. They are one record, so a change takes effect whole or not at all. */
export class RuleStore {
  readonly #rules: RecordView<StoredRules>;
  readonly #stamps: RecordView<{ readonly stamp: string }>;
  readonly #store: Pick<Store, 'createLockOwner'>;

  constructor(systemData: Pick<SystemData, 'view'>, store: Pick<Store, 'createLockOwner'>) {
    this.#rules = systemData.view('SECURITY', '');
    this.#stamps = systemData.view('SECURITY', '');
    this.#store = store;
  }

  async stamp(): Promise<string | undefined> {
    return (await this.#stamps.get(STAMP))?.stamp;
  }

  async read(): Promise<SecurityRules> {
    const { version, ...rules } = (await this.#rules.get(RULES)) ?? { ...NO_RULES, version: FORMAT_VERSION };
    if (version > FORMAT_VERSION) {
      throw new RulesError('The security rules were stored by a later release');
    }
    return rules;
  }

  /** What the stored rules allow a user, and which of them says so. */
  async rulingOn(userId: string, resourceClass: string, resource: string): Promise<Ruling | undefined> {
    return new RuleTable(await this.read()).rulingOn(userId, asClass(resourceClass), resource);
  }

  /** Changes them under a lock, so that two administrators lose none of each other's work. */
  change(change: (rules: SecurityRules) => SecurityRules): Promise<void> {
    return this.#write(async () => change(await this.read()));
  }

  /** It does not read the old ones, so it also mends a damaged record. */
  replace(rules: SecurityRules): Promise<void> {
    return this.#write(() => Promise.resolve(rules));
  }

  async #write(next: () => Promise<SecurityRules>): Promise<void> {
    const owner = this.#store.createLockOwner();
    await owner.lock('change of the security rules');
    try {
      const { groups, defaults, profiles } = await next();
      const stored = { version: FORMAT_VERSION, groups, defaults, profiles };
      checkRules(stored);
      if (Buffer.byteLength(JSON.stringify(stored)) > MOST_BYTES) {
        throw new RulesError(`The rules take more than ${MOST_BYTES} bytes; use groups and generic profiles`);
      }
      await this.#rules.put(RULES, stored);
      await this.#stamps.put(STAMP, { stamp: randomUUID() });
    } finally {
      await owner.unlockAll();
    }
  }
}
