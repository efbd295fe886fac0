import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeTextLines } from '@complete370/ebcdic';
import type { Translations } from './format.js';
import { readWordingFile } from './wording-file.js';

const YAML_ENDING: RegExp = /\.ya?ml$/i;
/** Hidden files, notes, schemas for editors, and backups. */
const NOT_WORDING: RegExp = /(^|[\\/])\.|(\.md|\.schema\.json|~|#|\.bak|\.orig|Thumbs\.db)$/i;
/** Western text has neither long runs of accents nor these pairs, which are UTF-8 misread. */
const NOT_WESTERN: RegExp = /\P{ASCII}{4}|[ÂÃ][^\p{ASCII}À-ÿ]/u;

/** Its message has one line for each fault, as `file:line: cause`. */
export class WordingError extends Error {
  override readonly name: string = 'WordingError';

  constructor(readonly faults: readonly string[]) {
    super(faults.join('\n'));
  }
}

/**
 * Reads the YAML files in a folder and below it: translations, and the output of
 * `complete370-codegen import-manual`. The result is for `formatMessage` and `parseMessage`.
 */
export function loadWording(folder: string): Translations {
  const translations: Record<number, Record<string, string>> = {};
  const definedAt = new Map<string, string>();
  const faults: string[] = [];
  for (const file of filesIn(folder)) {
    if (!YAML_ENDING.test(file)) {
      faults.push(`${file}: the name of a wording file must end in .yaml or .yml`);
      continue;
    }
    const source = readSource(file, faults);
    for (const { language, id, text, place } of readWordingFile(file, source, faults)) {
      const key = `${id} of language ${language}`;
      if (definedAt.has(key)) {
        faults.push(`${place}: ${key} is already defined at ${definedAt.get(key)}`);
      }
      definedAt.set(key, place);
      translations[language] ??= {};
      translations[language][id] = text;
    }
  }
  if (faults.length > 0) {
    throw new WordingError(faults);
  }
  return translations;
}

/** A file that is not Unicode is read as Windows-1252, which would silently garble Cyrillic or Japanese. */
function readSource(file: string, faults: string[]): string {
  const bytes = orFault(file, () => readFileSync(file));
  const lines = decodeTextLines(bytes);
  const isUnicode = isUtf8(bytes) || bytes.includes(0);
  const garbled = isUnicode ? -1 : lines.findIndex((line) => NOT_WESTERN.test(line));
  if (garbled >= 0) {
    faults.push(`${file}:${garbled + 1}: the encoding is mixed or unknown; save the file as UTF-8`);
  }
  return lines.join('\n');
}

function filesIn(folder: string): string[] {
  return orFault(folder, () => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .filter((name) => !NOT_WORDING.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
}

function orFault<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new WordingError([`${path}: cannot be read (${(error as NodeJS.ErrnoException).code})`]);
  }
}
