import type { core, ZodType } from 'zod';
import type { SpecFile, ValuePath } from '../catalogue.js';
import type { YamlFile } from './read-yaml.js';

type Validated<Spec> = Omit<SpecFile<Spec>, 'name'>;

/**
 * Reports where a file breaks its schema. If the faults lie within entries of its lists, the other entries are
 * still returned, so that the rules that span entries show their faults in the same run.
 */
export function validate<Spec>(schema: ZodType<Spec>, file: YamlFile): Validated<Spec> | undefined {
  const result = schema.safeParse(file.data, { error: plainCause });
  if (result.success) {
    return { spec: result.data, report: file.report };
  }
  for (const issue of result.error.issues) {
    reportIssue(issue, file);
  }
  const rest = withoutEntries(file, result.error.issues);
  const retried = schema.safeParse(rest.data);
  return retried.success ? { spec: retried.data, report: rest.report } : undefined;
}

function plainCause(issue: core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') {
    return undefined;
  }
  if (issue.input === undefined || issue.input === null) {
    return issue.input === undefined ? 'is missing' : 'is empty';
  }
  return issue.expected === 'string' ? 'expected text; put quotes around it' : undefined;
}

function reportIssue(issue: core.$ZodIssue, { report }: YamlFile): void {
  if (issue.code === 'unrecognized_keys') {
    issue.keys.forEach((key) => report([...issue.path, key], `unknown key ${key}`));
    return;
  }
  const name = issue.path.findLast((step) => typeof step === 'string') ?? 'the file';
  report(issue.path, `${name}${issue.message.startsWith('is ') ? '' : ':'} ${issue.message}`);
}

/** The file without the list entries that have issues. Faults are still reported at the original lines. */
function withoutEntries({ data, report }: YamlFile, issues: readonly core.$ZodIssue[]): YamlFile {
  const rest: Record<PropertyKey, unknown> = { ...(data as object) };
  const keptIndexes = new Map<PropertyKey, number[]>();
  for (const [key, list] of Object.entries(rest)) {
    if (Array.isArray(list)) {
      const faulty = new Set(issues.filter(({ path }) => path[0] === key).map(({ path }) => path[1]));
      const kept = [...list.keys()].filter((index) => !faulty.has(index));
      keptIndexes.set(key, kept);
      rest[key] = kept.map((index): unknown => list[index]);
    }
  }
  const originalPath = (path: ValuePath): ValuePath =>
    path.map((step, depth) => (depth === 1 ? (keptIndexes.get(path[0])?.[Number(step)] ?? step) : step));
  return { data: rest, report: (path, cause) => report(originalPath(path), cause) };
}
