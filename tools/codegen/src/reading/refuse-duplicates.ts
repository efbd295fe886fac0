import type { SpecFile, ValuePath } from '../catalogue.js';

export interface KeyedEntry {
  readonly key: string | number;
  readonly path: ValuePath;
}

/** Reports each entry whose key an earlier one has, in the same file or another. */
export function refuseDuplicates<Spec>(
  files: readonly SpecFile<Spec>[],
  what: string,
  entriesOf: (spec: Spec) => KeyedEntry[],
): void {
  const firstSeenIn = new Map<string | number, string>();
  for (const file of files) {
    for (const { key, path } of entriesOf(file.spec)) {
      const earlier = firstSeenIn.get(key);
      if (earlier === undefined) {
        firstSeenIn.set(key, file.name);
      } else {
        file.report(path, `${what} ${key} is already defined in ${earlier}`);
      }
    }
  }
}
