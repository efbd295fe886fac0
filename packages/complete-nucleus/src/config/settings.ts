import { KEYWORDS } from '../generated/sysparm-table.js';
import type { Sysparms } from '../generated/sysparms.js';
import type { SettingDefinition } from './definitions.js';

export const SETTINGS: readonly SettingDefinition[] = KEYWORDS.filter((keyword) => 'property' in keyword);

interface Assignment {
  readonly value: unknown;
  readonly isOverride: boolean;
}

/** Gathers the values given to each keyword, and settles what counts in the end. */
export class Settings {
  readonly #assignments: Map<SettingDefinition, Assignment[]> = new Map(SETTINGS.map((each) => [each, []]));

  assign(setting: SettingDefinition, value: unknown, isOverride: boolean): void {
    this.#assignments.get(setting)?.push({ value, isOverride });
  }

  clear(setting: SettingDefinition): void {
    this.#assignments.set(setting, []);
  }

  settle(): Sysparms {
    const byKeyword = new Map<string, unknown>();
    for (const [setting, assignments] of this.#assignments) {
      const value = setting.addsUp ? addedUp(setting, assignments) : assignments.at(-1)?.value;
      byKeyword.set(setting.keyword, value ?? valueWhenUnset(setting, byKeyword));
    }
    const entries = SETTINGS.map(({ keyword, property }) => [property, byKeyword.get(keyword)]);
    // The table and the interface come from one spec.
    return Object.fromEntries(entries) as Sysparms;
  }
}

function addedUp({ unique, overridesFirst }: SettingDefinition, assignments: Assignment[]): unknown[] {
  const ordered = overridesFirst
    ? assignments.toSorted((first, second) => Number(second.isOverride) - Number(first.isOverride))
    : assignments;
  const entries = ordered.flatMap(({ value }) => value);
  if (unique === undefined) {
    return entries;
  }
  const identity = (entry: unknown): unknown =>
    unique === true ? entry : (entry as Record<string, unknown>)[unique];
  return [...new Map(entries.map((entry) => [identity(entry), entry])).values()];
}

function valueWhenUnset({ value, defaultFrom }: SettingDefinition, earlier: Map<string, unknown>): unknown {
  if (defaultFrom === undefined) {
    return value.type === 'list' ? [] : undefined;
  }
  const source = earlier.get(defaultFrom.keyword);
  return 'max' in value ? Math.min(Number(source) * (defaultFrom.times ?? 1), value.max) : source;
}
