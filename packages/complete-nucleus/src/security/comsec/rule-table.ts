import type { AccessLevel, ResourceClass } from '../access.js';
import { accessUnder, ProfileTable } from '../profiles.js';
import type { SecurityRules } from './rules.js';

export interface Ruling {
  readonly level: AccessLevel;
  /** The profile or default that decides, as its line in a file of rules begins. */
  readonly rule: string;
}

/** The rules, arranged for looking up. */
export class RuleTable {
  readonly #profiles: ProfileTable;
  readonly #defaults: SecurityRules['defaults'];
  readonly #groupsByUser: Map<string | undefined, string[]> = new Map();

  constructor({ groups, defaults, profiles }: SecurityRules) {
    this.#profiles = new ProfileTable(profiles);
    this.#defaults = defaults;
    for (const [group, members] of Object.entries(groups)) {
      members.forEach((id) => this.#groupsByUser.set(id, [...(this.#groupsByUser.get(id) ?? []), group]));
    }
  }

  /** None if no rule covers the resource. `moreGroups` are those that a directory has the user in. */
  rulingOn(
    userId: string | undefined,
    resourceClass: ResourceClass,
    resource: string,
    moreGroups: readonly string[] = [],
  ): Ruling | undefined {
    const profile = this.#profiles.find(resourceClass, resource);
    if (profile === undefined) {
      const level = this.#defaults[resourceClass];
      return level && { level, rule: `DEFAULT ${resourceClass}` };
    }
    const groups = [...(this.#groupsByUser.get(userId) ?? []), ...moreGroups];
    return {
      level: accessUnder(profile, userId, groups),
      rule: `PROFILE ${resourceClass} ${profile.pattern}`,
    };
  }
}
