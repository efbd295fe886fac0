import { decodeTextLines } from '@complete370/ebcdic';
import type { AccessLevel, Profile, ResourceClass } from '../access.js';
import { asClass, asGroup, asLevel, asPattern, asUserId, RulesError, type SecurityRules } from './rules.js';

interface ProfileDraft extends Profile {
  readonly users: Record<string, AccessLevel>;
  readonly groups: Record<string, AccessLevel>;
}

interface Draft {
  readonly groups: Record<string, string[] | undefined>;
  readonly defaults: Partial<Record<ResourceClass, AccessLevel>>;
  readonly profiles: Map<string, ProfileDraft>;
}

interface Statement {
  readonly syntax: string;
  /** Of the operands, joined by blanks. */
  readonly form: RegExp;
  apply(draft: Draft, operands: string[]): void;
}

const MOST_FAULTS_SHOWN: number = 20;

const STATEMENTS: Readonly<Record<string, Statement | undefined>> = {
  GROUP: {
    syntax: 'GROUP name user...',
    form: /^\S+/,
    apply({ groups }, [name, ...members]) {
      groups[asGroup(name)] = [...new Set([...(groups[name] ?? []), ...members.map(asUserId)])];
    },
  },
  DEFAULT: {
    syntax: 'DEFAULT class level',
    form: /^\S+ \S+$/,
    apply({ defaults }, [resourceClass, level]) {
      refuseSecond(defaults[asClass(resourceClass)], `DEFAULT for ${resourceClass}`);
      defaults[asClass(resourceClass)] = asLevel(level);
    },
  },
  PROFILE: {
    syntax: 'PROFILE class pattern level',
    form: /^\S+ \S+ \S+$/,
    apply({ profiles }, [resourceClass, pattern, level]) {
      const name = `${resourceClass} ${pattern}`;
      refuseSecond(profiles.get(name), `PROFILE for ${name}`);
      profiles.set(name, {
        resourceClass: asClass(resourceClass),
        pattern: asPattern(pattern),
        defaultAccess: asLevel(level),
        users: {},
        groups: {},
      });
    },
  },
  PERMIT: {
    syntax: 'PERMIT class pattern level USER|GROUP name...',
    form: /^\S+ \S+ \S+ (?:USER|GROUP) /,
    apply({ profiles }, [resourceClass, pattern, level, kind, ...names]) {
      const profile = profiles.get(`${asClass(resourceClass)} ${asPattern(pattern)}`);
      if (profile === undefined) {
        throw new RulesError(`no PROFILE for ${resourceClass} ${pattern} comes before this line`);
      }
      const entries = kind === 'USER' ? profile.users : profile.groups;
      for (const name of names.map(kind === 'USER' ? asUserId : asGroup)) {
        refuseSecond(entries[name], `PERMIT for ${name}`);
        entries[name] = asLevel(level);
      }
    },
  },
};

function refuseSecond(earlier: unknown, what: string): void {
  if (earlier !== undefined) {
    throw new RulesError(`this is the second ${what}`);
  }
}

/** Reads a file of rules. It throws a `RulesError` that names the faulty lines. */
export function readRules(bytes: Uint8Array, fileName: string): SecurityRules {
  const lines = decodeTextLines(bytes).map((line) => line.trim().toUpperCase());
  // More often than not, that is a pipe whose other end has failed.
  if (lines.every((line) => line === '')) {
    throw new RulesError(`${fileName} is empty. To remove all the rules, load one that holds just a comment`);
  }
  const draft: Draft = { groups: {}, defaults: {}, profiles: new Map() };
  const faults: string[] = [];
  for (const [index, line] of lines.entries()) {
    try {
      applyLine(draft, line);
    } catch (error) {
      if (faults.push(`${fileName}:${index + 1}: ${(error as RulesError).message}`) === MOST_FAULTS_SHOWN) {
        break;
      }
    }
  }
  if (faults.length > 0) {
    throw new RulesError(faults.join('\n'));
  }
  const groups = draft.groups as SecurityRules['groups'];
  return { groups, defaults: draft.defaults, profiles: [...draft.profiles.values()] };
}

function applyLine(draft: Draft, line: string): void {
  if (line === '' || line.startsWith('*') || line.startsWith('#')) {
    return;
  }
  const [verb, ...operands] = line.split(/[\s,]+/).filter((word) => word !== '');
  const statement = STATEMENTS[verb];
  if (statement === undefined) {
    throw new RulesError(`a rule starts with one of ${Object.keys(STATEMENTS).join(', ')}`);
  }
  if (!statement.form.test(operands.join(' '))) {
    throw new RulesError(`expected ${statement.syntax}`);
  }
  statement.apply(draft, operands);
}

/** The lines from which `readRules` gives the same rules. */
export function writeRules({ groups, defaults, profiles }: SecurityRules): string[] {
  return [
    ...Object.entries(groups).map(([name, members]) => ['GROUP  ', name, ...members].join(' ')),
    ...Object.entries(defaults).map(([resourceClass, level]) => `DEFAULT ${resourceClass} ${level}`),
    ...profiles.flatMap(profileLines),
  ];
}

function profileLines({ resourceClass, pattern, defaultAccess, users, groups }: Profile): string[] {
  const permits = (kind: string, entries: Profile['users']): string[] =>
    Object.entries(entries).map(
      ([name, level]) => `PERMIT  ${resourceClass} ${pattern} ${level} ${kind} ${name}`,
    );
  return [
    `PROFILE ${resourceClass} ${pattern} ${defaultAccess}`,
    ...permits('GROUP', groups),
    ...permits('USER', users),
  ];
}
