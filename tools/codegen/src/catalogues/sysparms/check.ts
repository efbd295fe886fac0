import type { SpecFile, ValuePath } from '../../catalogue.js';
import { refuseDuplicates } from '../../reading/refuse-duplicates.js';
import {
  isSetting,
  type SettingSpec,
  type SysparmSpec,
  type SysparmsSpec,
  type ValueSpec,
} from './schema.js';

function entriesOf({ sections }: SysparmsSpec): { entry: SysparmSpec; path: ValuePath }[] {
  return sections.flatMap(({ sysparms }, section) =>
    sysparms.map((entry, index) => ({ entry, path: ['sections', section, 'sysparms', index] })),
  );
}

export function check(files: readonly SpecFile<SysparmsSpec>[]): void {
  refuseDuplicates(files, 'keyword', (spec) =>
    entriesOf(spec).map(({ entry, path }) => ({ key: entry.keyword, path })),
  );
  refuseDuplicates(files, 'property', (spec) =>
    entriesOf(spec).flatMap(({ entry, path }) => (isSetting(entry) ? [{ key: entry.property, path }] : [])),
  );
  const earlier = new Map<string, SettingSpec>();
  for (const { spec, report } of files) {
    for (const { entry, path } of entriesOf(spec)) {
      if (isSetting(entry)) {
        const faults = [...settingFaults(entry, earlier), ...valueFaults(entry.value)];
        faults.forEach((fault) => report(path, `${entry.keyword}: ${fault}`));
        earlier.set(entry.keyword, entry);
      }
    }
  }
}

function* settingFaults(setting: SettingSpec, earlier: ReadonlyMap<string, SettingSpec>): Generator<string> {
  const { defaultFrom, addsUp, unique, overridesFirst, value, ignores } = setting;
  if (defaultFrom !== undefined) {
    const source = earlier.get(defaultFrom.keyword);
    if (source?.value.type !== value.type || (source.default ?? source.defaultFrom) === undefined) {
      yield 'defaultFrom must name an earlier keyword of the same type that has a default';
    }
    if (setting.default !== undefined || addsUp) {
      yield 'defaultFrom goes with neither default nor addsUp';
    }
  }
  if (!addsUp && (unique ?? overridesFirst) !== undefined) {
    yield 'unique and overridesFirst need addsUp';
  }
  if (typeof unique === 'string' && !partNames(value).includes(unique)) {
    yield `unique names ${unique}, which is not one of its parts`;
  }
  if (ignores !== undefined && !isRegularExpression(ignores.pattern)) {
    yield 'ignores.pattern is not a regular expression';
  }
}

function* valueFaults(value: ValueSpec): Generator<string> {
  if ('min' in value && value.min > value.max) {
    yield `min ${value.min} is above max ${value.max}`;
  } else if (value.type === 'choice') {
    const strays = Object.values(value.aliases ?? {}).filter((target) => !value.choices.includes(target));
    yield* strays.map((target) => `an alias stands for ${target}, which is not a choice`);
  } else if (value.type === 'list') {
    yield* valueFaults(value.of);
  } else if (value.type === 'parts') {
    if (value.parts.slice(0, -1).some(({ rest }) => rest)) {
      yield 'only the last part can take the rest';
    }
    yield* value.parts.flatMap((part) => [...valueFaults(part.value)]);
  }
}

function partNames(value: ValueSpec): string[] {
  if (value.type === 'applymods') {
    return ['number'];
  }
  return value.type === 'parts' ? value.parts.map(({ property }) => property) : [];
}

function isRegularExpression(pattern: string): boolean {
  try {
    new RegExp(pattern);
    return true;
  } catch {
    return false;
  }
}
