import { readFileSync } from 'node:fs';
import { decodeTextLines } from '@complete370/ebcdic';
import { SetupError } from '../home/setup-error.js';

/** The text of a file that a sysparm names. OpenSSL would pass over one that holds no PEM data in silence. */
export function readPemFile(keyword: string, path: string): string {
  let lines: string[];
  try {
    lines = decodeTextLines(readFileSync(path));
  } catch (error) {
    throw new SetupError(`${keyword}: cannot read ${path} (${(error as NodeJS.ErrnoException).code})`);
  }
  if (!lines.some((line) => line.startsWith('-----BEGIN '))) {
    throw new SetupError(`${keyword}: ${path} is not in PEM form`);
  }
  return `${lines.join('\n')}\n`;
}
