import { dirname } from 'node:path';
import { decodeTextLines } from '@complete370/ebcdic';
import type { Sysparms } from '../generated/sysparms.js';
import { badValue, SysparmError, type SysparmWarning } from './diagnostics.js';
import { withoutSequenceNumbers } from './sequence-numbers.js';
import { SETTINGS } from './settings.js';
import { fileStatements, overrideStatements } from './statements.js';
import { SysparmReader } from './sysparm-reader.js';

export { SysparmError } from './diagnostics.js';
export type { Sysparms } from '../generated/sysparms.js';

/** What the file is called in a home. */
export const SYSPARM_FILE_NAME: string = 'sysparm.txt';

const MAXIMUM_FILE_BYTES: number = 1024 * 1024;
const OVERRIDE_OPTION: string = '--sysparm';
const DEFAULTS_NAME: string = 'sysparms.yaml';

export interface SysparmFile {
  /** Its path. A relative path in the file starts from the file's folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SysparmInput {
  readonly file?: SysparmFile;
  /** Each is `KEYWORD=value`, and wins over the file. A relative path starts from the working folder. */
  readonly overrides?: readonly string[];
}

export interface SysparmResult {
  readonly sysparms: Sysparms;
  readonly warnings: readonly SysparmWarning[];
}

/** Throws a `SysparmError` that holds every bad value. */
export function readSysparms({ file, overrides = [] }: SysparmInput = {}): SysparmResult {
  const reader = new SysparmReader();
  readDefaults(reader);
  if (file !== undefined) {
    readFile(reader, file);
  }
  overrides.forEach((text, index) => {
    const place = { file: OVERRIDE_OPTION, line: index + 1 };
    reader.read(overrideStatements(text), { folder: '.', isOverride: true, placeOf: () => place });
  });
  if (reader.faults.length > 0) {
    throw new SysparmError(reader.faults);
  }
  return { sysparms: reader.settings.settle(), warnings: [...reader.warnings.values()] };
}

/** The spec writes defaults as a user would, so they are read like a file that comes before the user's. */
function readDefaults(reader: SysparmReader): void {
  const lines = SETTINGS.flatMap(({ keyword, default: text }) => (text ? [`${keyword}=${text}`] : []));
  readLines(reader, DEFAULTS_NAME, lines);
}

function readFile(reader: SysparmReader, { name, bytes }: SysparmFile): void {
  if (bytes.length > MAXIMUM_FILE_BYTES) {
    const expected = `a file of at most ${MAXIMUM_FILE_BYTES} bytes`;
    throw new SysparmError([badValue({ file: name, line: 1 }, 'file', `${bytes.length} bytes`, expected)]);
  }
  readLines(reader, name, withoutSequenceNumbers(decodeTextLines(bytes)));
}

function readLines(reader: SysparmReader, file: string, lines: readonly string[]): void {
  reader.read(fileStatements(lines), {
    folder: dirname(file),
    isOverride: false,
    placeOf: (line) => ({ file, line }),
  });
}
